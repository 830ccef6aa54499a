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

  <artifactId>filterable-bom</artifactId>
  <packaging>pom</packaging>
  <name>Filterable BOM</name>
  <description>One version for all of Filterable's artifacts, and for nothing else.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-jpa</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-web</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-jakarta-rest</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-rsql</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.filterable</groupId>
        <artifactId>filterable-tck</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
