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

  <artifactId>flowclust-files</artifactId>
  <name>FlowClust files</name>
  <description>The readers of graphs, groups and terms, and the importers for Gephi.</description>

  <dependencies>
    <dependency>
      <groupId>org.flowclust</groupId>
      <artifactId>flowclust-engine</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- Provided by the Gephi desktop or the Toolkit. -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>core-library-wrapper</artifactId>
      <version>${gephi.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>net.java.dev</groupId>
          <artifactId>stax-utils</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-importer-api</artifactId>
      <version>${gephi.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-importer-plugin</artifactId>
      <version>${gephi.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Annotations on Woodstox's classes, without which javac warns. -->
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bnd.annotation</artifactId>
      <version>6.3.1</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>gephi-toolkit</artifactId>
      <version>${gephi.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.java.dev.stax-utils</groupId>
      <artifactId>stax-utils</artifactId>
      <version>20070216</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>com.bea.xml</groupId>
          <artifactId>jsr173-ri</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Registers @ServiceProvider classes. From JDK 23 on, javac runs no processor unasked. -->
          <annotationProcessorPaths>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-openide-util-lookup</artifactId>
              <version>${netbeans.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- The jar in the .nbm. The desktop hides from plugins what these packages use. -->
            <id>desktop</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>desktop</classifier>
              <excludes>
                <exclude>**/graphs/**</exclude>
                <exclude>**/toolkit/**</exclude>
                <exclude>**/xml/**</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Djava.awt.headless=true</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
