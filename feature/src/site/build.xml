<?xml version="1.0" encoding="UTF-8"?>
<!-- The packaging steps of feature/pom.xml, which sets the properties. -->
<project name="site" default="all">
  <target name="all" depends="site, workflows"/>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java classname="org.eclipse.equinox.launcher.Main" fork="true" failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <classpath>
          <fileset dir="${p2.home}/plugins" includes="org.eclipse.equinox.launcher_*.jar"/>
        </classpath>
        <arg line="-nosplash -consoleLog -data @none -application @{application}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="site">
    <delete dir="${out}/site-source"/>
    <delete dir="${out}/repository"/>
    <delete dir="${p2.home}/configuration"/>
    <delete file="${site.zip}"/>
    <copy file="src/site/config.ini" todir="${p2.home}/configuration"/>
    <copy file="${bundle.jar}" todir="${out}/site-source/plugins"/>
    <!-- The feature takes the bundle's version, qualifier included. -->
    <loadproperties prefix="manifest">
      <zipentry zipfile="${bundle.jar}" name="META-INF/MANIFEST.MF"/>
    </loadproperties>
    <copy file="src/site/feature.xml" todir="${out}/site-source/features/org.upstate.feature">
      <filterset>
        <filter token="version" value="${manifest.Bundle-Version}"/>
      </filterset>
    </copy>
    <!-- p2 escapes an address itself, so a space must stay a space. -->
    <property name="repository" value="file:${out}/repository"/>
    <property name="categories" value="file:${basedir}/src/site/category.xml"/>

    <!-- Without the names and the qualifier, p2 makes them from this machine's paths. -->
    <p2 application="org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher">
      <arg value="-source"/>
      <arg file="${out}/site-source"/>
      <arg value="-metadataRepository"/>
      <arg value="${repository}"/>
      <arg value="-artifactRepository"/>
      <arg value="${repository}"/>
      <arg line="-metadataRepositoryName Upstate -artifactRepositoryName Upstate -publishArtifacts"/>
    </p2>
    <p2 application="org.eclipse.equinox.p2.publisher.CategoryPublisher">
      <arg value="-metadataRepository"/>
      <arg value="${repository}"/>
      <arg value="-categoryDefinition"/>
      <arg value="${categories}"/>
      <arg line="-categoryQualifier org.upstate"/>
    </p2>
    <zip destfile="${site.zip}" basedir="${out}/repository"/>
  </target>

  <target name="workflows">
    <delete>
      <fileset dir="${out}" includes="*.knwf"/>
    </delete>
    <subant genericantfile="${ant.file.site}" target="workflow">
      <property name="out" value="${out}"/>
      <dirset dir="${workflows}" includes="*" erroronmissingdir="false">
        <present targetdir="${workflows}">
          <globmapper from="*" to="*/workflow.knime"/>
        </present>
      </dirset>
    </subant>
  </target>

  <!-- Runs in the folder of one workflow. -->
  <target name="workflow">
    <basename file="${basedir}" property="name"/>
    <zip destfile="${out}/${name}.knwf" encoding="UTF-8">
      <zipfileset dir="${basedir}" prefix="${name}" excludes=".knimeLock, expected/, inputs.txt"/>
    </zip>
  </target>
</project>
