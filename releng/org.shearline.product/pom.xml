<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.shearline</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.shearline.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution><id>materialize</id><goals><goal>materialize-products</goal></goals></execution>
          <execution><id>archive</id><goals><goal>archive-products</goal></goals></execution>
        </executions>
        <configuration>
          <formats><linux>tar.gz</linux><macosx>tar.gz</macosx><win32>zip</win32></formats>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
