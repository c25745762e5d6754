<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.shearline</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.shearline.api</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- The bundle org.shearline.api.source, for the SDK. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions><execution><goals><goal>plugin-source</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
