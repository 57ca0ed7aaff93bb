<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vitrine</groupId>
    <artifactId>vitrine-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>vitrine-studio</artifactId>
  <name>Vitrine Studio</name>
  <description>The studio, the command line and the examples.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip> <!-- It is no library. -->
  </properties>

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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.controlsfx</groupId>
      <artifactId>controlsfx</artifactId>
      <version>11.2.2</version>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
      <version>3.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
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
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.javagl</groupId>
      <artifactId>jgltf-model</artifactId>
      <version>2.0.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../data</directory>
        <targetPath>dev/vitrine/studio/data</targetPath>
        <includes><include>*.glb</include></includes>
      </resource>
      <resource>
        <directory>../shaders/examples</directory>
        <targetPath>dev/vitrine/studio/shaders</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A toolkit starts once in a process, and keeps its theme. -->
          <reuseForks>false</reuseForks>
          <!-- Each of those processes is too short for the optimising compiler to pay. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <vitrine.version>${project.version}</vitrine.version>
            <maven.home>${maven.home}</maven.home>
            <vitrine.config>${project.build.directory}/config</vitrine.config>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- Under Xvfb JavaFX takes its software pipeline; users have the OpenGL one. -->
          <execution>
            <id>opengl-pipeline</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <groups>both-pipelines</groups>
              <reuseForks>true</reuseForks>
              <reportNameSuffix>opengl</reportNameSuffix>
              <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
              <systemPropertyVariables>
                <prism.forceGPU>true</prism.forceGPU>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The samples' own builds stay plain, so their lint and null checks run here. ConsumerTest builds and runs them. -->
    <profile>
      <id>checks</id>
      <dependencies>
        <dependency>
          <groupId>org.openjfx</groupId>
          <artifactId>javafx-fxml</artifactId>
          <version>${javafx.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>samples</id>
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <!-- Below each module-info.java, as one run compiles all three. -->
                  <compileSourceRoots>
                    <root>${project.basedir}/../samples/fxml-app/src/main/java/dev</root>
                    <root>${project.basedir}/../samples/swing-app/src/main/java/dev</root>
                    <root>${project.basedir}/../samples/custom-pass/src/main/java/dev</root>
                  </compileSourceRoots>
                  <outputDirectory>${project.build.directory}/sample-classes</outputDirectory>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all</arg>
                    <arg>${errorprone.arguments} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.vitrine -XepOpt:NullAway:ExcludedFieldAnnotations=javafx.fxml.FXML</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- What ./studio runs: app/lib for the class path, app/javafx for the module path. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${project.build.directory}/app/lib</outputDirectory>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <configuration>
              <includeScope>runtime</includeScope>
            </configuration>
            <executions>
              <execution>
                <id>libraries</id>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <excludeGroupIds>org.openjfx</excludeGroupIds>
                  <outputDirectory>${project.build.directory}/app/lib</outputDirectory>
                </configuration>
              </execution>
              <execution>
                <id>javafx</id>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <includeGroupIds>org.openjfx</includeGroupIds>
                  <outputDirectory>${project.build.directory}/app/javafx</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
