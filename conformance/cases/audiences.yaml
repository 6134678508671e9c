# What the public sees. The other files are about the internal audience.
the public gets the public members and no others:
  audience: public
  stack: true
  raise:
    wrap: load order
    causes:
      - is: suite/ORDER_NOT_FOUND
        details: { orderId: "42" }
        context: { shard: 7 }
        correlation_id: req-1
        violations: [{ field: id, description: Unknown., code: "" }]
        causes: [{ foreign: secret }]
  writes:
    is: suite/ORDER_NOT_FOUND
    message: Order 42 was not found.
    details: { orderId: "42" }
    correlation_id: req-1
    violations: [{ field: id, description: Unknown. }]
the public gets advice, and no severity:
  audience: public
  raise: { is: suite/SLOW_DOWN }
  writes: { is: suite/SLOW_DOWN, retry_after_ms: 1500, hint: "Wait, then try again.", severity: $absent }
the public gets the help URL:
  audience: public
  raise: { is: other/SHARED_CODE }
  writes: { is: other/SHARED_CODE, help_url: $present }
a declared 5xx is public:
  audience: public
  raise: { is: suite/STORE_DOWN }
  writes: { is: suite/STORE_DOWN }
an internal error shows its category alone:
  audience: public
  raise:
    is: suite/LEDGER_BROKEN
    details: { table: secret }
    correlation_id: req-1
    violations: [{ field: secret, description: "", code: "" }]
  writes: { is: DataLoss, correlation_id: req-1, retry_after_ms: 250 }
an internal error keeps its own status and retryable:
  audience: public
  raise: { is: Conflict, message: secret, code: SECRET, status: 423, retryable: true, visibility: internal }
  writes: { is: Conflict, status: 423, retryable: true }
an error without a domain is public at 499:
  audience: public
  raise: &cancelled { is: Cancelled, message: You left., code: LEFT, details: { a: 1 } }
  writes: *cancelled
an error without a domain is internal at 500:
  audience: public
  raise: { is: BadRequest, status: 500, message: secret, code: SECRET, details: { a: 1 }, hint: secret }
  writes: { is: BadRequest, status: 500 }
a foreign error shows nothing of itself:
  audience: public
  raise: { foreign: db row PRIVATE }
  writes: { is: Unknown }
a foreign error below 500 shows nothing of itself:
  audience: public
  raise: { system: abort }
  writes: { is: Cancelled }
a wrapper's text is not public:
  audience: public
  raise: { foreign: secret, causes: [{ is: suite/PLAIN }] }
  writes: { is: suite/PLAIN }
unknown members are not public:
  audience: public
  given: { is: suite/PLAIN, later: secret, type: Far, stack_trace: secret, truncated: true }
  relays: { is: suite/PLAIN, truncated: true }
a visibility from a later version is internal:
  audience: public
  given: { is: suite/PLAIN, visibility: partners }
  relays: { is: NotFound }
a visibility of public is public:
  audience: public
  given: { is: suite/PLAIN, visibility: public }
  relays: { is: suite/PLAIN }
a visibility of public does not open a 5xx without a domain:
  audience: public
  given: { is: Internal, message: secret, visibility: public }
  relays: { is: Internal }
what could not be read is internal:
  audience: public
  hex: ff ff
  relays: { is: Unknown }
