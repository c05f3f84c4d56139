<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toricity</groupId>
    <artifactId>toricity-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>toricity-survey</artifactId>
  <description>Batches of models, their database and their reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-plugins</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-certificate</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
    </dependency>
  </dependencies>
</project>
