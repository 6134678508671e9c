catalogs: ["*.errors.yaml"]
targets:
  - target: go
    out: own/gen
    runtime: { out: own/errwire, name: example.com/own/errwire, with: [grpc, protobuf] }
  - target: python
    out: own/python
    runtime: { name: example-errwire }
  - target: java
    out: own/java
    package: com.example.own
    runtime: { out: own/java-errwire, name: "com.example:own-errwire", with: [grpc, protobuf, spring] }
  - target: rust
    out: own/rust
    runtime: { out: own/rust-errwire, name: own-errwire, with: [axum, binary, tonic] }
