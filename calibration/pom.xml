<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.loadsight</groupId>
    <artifactId>loadsight</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>loadsight-calibration</artifactId>
  <description>From raw gauges to calibrated loads, and their uncertainty.</description>

  <dependencies>
    <dependency>
      <groupId>io.loadsight</groupId>
      <artifactId>loadsight-loads</artifactId>
    </dependency>
    <dependency>
      <groupId>io.loadsight</groupId>
      <artifactId>loadsight-plots</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.loadsight</groupId>
      <artifactId>loadsight-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
