catalogs:
  - "*.errors.yaml"
  - "!retired"
targets:
  - { target: ts, out: gen/ts, domains: [ledger] }
  - { target: go, out: gen/go }
  - { target: python, out: gen/python }
  - { target: html, out: gen/html }
  - { target: markdown, out: gen/markdown }
  - { target: openapi, out: gen/openapi }
breaking:
  accept: ["status-changed ledger/BOOKING_REFUSED 402"]
