<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.upstate</groupId>
    <artifactId>upstate-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>upstate-lint</artifactId>
  <packaging>pom</packaging>
  <description>Lints the two largest modules, on the core that is idle while the engine compiles.</description>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <configuration>
              <sourceDirectories>
                <sourceDirectory>${upstate.root}/nodes/engine/src</sourceDirectory>
                <sourceDirectory>${upstate.root}/nodes/catalog/src</sourceDirectory>
              </sourceDirectories>
              <excludes>**/module-info.java</excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
