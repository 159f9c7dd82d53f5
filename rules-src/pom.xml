<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.primitiva</groupId>
    <artifactId>primitiva</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>primitiva-rules</artifactId>
  <description>The built-in integration rules, compiled. This is the jar that applications link</description>

  <properties>
    <module.name>org.primitiva.rules</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.primitiva</groupId>
      <artifactId>integrator-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.primitiva</groupId>
      <artifactId>rule-compiler-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.primitiva</groupId>
        <artifactId>rule-compiler-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <className>org.primitiva.rules.internal.BuiltInRules</className>
          <failOnUnverified>true</failOnUnverified>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
              <goal>verify</goal>
            </goals>
          </execution>
          <execution>
            <id>teaching</id>
            <goals>
              <goal>generate</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <className>org.primitiva.rules.internal.teaching.TeachingRules</className>
              <sourceDirectory>${project.basedir}/src/main/teaching</sourceDirectory>
              <outputDirectory>${project.build.directory}/generated-sources/teaching</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
