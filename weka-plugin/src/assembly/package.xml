<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>package</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.basedir}/../Description.props</source>
    </file>
    <file>
      <source>${project.basedir}/LICENSE</source>
    </file>
    <file>
      <source>${project.basedir}/../LICENSE</source>
      <outputDirectory>lib</outputDirectory>
      <destName>LICENSE-Apache-2.0</destName>
    </file>
    <file>
      <source>${project.basedir}/src/assembly/PluginManager.props</source>
    </file>
    <!-- Weka's menus list only the classes of jars at the root. -->
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <destName>coresets.jar</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>runtime</scope>
    </dependencySet>
  </dependencySets>
</assembly>
