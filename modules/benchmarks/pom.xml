<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flowclust</groupId>
    <artifactId>flowclust-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>flowclust-benchmarks</artifactId>
  <name>FlowClust benchmarks</name>
  <description>Graph generators, and timing beside peers.</description>

  <dependencies>
    <dependency>
      <groupId>org.flowclust</groupId>
      <artifactId>flowclust-statistics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
