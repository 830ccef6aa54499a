<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.filterable</groupId>
    <artifactId>filterable-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>filterable-web</artifactId>
  <name>Filterable web endpoint</name>
  <description>A list endpoint that needs no web framework: a request in, and a status, headers and a body out.</description>

  <dependencies>
    <dependency>
      <groupId>dev.filterable</groupId>
      <artifactId>filterable-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <!-- The descriptor joins the finished jar, so that the code and its tests are built on the plain class path. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- A jar from an earlier build has a descriptor already, and cannot take another. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <!-- It stamps the jar's entries in local time, which .mvn/jvm.config therefore fixes. -->
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
