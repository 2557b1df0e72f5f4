<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dispersa</groupId>
    <artifactId>dispersa</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.dispersa.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <test.feature>org.dispersa.workbench.feature</test.feature>
    <test.options>--enable-native-access=ALL-UNNAMED -Declipse.product=org.dispersa.workbench.product</test.options>
  </properties>

  <profiles>
    <!-- ./test sets the property where no window can open. -->
    <profile>
      <id>no-window</id>
      <activation>
        <property><name>dispersa.noWindow</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <configuration>
              <excludes><exclude>**/*WindowTest*</exclude><exclude>**/*$*</exclude></excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
