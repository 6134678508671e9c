version: v2
plugins:
  # The plugin's version is that of the protobuf library in the runtime's go.mod.
  - local: [go, run, -C, runtimes/go, google.golang.org/protobuf/cmd/protoc-gen-go]
    out: runtimes/go
    opt: [module=errwire]
