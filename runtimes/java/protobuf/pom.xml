<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>errwire</groupId>
    <artifactId>errwire-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>errwire-protobuf</artifactId>
  <description>The binary form of an error, and google.rpc.Status.</description>
  <dependencies>
    <dependency>
      <groupId>errwire</groupId>
      <artifactId>errwire-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
