<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.upstate</groupId>
    <artifactId>upstate-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>..</relativePath>
  </parent>

  <artifactId>upstate-feature</artifactId>
  <description>The feature, the zipped p2 update site, and the example workflows as .knwf files.</description>

  <properties>
    <p2.home>${project.build.directory}/p2</p2.home>
    <site.zip>${project.build.directory}/upstate-update-site-${project.version}.zip</site.zip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.upstate</groupId>
      <artifactId>upstate-knime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <!-- Eclipse's p2 tools. They run in a process of their own, so any Maven and JDK will do. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.tycho</groupId>
                  <artifactId>tycho-bundles-external</artifactId>
                  <version>2.7.5</version>
                  <type>zip</type>
                  <includes>plugins/*</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${p2.home}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/src/site/build.xml">
                  <property name="bundle.jar" value="${org.upstate:upstate-knime:jar}"/>
                  <property name="workflows" value="${upstate.root}/test-workflows"/>
                  <property name="out" value="${project.build.directory}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <upstate.root>${upstate.root}</upstate.root>
            <p2.home>${p2.home}</p2.home>
            <site.zip>${site.zip}</site.zip>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
