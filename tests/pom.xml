<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>jp.kenshin</groupId>
    <artifactId>kenshin-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../bundles</relativePath>
  </parent>
  <artifactId>jp.kenshin.tests</artifactId>
  <!-- A bundle only so that its libraries come from the target platform. It is never installed. -->
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration><forkCount>2</forkCount></configuration>
        <executions>
          <execution>
            <!-- The scenarios again, without those that use no database or choose their own. -->
            <id>on-postgresql</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <systemPropertyVariables><kenshin.test.db>postgresql</kenshin.test.db></systemPropertyVariables>
              <reportNameSuffix>postgresql</reportNameSuffix>
              <excludes>
                <exclude>**/architecture/**</exclude>
                <exclude>**/production/**</exclude>
                <exclude>**/MutationTest.java</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The *IT classes drive the built product through its launcher. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <argLine>${test.jvm}</argLine>
          <systemPropertyVariables>
            <kenshin.root>${kenshin.root}</kenshin.root>
            <kenshin.launcher>${kenshin.product}/bin/kenshin</kenshin.launcher>
            <kenshin.example>${kenshin.root}/examples/hinata/target/hinata-1.0.0.jar</kenshin.example>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution><id>product-tests</id><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
