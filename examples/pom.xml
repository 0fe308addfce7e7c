<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sphalerite</groupId>
    <artifactId>sphalerite-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>sphalerite-examples</artifactId>
  <description>Compiles and lints the sources of library/, which is also a project of its own</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sphalerite</groupId>
      <artifactId>sphalerite-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sphalerite</groupId>
      <artifactId>sphalerite-validation</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>examples</finalName>
    <sourceDirectory>library/src/main/java</sourceDirectory>
  </build>
</project>
