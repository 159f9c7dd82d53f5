<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.primitiva</groupId>
    <artifactId>primitiva</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <groupId>org.primitiva.rules</groupId>
  <artifactId>org.primitiva.rules.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <description>The marker by which Gradle finds the plugin org.primitiva.rules</description>

  <dependencies>
    <dependency>
      <groupId>org.primitiva</groupId>
      <artifactId>rule-compiler-gradle</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
