# A known member of the wrong type, or out of its range, is absent, and its value is kept in the context.
a status as text:
  forms: [json]
  given: { is: NotFound, status: "404" }
  restores: { is: NotFound, context: { malformed_status: "404" } }
a status below 400:
  given: { is: NotFound, status: 399 }
  restores: { is: NotFound, context: { malformed_status: 399 } }
a status above 599:
  given: { is: NotFound, status: 600 }
  restores: { is: NotFound, context: { malformed_status: 600 } }
a status with a fraction:
  forms: [json]
  given: { is: NotFound, status: 404.5 }
  restores: { is: NotFound, context: { malformed_status: 404.5 } }
a category as a number:
  forms: [json]
  given: { is: NotFound, category: 5 }
  restores: { is: NotFound, context: { malformed_category: 5 } }
a code as a number:
  forms: [json]
  given: { is: NotFound, code: 5 }
  restores: { is: NotFound, context: { malformed_code: 5 } }
a message as an object:
  forms: [json]
  given: { is: NotFound, message: { text: m } }
  restores: { is: NotFound, context: { malformed_message: { text: m } } }
retryable as text:
  forms: [json]
  given: { is: NotFound, retryable: "yes" }
  restores: { is: NotFound, context: { malformed_retryable: "yes" } }
a domain as a list:
  forms: [json]
  given: { is: NotFound, domain: [suite] }
  restores: { is: NotFound, context: { malformed_domain: [suite] } }
details as a list:
  forms: [json]
  given: { is: NotFound, details: [1] }
  restores: { is: NotFound, context: { malformed_details: [1] } }
a correlation ID as a number:
  forms: [json]
  given: { is: NotFound, correlation_id: 7 }
  restores: { is: NotFound, context: { malformed_correlation_id: 7 } }
a negative delay:
  given: { is: NotFound, retry_after_ms: -1 }
  restores: { is: NotFound, context: { malformed_retry_after_ms: -1 } }
a delay as text:
  forms: [json]
  given: { is: NotFound, retry_after_ms: soon }
  restores: { is: NotFound, context: { malformed_retry_after_ms: soon } }
a hint as true:
  forms: [json]
  given: { is: NotFound, hint: true }
  restores: { is: NotFound, context: { malformed_hint: true } }
truncated as a number:
  forms: [json]
  given: { is: NotFound, truncated: 1 }
  restores: { is: NotFound, context: { malformed_truncated: 1 } }
one bad operation:
  forms: [json]
  given: { is: NotFound, operations: [load, 1] }
  restores: { is: NotFound, context: { malformed_operations: [load, 1] } }
one bad violation:
  forms: [json]
  given: { is: NotFound, violations: [{ field: a }, b] }
  restores: { is: NotFound, context: { malformed_violations: [{ field: a }, b] } }
a violation with a number for its field:
  forms: [json]
  given: { is: NotFound, violations: [{ field: 1 }] }
  restores: { is: NotFound, context: { malformed_violations: [{ field: 1 }] } }
a stack as a list:
  forms: [json]
  given: { is: NotFound, stack_trace: [a, b] }
  restores: { is: NotFound, context: { malformed_stack_trace: [a, b] } }
a context as text:
  forms: [json]
  given: { is: NotFound, context: text }
  restores: { is: NotFound, context: { malformed_context: text } }
one bad cause:
  json: '{"category":"NotFound","causes":[{"code":"A"},"b"]}'
  restores: { is: NotFound, context: { malformed_causes: [{ code: A }, b] } }
a malformed member joins the context that was sent, and is relayed there:
  given: { is: NotFound, status: 200, context: { shard: 7 } }
  restores: &joined { is: NotFound, context: { shard: 7, malformed_status: 200 } }
  relays: *joined
null is absent:
  json: '{"category":"NotFound","status":null,"code":null,"details":null,"causes":null,"hint":null,"context":null}'
  restores: { is: NotFound }
  relays: { is: NotFound }
empty is absent, and so is a status of 0:
  given: { is: NotFound, status: 0, code: "", message: "", domain: "", details: {}, violations: [], operations: [] }
  restores: { is: NotFound }
  relays: { is: NotFound }
a fraction of a millisecond is rounded up:
  forms: [json]
  given: { is: Unavailable, retry_after_ms: 1.2 }
  restores: { is: Unavailable, retry_after_ms: 2 }
a violation has no other members:
  forms: [json]
  given: { is: BadRequest, violations: [{ field: a, value: secret }] }
  relays: { is: BadRequest, violations: [{ field: a }] }
