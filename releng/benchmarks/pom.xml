<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>jp.kenshin</groupId>
  <artifactId>jp.kenshin.benchmarks</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <name>Kenshin Benchmarks</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <jmh.version>1.37</jmh.version>
    <tariffs.version>1.0.0-SNAPSHOT</tariffs.version>
  </properties>

  <dependencies>
    <dependency><groupId>jp.kenshin</groupId><artifactId>jp.kenshin.kernel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>jp.kenshin</groupId><artifactId>jp.kenshin.tariff.smilepower</artifactId><version>${tariffs.version}</version></dependency>
    <dependency><groupId>jp.kenshin</groupId><artifactId>jp.kenshin.tariff.haluene</artifactId><version>${tariffs.version}</version></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version><scope>provided</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <!-- target/classes and target/lib/* are then the whole class path. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
