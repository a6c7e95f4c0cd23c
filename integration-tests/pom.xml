<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.precept</groupId>
    <artifactId>precept-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>precept-integration-tests</artifactId>
  <packaging>pom</packaging>
  <name>Precept integration tests</name>

  <modules>
    <module>builds</module>
    <module>starter</module>
    <module>spring-boot</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <spring-boot.version>4.2.0</spring-boot.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.precept</groupId>
      <artifactId>precept-runtime</artifactId>
    </dependency>
    <!-- Makes the reactor build the processor before the modules that run it. -->
    <dependency>
      <groupId>dev.precept</groupId>
      <artifactId>precept-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.precept</groupId>
              <artifactId>precept-processor</artifactId>
              <version>${project.version}</version>
            </path>
            <!-- Before the package phase the processor is a folder, with no JavaPoet or ASM inside. -->
            <path>
              <groupId>com.palantir.javapoet</groupId>
              <artifactId>javapoet</artifactId>
            </path>
            <path>
              <groupId>org.ow2.asm</groupId>
              <artifactId>asm</artifactId>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <!-- The tour is no module, and Spotless looks only below a module's own folder. -->
            <includes>
              <include>src/*/java/**/*.java</include>
              <include>tour/Tour.java</include>
              <include>tour/src/main/java/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
