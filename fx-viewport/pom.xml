<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vitrine</groupId>
    <artifactId>vitrine-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>vitrine-fx</artifactId>
  <name>Vitrine for JavaFX</name>
  <description>FxViewport: a Vulkan viewport that is a JavaFX Region.</description>

  <dependencies>
    <dependency>
      <groupId>dev.vitrine</groupId>
      <artifactId>vitrine-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.vitrine</groupId>
      <artifactId>vitrine-cad</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.vitrine</groupId>
      <artifactId>vitrine-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>device</id>
            <configuration>
              <skipTests>${skipTests}</skipTests> <!-- The quick run has its picture here. -->
            </configuration>
          </execution>
          <!-- Under Xvfb JavaFX takes its software pipeline; users have the OpenGL one. -->
          <execution>
            <id>opengl-pipeline</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <skipTests>${vitrine.skipDeviceTests}</skipTests>
              <groups>both-pipelines</groups>
              <reportNameSuffix>opengl</reportNameSuffix>
              <systemPropertyVariables>
                <prism.forceGPU>true</prism.forceGPU>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- The studio's tests use the rig, for both toolkits in one process. -->
          <execution>
            <goals><goal>test-jar</goal></goals>
            <configuration>
              <skip>false</skip> <!-- The studio must resolve it under maven.test.skip too. -->
              <includes><include>dev/vitrine/fx/rig/**</include></includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
