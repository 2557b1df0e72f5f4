<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dispersa</groupId>
    <artifactId>dispersa</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ejml</artifactId>
  <version>0.46.1</version>
  <packaging>eclipse-plugin</packaging>
  <description>EJML as one bundle: its jars are not bundles, and they split packages between them.</description>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <includes>org/**,pabeles/**</includes>
              <artifactItems>
                <artifactItem><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId><version>${project.version}</version></artifactItem>
                <artifactItem><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>${project.version}</version></artifactItem>
                <artifactItem><groupId>org.ejml</groupId><artifactId>ejml-zdense</artifactId><version>${project.version}</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
