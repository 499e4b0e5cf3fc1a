<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.loadsight</groupId>
    <artifactId>loadsight</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>loadsight-signals</artifactId>
  <description>Time series with units: formats, resampling, spectra, rainflow. Knows no turbines.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <exclusions><exclusion><groupId>junit</groupId><artifactId>junit</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
    </dependency>
    <!-- Optional: its stub Hadoop classes would clash with the real ones under Spark. -->
    <dependency>
      <groupId>blue.strategic.parquet</groupId>
      <artifactId>parquet-floor</artifactId>
      <optional>true</optional>
    </dependency>
    <!-- Optional: a program that reads no HDF5 is spared it and the four libraries that it brings. -->
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.loadsight</groupId>
      <artifactId>loadsight-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
