<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.antinode</groupId>
    <artifactId>antinode</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>antinode-web</artifactId>
  <name>Antinode web</name>

  <properties>
    <dist>${project.build.directory}/dist</dist>
    <parts>${project.build.directory}/engine-parts</parts>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.antinode</groupId>
      <artifactId>antinode-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- TeaVM's @JSBody refers to these, and -Xlint wants to see them. -->
    <dependency>
      <groupId>org.jetbrains</groupId>
      <artifactId>annotations</artifactId>
      <version>26.0.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>de.thetaphi</groupId>
        <artifactId>forbiddenapis</artifactId>
      </plugin>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <configuration>
          <optimizationLevel>ADVANCED</optimizationLevel>
        </configuration>
        <executions>
          <execution>
            <id>engine-js</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <mainClass>org.antinode.web.api.ScriptingApi</mainClass>
              <jsModuleType>COMMON_JS</jsModuleType>
              <targetDirectory>${parts}</targetDirectory>
              <targetFileName>engine.js</targetFileName>
            </configuration>
          </execution>
          <execution>
            <id>engine-wasm</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <mainClass>org.antinode.web.api.ScriptingApi</mainClass>
              <targetType>WEBASSEMBLY_GC</targetType>
              <minDirectBuffersSize>1</minDirectBuffersSize>
              <targetDirectory>${dist}</targetDirectory>
              <targetFileName>antinode.wasm</targetFileName>
            </configuration>
          </execution>
          <execution>
            <id>wasm-runtime</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-webassembly-gc-runtime</goal>
            </goals>
            <configuration>
              <targetDirectory>${parts}</targetDirectory>
              <runtimeFileName>wasm-runtime.js</runtimeFileName>
            </configuration>
          </execution>
          <execution>
            <id>page</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <mainClass>org.antinode.web.page.Page</mainClass>
              <targetDirectory>${parts}</targetDirectory>
              <targetFileName>page.js</targetFileName>
              <entryPointName>startAntinodePage</entryPointName>
              <!-- A browser compiles this form as it downloads, and a module only later, on the main thread. -->
              <jsModuleType>NONE</jsModuleType>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>assemble-site</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="root" location="${root}"/>
                <property name="dist" location="${dist}"/>
                <property name="parts" location="${parts}"/>
                <ant antfile="${project.basedir}/assemble-site.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
