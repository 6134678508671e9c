<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>errwire</groupId>
    <artifactId>errwire-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>errwire-core</artifactId>
  <description>Typed errors that keep their type across the wire. Both dependencies are annotations, and neither is needed at run time.</description>
  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <version>${jackson-annotations.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
