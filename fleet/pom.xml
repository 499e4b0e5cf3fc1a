<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.loadsight</groupId>
    <artifactId>loadsight</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>loadsight-fleet</artifactId>
  <description>Campaigns of many turbines on Apache Spark.</description>

  <!-- Spark's own versions of what both use, so that the test runs on Spark as it ships. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-databind</artifactId>
        <version>2.21.2</version>
      </dependency>
      <dependency>
        <groupId>commons-io</groupId>
        <artifactId>commons-io</artifactId>
        <version>2.22.0</version>
      </dependency>
      <dependency>
        <groupId>commons-codec</groupId>
        <artifactId>commons-codec</artifactId>
        <version>1.22.0</version>
      </dependency>
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-math3</artifactId>
        <version>3.6.1</version>
        <scope>provided</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>io.loadsight</groupId>
      <artifactId>loadsight-campaign</artifactId>
      <exclusions>
        <!-- Spark brings Parquet, and the real Hadoop classes that this one stubs. -->
        <exclusion><groupId>blue.strategic.parquet</groupId><artifactId>parquet-floor</artifactId></exclusion>
        <!-- Spark also brings what jHDF needs. -->
        <exclusion><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId></exclusion>
        <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId></exclusion>
        <exclusion><groupId>com.ning</groupId><artifactId>compress-lzf</artifactId></exclusion>
        <exclusion><groupId>at.yawk.lz4</groupId><artifactId>lz4-java</artifactId></exclusion>
        <!-- Nothing is drawn on a cluster, and its LGPL asks for a jar of its own. -->
        <exclusion><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.loadsight</groupId>
      <artifactId>loadsight-scenarios</artifactId>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <!-- The jar holds some of the archive's libraries, so it carries the archive's notices. -->
    <resources>
      <resource>
        <directory>../dist/src/archive</directory>
        <includes>
          <include>THIRD-PARTY.md</include>
          <include>licenses/*</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/loadsight-fleet.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- Spark's jars come first on the class path, and hold other versions of these. -->
              <relocations>
                <relocation><pattern>org.snakeyaml.engine</pattern><shadedPattern>loadsight.shaded.snakeyaml</shadedPattern></relocation>
                <relocation><pattern>org.jtransforms</pattern><shadedPattern>loadsight.shaded.jtransforms</shadedPattern></relocation>
                <relocation><pattern>org.visnow.jlargearrays</pattern><shadedPattern>loadsight.shaded.jlargearrays</shadedPattern></relocation>
                <relocation><pattern>org.ejml</pattern><shadedPattern>loadsight.shaded.ejml</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons.csv</pattern><shadedPattern>loadsight.shaded.commons.csv</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons.io</pattern><shadedPattern>loadsight.shaded.commons.io</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons.codec</pattern><shadedPattern>loadsight.shaded.commons.codec</shadedPattern></relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.loadsight.fleet.Fleet</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>spark-home-for-the-test</id>
            <phase>pre-integration-test</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>io.loadsight,io.jhdf,org.ejml,org.hipparchus,org.snakeyaml,us.hebi,ch.randelshofer</excludeGroupIds>
              <excludeArtifactIds>commons-csv,JTransforms,JLargeArrays</excludeArtifactIds>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>integration-test</goal><goal>verify</goal></goals>
            <configuration><argLine>-XX:+UseSerialGC</argLine></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
