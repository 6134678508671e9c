catalogs: [billing.errors.yaml]
targets:
  - { target: ts, out: ts/gen }
  - { target: go, out: go/gen }
  - { target: python, out: python/gen }
  - { target: rust, out: rust/src/errors }
