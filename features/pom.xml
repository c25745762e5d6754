<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.shearline</groupId><artifactId>parent</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.shearline.core.feature</module>
    <module>org.shearline.workbench.feature</module>
  </modules>
  <profiles>
    <profile>
      <id>full</id>
      <activation><property><name>!quick</name></property></activation>
      <modules><module>org.shearline.sdk.feature</module></modules>
    </profile>
  </profiles>
</project>
