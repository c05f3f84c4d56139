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

  <artifactId>toricity-solver-z3</artifactId>
  <description>Z3 as a decider of real formulas.</description>

  <dependencies>
    <dependency>
      <groupId>org.toricity</groupId>
      <artifactId>toricity-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.sosy-lab</groupId>
      <artifactId>java-smt</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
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
            <manifest>
              <addClasspath>true</addClasspath>
              <classpathPrefix>z3/</classpathPrefix>
            </manifest>
            <manifestEntries>
              <Plugin-Id>z3</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Toricity-Api>1</Toricity-Api>
              <Toricity-Rank>80</Toricity-Rank>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
