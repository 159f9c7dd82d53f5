<?xml version="1.0" encoding="UTF-8"?>
<!-- For .ci/other-builds: the examples that run the plugin's goals, as one build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>examples</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <modules>
    <module>custom-rules</module>
    <module>formulas</module>
  </modules>
</project>
