<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>huebit</groupId>
    <artifactId>huebit</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>huebit-benchmarks</artifactId>
  <description>JMH and side-by-side peer runs; not shipped</description>

  <dependencies>
    <dependency>
      <groupId>huebit</groupId>
      <artifactId>huebit-explore</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>huebit</groupId>
      <artifactId>huebit-calibration</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
    <dependency>
      <groupId>huebit</groupId>
      <artifactId>huebit-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
