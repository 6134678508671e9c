catalogs: [billing.errors.yaml]
targets:
  - { target: ts, out: ts/gen }
  - { target: go, out: go/gen }
  - { target: python, out: python/gen }
  - { target: java, out: java/src/main/java, package: peer }
  - { target: rust, out: rust/src/errors }
