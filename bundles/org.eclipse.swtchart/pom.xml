<?xml version="1.0" encoding="UTF-8"?>
<!-- SWTChart's only release on Maven Central is compiled for Java 21: recompile its sources jar for Java 17. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.shearline</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.eclipse.swtchart</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>eclipse-plugin</packaging>
  <properties><quality.skip>true</quality.skip></properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.swtchart</groupId>
                  <artifactId>org.eclipse.swtchart</artifactId>
                  <version>1.1.0</version>
                  <classifier>sources</classifier>
                  <includes>org/**</includes>
                  <outputDirectory>${project.build.directory}/upstream-src</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
