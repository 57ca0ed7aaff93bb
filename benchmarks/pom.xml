<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vitrine</groupId>
    <artifactId>vitrine-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>vitrine-benchmarks</artifactId>
  <name>Vitrine benchmarks</name>
  <description>Side-by-side runs. Start one with benchmarks/run.</description>

  <dependencies>
    <dependency>
      <groupId>dev.vitrine</groupId>
      <artifactId>vitrine-fx</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.vitrine</groupId>
      <artifactId>vitrine-swing</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.vitrine</groupId>
      <artifactId>vitrine-studio</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-lwjgl3</artifactId>
      <version>3.8.1-stable</version>
      <exclusions>
        <exclusion>
          <groupId>org.lwjgl</groupId>
          <artifactId>lwjgl</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.lwjgl</groupId>
          <artifactId>lwjgl-jawt</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <!-- jMonkeyEngine runs on the LWJGL that it ships with, so it has a class path of its own. -->
  <properties>
    <jme.lwjgl.version>3.3.6</jme.lwjgl.version>
    <jme.artifacts>jme3-core,jme3-desktop,jme3-lwjgl3,lwjgl3-awt,lwjgl-glfw,lwjgl-jemalloc,lwjgl-openal,lwjgl-opencl,lwjgl-opengl</jme.artifacts>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>compile</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>${jme.artifacts}</excludeArtifactIds>
              <outputFile>${project.build.directory}/class-path</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>jme</id>
            <phase>compile</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeArtifactIds>${jme.artifacts},joml</includeArtifactIds>
              <outputDirectory>${project.build.directory}/jme</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>jme-lwjgl</id>
            <phase>compile</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/jme</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl</artifactId>
                  <version>${jme.lwjgl.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl</artifactId>
                  <version>${jme.lwjgl.version}</version>
                  <classifier>${lwjgl.natives}</classifier>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
