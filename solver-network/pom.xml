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

  <artifactId>toricity-solver-network</artifactId>
  <description>Exact proofs from the structure of a reaction network.</description>

  <dependencies>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-algebra</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-certificate</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Plugin-Id>network</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Toricity-Api>1</Toricity-Api>
              <Toricity-Rank>20</Toricity-Rank>
              <Toricity-In-Process>true</Toricity-In-Process>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
