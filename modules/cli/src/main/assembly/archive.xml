<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive for users. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>runtime.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>src/main/dist/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>branding/screenshots/**</include>
        <include>docs/**</include>
        <include>test-graphs/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
