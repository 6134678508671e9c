# Each member, as it is written and as it is restored.
a declared error has its catalog's members and no others:
  raise: { is: suite/PLAIN }
  writes:
    {
      type: PlainError,
      category: NotFound,
      status: 404,
      domain: suite,
      code: PLAIN,
      message: Nothing is here.,
      retryable: false,
    }
a catalog overrides its category's defaults:
  raise: { is: suite/SLOW_DOWN }
  writes:
    {
      type: SlowDownError,
      category: Unavailable,
      status: 429,
      domain: suite,
      code: SLOW_DOWN,
      message: Too fast.,
      retryable: false,
      retry_after_ms: 1500,
      severity: warning,
      hint: "Wait, then try again.",
    }
the help URL ends in the code:
  raise: { is: other/SHARED_CODE }
  writes: { is: other/SHARED_CODE, help_url: "https://docs.example.com/errors/other#SHARED_CODE" }
a catalog's internal is written:
  raise: { is: suite/LEDGER_BROKEN }
  writes: { is: suite/LEDGER_BROKEN, visibility: internal, severity: critical }
a catalog's public is not written:
  raise: { is: suite/STORE_DOWN }
  writes: { is: suite/STORE_DOWN, visibility: $absent }
a code of digits stays text, and an empty message is the category's:
  raise: { is: suite/0017 }
  writes: { is: suite/0017, type: E0017Error, code: "0017", message: The request is not valid. }
an occurrence adds its own members:
  raise:
    is: suite/ORDER_NOT_FOUND
    details: { orderId: "42" }
    context: { shard: 7, since: { $timestamp: "2026-01-31T08:00:00.000Z" }, rowId: { $int64: "5" } }
    correlation_id: req-1
    retry_after_ms: 20
    violations: [{ field: "items[0].sku", description: Unknown., code: UNKNOWN_SKU }]
  writes:
    is: suite/ORDER_NOT_FOUND
    message: Order 42 was not found.
    details: { orderId: "42" }
    context: { shard: 7, since: "2026-01-31T08:00:00.000Z", rowId: "5" }
    correlation_id: req-1
    retry_after_ms: 20
    violations: [{ field: "items[0].sku", description: Unknown., code: UNKNOWN_SKU }]
a delay of 0 is a value, and overrides the catalog's:
  raise: { is: suite/SLOW_DOWN, retry_after_ms: 0 }
  writes: { is: suite/SLOW_DOWN, retry_after_ms: 0 }
a delay of 0 is restored:
  given: { is: suite/SLOW_DOWN, retry_after_ms: 0 }
  restores: same
  relays: same
the longest delay is restored:
  given: { is: Unavailable, retry_after_ms: 9007199254740992 }
  restores: same
  relays: same
empty members are left out:
  raise: { is: NotFound, message: "", details: {}, context: {}, correlation_id: "", violations: [], hint: "" }
  writes: { is: NotFound }
a violation's empty members are left out:
  raise: { is: BadRequest, violations: [{ field: "", description: Too long., code: "" }] }
  writes: { is: BadRequest, violations: [{ description: Too long. }] }
a category's class takes every member:
  raise: &stated
    is: Conflict
    message: Seat taken.
    domain: seats
    code: SEAT_TAKEN
    status: 423
    retryable: true
    details: { seat: 12A }
    context: { node: b }
    hint: Choose another.
    help_url: https://docs.example.com/seats
    severity: info
    visibility: internal
  writes: *stated
the stack is written where it is asked for:
  raise: { is: suite/PLAIN }
  stack: true
  writes: { is: suite/PLAIN, stack_trace: $present }
every member is restored:
  given: &every
    is: suite/ORDER_NOT_FOUND
    type: OrderNotFoundException
    message: Not the catalog's wording.
    details: { orderId: "42" }
    correlation_id: req-1
    violations: [{ field: a, description: b, code: c }, { field: d }]
    retry_after_ms: 20
    hint: Look again.
    help_url: https://docs.example.com/a
    truncated: true
    operations: [check out, load order]
    context: { shard: 7, since: "2026-01-31T08:00:00.000Z", undeclared: [1] }
    stack_trace: "Error: origin\n    at origin.js:1:1"
    severity: error
    visibility: internal
    causes: [{ is: Timeout, stack_trace: "goroutine 1 [running]:" }]
  restores: same
  relays: same
a restored stack is left out where it is not asked for:
  given: *every
  stack: false
  relays: { <<: *every, stack_trace: $absent, causes: [{ is: Timeout }] }
