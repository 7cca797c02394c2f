<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.upstate</groupId>
    <artifactId>upstate-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>upstate-benchmark</artifactId>
  <description>Measures time and memory beside baselines, and checks every answer. Not shipped.</description>

  <dependencies>
    <dependency>
      <groupId>org.upstate</groupId>
      <artifactId>upstate-cli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${upstate.root}/nodes/catalog/src/test/resources</directory>
        <includes>
          <include>cases/butter-oil/*</include>
          <include>cases/cluster/*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
