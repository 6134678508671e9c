catalogs: ["*.errors.yaml"]
targets:
  - target: go
    out: own/gen
    runtime: { out: own/errwire, name: example.com/own/errwire, with: [grpc, protobuf] }
  - target: python
    out: own/python
    runtime: { name: example-errwire }
