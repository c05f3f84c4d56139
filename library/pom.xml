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

  <artifactId>toricity</artifactId>
  <description>The one dependency that brings the library, the readers and all solvers.</description>

  <dependencies>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-plugins</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-lattice</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-network</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-flow</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-smtlib</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-witness</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-groebner</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-native-qe</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-solver-z3</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
