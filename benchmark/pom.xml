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
    <plugins>
      <!-- The cluster's generator is that of the engine's tests. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${upstate.root}/nodes/engine/src/test/java</root>
              </compileSourceRoots>
              <includes>
                <include>org/upstate/benchmark/**</include>
                <include>org/upstate/engine/chain/Cluster.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
