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

  <artifactId>syncplan-reductions</artifactId>
  <name>syncplan-reductions</name>
  <description>Constrained planarity problems, and the front door of the library</description>

  <dependencies>
    <dependency>
      <groupId>io.syncplan</groupId>
      <artifactId>syncplan-ops</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
