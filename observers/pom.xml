<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.loadsight</groupId>
    <artifactId>loadsight</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>loadsight-observers</artifactId>
  <description>Linear systems and estimators. Knows no turbines.</description>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>io.loadsight</groupId>
      <artifactId>loadsight-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
