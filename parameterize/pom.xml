<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>headroom</groupId>
    <artifactId>headroom-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>headroom-parameterize</artifactId>
  <description>Makes models from measurements, and changes them.</description>

  <dependencies>
    <dependency>
      <groupId>headroom</groupId>
      <artifactId>headroom-ingest</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>headroom</groupId>
      <artifactId>headroom-solve</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
