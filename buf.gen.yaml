version: v2
plugins:
  - local: protoc-gen-es
    out: runtimes/ts/gen
    opt: [target=ts, import_extension=js]
