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

  <artifactId>toricity-plugins</artifactId>
  <description>The PF4J host, child processes and the library's entry point.</description>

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
      <artifactId>toricity-engine</artifactId>
    </dependency>
    <!-- The bundled solvers share one copy. -->
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-prover</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
