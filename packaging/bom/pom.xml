<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose test libraries' versions would be imported along with it. -->
  <groupId>dev.vitrine</groupId>
  <artifactId>vitrine-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Vitrine BOM</name>
  <description>One version for all of Vitrine's artifacts.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-cad</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-fx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-swing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-natives-linux-x64</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-natives-linux-arm64</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-natives-macos-x64</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-natives-macos-arm64</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-natives-windows-x64</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-natives-windows-arm64</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
