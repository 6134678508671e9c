version: v2
plugins:
  - protoc_builtin: python
    protoc_path: [python, -m, grpc_tools.protoc]
    out: runtimes/python
  - protoc_builtin: pyi
    protoc_path: [python, -m, grpc_tools.protoc]
    out: runtimes/python
