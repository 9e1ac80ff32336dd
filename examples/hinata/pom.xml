<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>hinata</artifactId>
  <!-- The version that invoices record. Raise it with every change that you install. -->
  <version>1.0.0</version>
  <name>Hinata Denki</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- The same sources give the same jar, so installing a rebuilt one changes nothing. -->
    <project.build.outputTimestamp>2025-04-01T00:00:00Z</project.build.outputTimestamp>
    <!-- The Kenshin to build against. Once this folder has moved, set it here or with -D. -->
    <kenshin.home>${project.basedir}/../..</kenshin.home>
  </properties>

  <profiles>
    <profile>
      <id>in-kenshin-checkout</id>
      <activation><file><exists>${basedir}/../../releng/jp.kenshin.product/pom.xml</exists></file></activation>
      <properties>
        <kenshin.home>${project.basedir}/../../releng/jp.kenshin.product/target/products/kenshin/linux/gtk/x86_64/kenshin</kenshin.home>
      </properties>
    </profile>
  </profiles>

  <dependencies>
    <dependency>
      <groupId>jp.kenshin.sdk</groupId><artifactId>kernel</artifactId><version>1.1.0</version>
      <scope>system</scope><systemPath>${kenshin.home}/sdk/jp.kenshin.kernel.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>jp.kenshin.sdk</groupId><artifactId>testkit</artifactId><version>1.1.0</version>
      <scope>system</scope><systemPath>${kenshin.home}/sdk/jp.kenshin.testkit.jar</systemPath>
    </dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.2</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>src_test</testSourceDirectory>
    <resources>
      <resource><directory>src</directory><excludes><exclude>**/*.java</exclude></excludes></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      <plugin>
        <!-- Writes the manifest, with its imports, and the descriptor of the @Component. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <configuration><bnd>Bundle-SymbolicName: ${project.groupId}.${project.artifactId}</bnd></configuration>
        <executions>
          <execution><goals><goal>bnd-process</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
