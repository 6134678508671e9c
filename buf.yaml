version: v2
modules:
  - path: schema
lint:
  use: [STANDARD, COMMENTS]
breaking:
  use: [FILE]
