<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.syncplan</groupId>
    <artifactId>syncplan-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>syncplan-spqr</artifactId>
  <name>syncplan-spqr</name>
  <description>Blocks, planarity testing and SPQR-trees</description>

  <dependencies>
    <dependency>
      <groupId>io.syncplan</groupId>
      <artifactId>syncplan-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
