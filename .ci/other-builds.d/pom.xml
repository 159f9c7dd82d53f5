<?xml version="1.0" encoding="UTF-8"?>
<!-- For .ci/other-builds: fetches its tools into the folder ${work}, and checks the classes that it leaves there. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.primitiva</groupId>
    <artifactId>primitiva</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>other-builds</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.guardsquare</groupId>
      <artifactId>proguard-base</artifactId>
      <version>7.7.0</version>
    </dependency>
  </dependencies>

  <build>
    <directory>${work}/tools</directory>
    <outputDirectory>${work}/android</outputDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <includeScope>runtime</includeScope>
          <artifactItems>
            <artifactItem>
              <groupId>org.apache.maven</groupId>
              <artifactId>apache-maven</artifactId>
              <version>3.9.16</version>
              <classifier>bin</classifier>
              <type>tar.gz</type>
            </artifactItem>
            <artifactItem>
              <groupId>org.apache.maven</groupId>
              <artifactId>apache-maven</artifactId>
              <version>4.0.0-rc-4</version>
              <classifier>bin</classifier>
              <type>tar.gz</type>
            </artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <configuration>
          <ignores combine.children="append">
            <!-- The main build checks these. -->
            <ignore>org.primitiva.*</ignore>
            <!-- apfloat does without it, as the run without that module shows. -->
            <ignore>java.lang.management.*</ignore>
          </ignores>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
