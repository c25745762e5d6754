<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.shearline</groupId><artifactId>parent</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.shearline.product</module>
  </modules>
  <profiles>
    <profile>
      <id>full</id>
      <activation><property><name>!quick</name></property></activation>
      <modules><module>org.shearline.repository</module></modules>
    </profile>
  </profiles>
</project>
