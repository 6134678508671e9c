catalogs: ["*.errors.yaml"]
targets:
  - { target: ts, out: gen/ts }
  - { target: go, out: gen/go }
  - { target: python, out: gen/python }
  - { target: java, out: gen/java }
  - { target: rust, out: gen/rust }
