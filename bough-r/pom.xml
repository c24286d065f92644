<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bough</groupId>
    <artifactId>bough-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>bough-r</artifactId>
  <packaging>pom</packaging>
  <name>Bough for R</name>
  <description>Packs the R sources with the runnable jar and its launcher. It needs no R.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bough</groupId>
      <artifactId>bough-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <finalName>bough_${project.version}</finalName>
          <descriptors>
            <descriptor>assembly.xml</descriptor>
          </descriptors>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
