<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.antinode</groupId>
    <artifactId>antinode</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>antinode-e2e-tests</artifactId>
  <name>Antinode e2e-tests</name>

  <properties>
    <site>${root}/web/target/dist</site>
    <port>8080</port>
  </properties>

  <dependencies>
    <!-- Orders this module after the site's build. Nothing of it is on the class path. -->
    <dependency>
      <groupId>org.antinode</groupId>
      <artifactId>antinode-web</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <!-- A profile, so that serving the site does not download Playwright. -->
    <profile>
      <id>browser-tests</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.microsoft.playwright</groupId>
          <artifactId>playwright</artifactId>
          <version>1.64.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.deque.html.axe-core</groupId>
          <artifactId>playwright</artifactId>
          <version>4.10.2</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.5.4</version>
            <configuration>
              <failIfNoTests>true</failIfNoTests>
              <includes>
                <include>${browser.tests}</include>
              </includes>
              <systemPropertyVariables>
                <antinode.site>${site}</antinode.site>
                <antinode.reference>${root}/core/src/test/resources/reference</antinode.reference>
                <antinode.core>${root}/core/target/classes${path.separator}${root}/core/target/test-classes${path.separator}${settings.localRepository}/org/apache/commons/commons-math3/${commons.version}/commons-math3-${commons.version}.jar</antinode.core>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>serve</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>org.antinode.site.SiteServer</mainClass>
                  <arguments>
                    <argument>${site}</argument>
                    <argument>${port}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
