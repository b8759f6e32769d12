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

  <artifactId>flowclust-plugin</artifactId>
  <packaging>nbm</packaging>
  <name>FlowClust plugin</name>
  <description>The settings panels, and the Gephi plugin.</description>

  <dependencies>
    <dependency>
      <groupId>org.flowclust</groupId>
      <artifactId>flowclust-statistics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Gephi's graph module exports it. -->
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
      <scope>provided</scope>
    </dependency>

    <!-- Each module that the bundled jars use must be named here, or its classes stay hidden. -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>core-library-wrapper</artifactId>
      <version>${gephi.version}</version>
      <exclusions>
        <exclusion>
          <groupId>net.java.dev</groupId>
          <artifactId>stax-utils</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>ui-library-wrapper</artifactId>
      <version>${gephi.version}</version>
      <!-- Not on Maven Central, and not used. -->
      <exclusions>
        <exclusion>
          <groupId>com.connectina.swing</groupId>
          <artifactId>fontchooser</artifactId>
        </exclusion>
        <exclusion>
          <groupId>net.java.dev</groupId>
          <artifactId>timingframework</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>graph-api</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>project-api</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>statistics-api</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>appearance-api</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>io-importer-api</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>utils</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>utils-longtask</artifactId>
      <version>${gephi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-awt</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-filesystems</artifactId>
      <version>${netbeans.version}</version>
    </dependency>

    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>ui-utils</artifactId>
      <version>${gephi.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-modules-nbjunit</artifactId>
      <version>${netbeans.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../branding</directory>
        <includes>
          <include>icon.png</include>
          <include>plugin.properties</include>
        </includes>
        <targetPath>org/flowclust/plugin/branding</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <version>4.7</version>
        <extensions>true</extensions>
        <configuration>
          <!-- Gephi knows an update by this name, so it never changes. -->
          <codeNameBase>org.flowclust</codeNameBase>
          <author>The FlowClust project</author>
          <licenseName>Apache 2.0</licenseName>
          <licenseFile>../../LICENSE</licenseFile>
          <!-- Gephi lists its statistics once, at start-up. -->
          <requiresRestart>true</requiresRestart>
          <publicPackages>
            <publicPackage>org.flowclust</publicPackage>
            <publicPackage>org.flowclust.statistics</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Registers the rows. From JDK 23 on, javac runs no processor unasked. -->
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
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- Remembered settings stay out of the developer's home folder. -->
            <java.util.prefs.PreferencesFactory>org.netbeans.junit.internal.MemoryPreferencesFactory</java.util.prefs.PreferencesFactory>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
