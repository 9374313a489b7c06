<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.rollquote</groupId>
    <artifactId>rollquote</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cut-sheets</artifactId>
  <description>Draws a plan, prints it and lists its cuts.</description>

  <dependencies>
    <dependency>
      <groupId>com.rollquote</groupId>
      <artifactId>quote-model</artifactId>
    </dependency>
  </dependencies>
</project>
