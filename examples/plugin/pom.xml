<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>example-plugin</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Dispersa's p2 repository, the only thing that this project is built against. -->
    <dispersa.repository>file:${maven.multiModuleProjectDirectory}/../../dist/repository</dispersa.repository>
  </properties>

  <repositories>
    <repository>
      <id>dispersa</id>
      <layout>p2</layout>
      <url>${dispersa.repository}</url>
    </repository>
  </repositories>

  <modules>
    <module>org.example.dispersa</module>
    <module>org.example.dispersa.tests</module>
    <module>org.example.dispersa.feature</module>
    <module>site</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration><executionEnvironment>JavaSE-21</executionEnvironment></configuration>
      </plugin>
      <plugin>
        <!-- Turns each @Component into a service. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <!-- Else Tycho silently skips a fragment whose tests are all inherited. -->
        <configuration><providerHint>junit5</providerHint></configuration>
      </plugin>
      <plugin>
        <!-- Puts the libraries on the site too, in case a later Dispersa no longer has them. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><includeAllDependencies>true</includeAllDependencies></configuration>
      </plugin>
    </plugins>
  </build>
</project>
