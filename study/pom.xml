<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sphalerite</groupId>
    <artifactId>sphalerite-parent</artifactId>
    <version>2.0.0</version>
  </parent>
  <artifactId>sphalerite-study</artifactId>
  <description>Scans settings, from the generator through Pythia 8 to acceptances and limits</description>

  <dependencies>
    <dependency>
      <groupId>org.sphalerite</groupId>
      <artifactId>sphalerite-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sphalerite</groupId>
      <artifactId>sphalerite-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sphalerite</groupId>
      <artifactId>sphalerite-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sphalerite</groupId>
      <artifactId>sphalerite-shower</artifactId>
    </dependency>
  </dependencies>
</project>
