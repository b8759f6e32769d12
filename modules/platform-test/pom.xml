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

  <artifactId>flowclust-platform-test</artifactId>
  <packaging>nbm-application</packaging>
  <name>FlowClust platform-test</name>
  <description>Loads the plugin in the NetBeans module system.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.flowclust</groupId>
      <artifactId>flowclust-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- It holds the library for Excel. -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-importer-plugin</artifactId>
      <version>${gephi.version}</version>
      <exclusions>
        <exclusion>
          <groupId>net.java.dev</groupId>
          <artifactId>stax-utils</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.netbeans.cluster</groupId>
      <artifactId>platform</artifactId>
      <version>${netbeans.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-modules</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-modules-nbjunit</artifactId>
      <version>${netbeans.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <version>4.7</version>
        <extensions>true</extensions>
        <configuration>
          <brandingToken>flowclust</brandingToken>
        </configuration>
        <executions>
          <execution>
            <id>default-standalone-zip</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Djava.awt.headless=true --add-opens=java.base/java.net=ALL-UNNAMED</argLine>
          <!-- The module system takes over the JVM that it boots in. -->
          <reuseForks>false</reuseForks>
          <systemPropertyVariables>
            <all.clusters>${project.build.directory}/flowclust</all.clusters>
            <branding.token>flowclust</branding.token>
            <plugin.manager.check.interval>NEVER</plugin.manager.check.interval>
            <flowclust.nbm>${project.basedir}/../plugin/target/flowclust-plugin-${project.version}.nbm</flowclust.nbm>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
