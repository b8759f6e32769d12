<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flowclust</groupId>
    <artifactId>flowclust-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>flowclust-render</artifactId>
  <name>FlowClust render</name>
  <description>Colours, pictures and the report, without Gephi.</description>

  <dependencies>
    <dependency>
      <groupId>org.flowclust</groupId>
      <artifactId>flowclust-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Gephi and the Toolkit ship it. -->
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>2.0.27</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <!-- release.properties gets the version. -->
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>../../branding</directory>
        <includes>
          <include>palette.txt</include>
          <include>report.css</include>
        </includes>
        <targetPath>org/flowclust/render/internal/colour</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Djava.awt.headless=true</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
