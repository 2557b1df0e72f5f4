<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.dispersa</groupId>
  <artifactId>kernel-benchmarks</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <description>
    JMH benchmarks of the fitting kernels, outside the reactor. In this folder, with JDK 21 or later:
    mvn -q compile exec:exec, or with -Donly=REGEX for some. Its own .mvn keeps Tycho out.
  </description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>21</maven.compiler.release>
    <jmh.version>1.37</jmh.version>
    <bundles>${project.basedir}/../../bundles</bundles>
    <only>Benchmark</only>
  </properties>

  <dependencies>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>0.46.1</version></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.0</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <!-- The kernels are compiled from their sources, so the product need not be built first. -->
          <compileSourceRoots>
            <root>${project.basedir}/src/main/java</root>
            <root>${bundles}/org.dispersa.api/src</root>
            <root>${bundles}/org.dispersa.numerics/src</root>
          </compileSourceRoots>
          <includes>
            <include>org/dispersa/benchmark/**</include>
            <include>org/dispersa/api/**</include>
            <include>org/dispersa/numerics/complex/**</include>
            <include>org/dispersa/numerics/dense/**</include>
            <include>org/dispersa/numerics/rational/**</include>
          </includes>
          <annotationProcessorPaths>
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <commandlineArgs>-cp %classpath org.openjdk.jmh.Main -f 1 -wi 5 -w 500ms -i 5 -r 500ms -bm avgt -tu ms ${only}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
