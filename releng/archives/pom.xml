<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dispersa</groupId>
    <artifactId>dispersa</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>archives</artifactId>
  <packaging>pom</packaging>
  <description>Lays out the bundles that Tycho chose for each product, and packs them.</description>

  <!-- For the build order only. -->
  <dependencies>
    <dependency><groupId>org.dispersa</groupId><artifactId>org.dispersa.product.headless</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.dispersa</groupId><artifactId>org.dispersa.product.workbench</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.dispersa</groupId><artifactId>org.dispersa.repository</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Only its sources hold the text of its licence. -->
            <phase>prepare-package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem><groupId>com.github.wendykierp</groupId><artifactId>JTransforms</artifactId><version>3.2</version><classifier>sources</classifier></artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/sources</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target><ant antfile="build.xml"/></target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
