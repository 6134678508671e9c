<!-- One job in the Java runtime. scripts/java-program.ts builds it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.5.16</version>
    <relativePath/>
  </parent>
  <groupId>errwire.programs</groupId>
  <artifactId>limits</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>errwire</groupId>
      <artifactId>errwire-protobuf</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>
</project>
