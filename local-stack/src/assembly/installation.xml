<?xml version="1.0" encoding="UTF-8"?>
<!-- Everything the launcher needs, in one folder that can be moved. Installation.java reads this layout. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>installation</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>local-stack.jar</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../examples</directory>
      <outputDirectory>examples</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../quote-gateway/target/quarkus-app</directory>
      <outputDirectory>services/quote-gateway</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../room-analyzer/target/quarkus-app</directory>
      <outputDirectory>services/room-analyzer</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../cutstock-worker/target/quarkus-app</directory>
      <outputDirectory>services/cutstock-worker</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../packing-worker/target/quarkus-app</directory>
      <outputDirectory>services/packing-worker</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
