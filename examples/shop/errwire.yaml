# yaml-language-server: $schema=../../schema/config.schema.json
catalogs:
  - catalogs/*.errors.yaml
# Each service gets its own errors, and those that reach it from the services behind it.
targets:
  - target: ts
    out: storefront/gen
    domains: [storefront, orders, inventory]
  - target: go
    out: orders/gen
    domains: [orders, inventory]
  - target: python
    out: inventory/gen
    domains: [inventory]
  - target: java
    out: payments/src/main/java
    package: shop
    domains: [payments, shipping]
  - target: rust
    out: shipping/src/errors
    domains: [shipping, orders]
  - target: html
    out: reference
  - target: openapi
    out: reference
    domains: [storefront]
