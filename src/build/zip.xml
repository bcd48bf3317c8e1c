<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip for installing by hand, and for the shell away from the checkout. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>Permea</baseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/Permea_.jar</source>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
    <file>
      <source>docs/install.md</source>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
