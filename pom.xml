<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.vitrine</groupId>
  <artifactId>vitrine-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Vitrine</name>
  <description>A Vulkan viewport for JavaFX and Swing, and the engine under it.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>core</module>
    <module>plugins/cad</module>
    <module>fx-viewport</module>
    <module>swing-viewport</module>
    <module>demo-studio</module>
    <module>packaging/natives</module>
    <module>packaging/bom</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <vitrine.target>target</vitrine.target> <!-- ./studio builds in a folder of its own. -->
    <lwjgl.version>3.4.3</lwjgl.version>
    <lwjgl.natives/> <!-- Gradle takes no profile by system: it gets no natives but those that it names. -->
    <javafx.version>21.0.12</javafx.version>
    <errorprone.arguments>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode</errorprone.arguments>
    <!-- The tests need the drivers and the display that ./test sets up, so a plain "mvn install" leaves them out. -->
    <skipTests>true</skipTests>
    <vitrine.skipDeviceTests>${skipTests}</vitrine.skipDeviceTests>
    <vitrine.deviceTests>device</vitrine.deviceTests>
    <doclint>none</doclint> <!-- scripts/check-packages turns it on. -->
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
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
        <artifactId>vitrine-core</artifactId>
        <version>${project.version}</version>
        <type>test-jar</type>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-fx</artifactId>
        <version>${project.version}</version>
        <type>test-jar</type>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>dev.vitrine</groupId>
        <artifactId>vitrine-swing</artifactId>
        <version>${project.version}</version>
        <type>test-jar</type>
        <scope>test</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${vitrine.target}</directory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <!-- Tests run on the class path; the consumer tests cover the module path. -->
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <!-- Sources and Javadoc come in the verify phase, which ./studio's build never reaches. -->
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.3.1</version>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals><goal>jar-no-fork</goal></goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.11.2</version>
          <configuration>
            <quiet>true</quiet>
            <notimestamp>true</notimestamp>
            <detectOfflineLinks>false</detectOfflineLinks>
            <excludePackageNames>*.internal:*.internal.*:dev.vitrine.view.host</excludePackageNames>
          </configuration>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals><goal>jar</goal></goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <!-- The tests' processes are too short for the optimising compiler to pay. -->
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
            <systemPropertyVariables>
              <vitrine.root>${maven.multiModuleProjectDirectory}</vitrine.root>
              <vitrine.validation>core,sync</vitrine.validation>
              <vitrine.cache>${project.build.directory}/cache</vitrine.cache>
              <junit.jupiter.extensions.autodetection.enabled>true</junit.jupiter.extensions.autodetection.enabled>
              <junit.jupiter.execution.timeout.default>3m</junit.jupiter.execution.timeout.default>
            </systemPropertyVariables>
          </configuration>
          <executions>
            <!-- A test that lacks @NeedsDevice finds no driver and no display, nor do the processes that it starts. -->
            <execution>
              <id>default-test</id>
              <configuration>
                <excludedGroups>device</excludedGroups>
                <environmentVariables>
                  <VK_ICD_FILENAMES>no-driver-without-NeedsDevice.json</VK_ICD_FILENAMES>
                </environmentVariables>
                <excludedEnvironmentVariables>DISPLAY,WAYLAND_DISPLAY,VK_DRIVER_FILES,VK_ADD_DRIVER_FILES</excludedEnvironmentVariables>
              </configuration>
            </execution>
            <!-- The rest of a module's tests share one JVM, and with it the devices. -->
            <execution>
              <id>device</id>
              <goals><goal>test</goal></goals>
              <configuration>
                <skipTests>${vitrine.skipDeviceTests}</skipTests>
                <groups>${vitrine.deviceTests}</groups>
                <reportNameSuffix>device</reportNameSuffix>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>2.46.1</version>
          <configuration>
            <java>
              <palantirJavaFormat><version>2.80.0</version></palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- What benchmarks/run builds, and ./test checks. -->
    <profile>
      <id>benchmarks</id>
      <modules><module>benchmarks</module></modules>
    </profile>

    <!-- -Dtest=WorldTest asks for tests. -->
    <profile>
      <id>chosen-tests</id>
      <activation><property><name>test</name></property></activation>
      <properties><skipTests>false</skipTests></properties>
    </profile>

    <!-- Of the tests that need a device, the quick run keeps one picture in each toolkit. -->
    <profile>
      <id>quick</id>
      <properties>
        <vitrine.skipDeviceTests>true</vitrine.skipDeviceTests>
        <vitrine.deviceTests>picture</vitrine.deviceTests>
      </properties>
    </profile>

    <!-- ./test runs two builds side by side: this one and the next. -->
    <profile>
      <id>tests</id>
      <properties>
        <skipTests>false</skipTests>
        <maven.source.skip>true</maven.source.skip>
        <maven.javadoc.skip>true</maven.javadoc.skip>
      </properties>
    </profile>

    <!-- The format, lint and null checks, up to test-compile. Nothing that they compile is run. -->
    <profile>
      <id>checks</id>
      <properties>
        <vitrine.target>target/checks</vitrine.target>
        <exec.skip>true</exec.skip>
        <mdep.skip>true</mdep.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
              </execution>
              <!-- The samples are no modules of this build. -->
              <execution>
                <id>samples</id>
                <inherited>false</inherited>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
                <configuration>
                  <java>
                    <includes>
                      <include>samples/*/src/*/java/**/*.java</include>
                      <include>packaging/consumer/java/**/*.java</include>
                    </includes>
                  </java>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <compilerArgs>
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.12.10</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all</arg>
                    <arg>${errorprone.arguments} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.vitrine</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.arguments} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=dev.vitrine</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- LWJGL's natives for the machine that builds, in a user's project too. -->
    <profile>
      <id>linux-x64</id>
      <activation><os><name>linux</name><arch>amd64</arch></os></activation>
      <properties><lwjgl.natives>natives-linux</lwjgl.natives></properties>
    </profile>
    <profile>
      <id>linux-arm64</id>
      <activation><os><name>linux</name><arch>aarch64</arch></os></activation>
      <properties><lwjgl.natives>natives-linux-arm64</lwjgl.natives></properties>
    </profile>
    <profile>
      <id>macos-x64</id>
      <activation><os><family>mac</family><arch>x86_64</arch></os></activation>
      <properties><lwjgl.natives>natives-macos</lwjgl.natives></properties>
    </profile>
    <profile>
      <id>macos-arm64</id>
      <activation><os><family>mac</family><arch>aarch64</arch></os></activation>
      <properties><lwjgl.natives>natives-macos-arm64</lwjgl.natives></properties>
    </profile>
    <profile>
      <id>windows-x64</id>
      <activation><os><family>windows</family><arch>amd64</arch></os></activation>
      <properties><lwjgl.natives>natives-windows</lwjgl.natives></properties>
    </profile>
    <profile>
      <id>windows-arm64</id>
      <activation><os><family>windows</family><arch>aarch64</arch></os></activation>
      <properties><lwjgl.natives>natives-windows-arm64</lwjgl.natives></properties>
    </profile>
  </profiles>
</project>
