<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>jp.kenshin</groupId>
  <artifactId>kenshin-parent</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Kenshin</name>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <surefire.version>3.5.4</surefire.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <kenshin.root>${maven.multiModuleProjectDirectory}</kenshin.root>
    <kenshin.product>${kenshin.root}/releng/jp.kenshin.product/target/products/kenshin/linux/gtk/x86_64/kenshin</kenshin.product>
  </properties>

  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng/jp.kenshin.product</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target><file>${kenshin.root}/target-platform/kenshin.target</file></target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dquick builds the product alone: no lint, no tests, no example. -->
    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <modules>
        <module>tests</module>
        <module>releng/benchmarks</module>
      </modules>
    </profile>
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>releng/benchmarks</module>
      </modules>
    </profile>
  </profiles>
</project>
