<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Builds all three at once. It is not their parent: each can be copied and built alone. -->
  <groupId>dev.vitrine.samples</groupId>
  <artifactId>samples</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>fxml-app</module>
    <module>swing-app</module>
    <module>custom-pass</module>
  </modules>
</project>
