# A google.rpc.Status as bytes. The fields of a detail go by their numbers in google/rpc/error_details.proto.
$each: { catalogs: [suite] }
the code gives the category:
  status: { code: 5, message: disk 95% full 界 }
  restores: { is: NotFound, message: disk 95% full 界 }
a code that gRPC does not define is Unknown:
  status: { code: 42 }
  restores: { is: Unknown }
bytes that are no message are unreadable:
  status: { hex: ff ff ff }
  restores: { class: errwire/UNREADABLE_ERROR, message: { $contains: not a protobuf message }, $open: true }
an ErrorInfo of a declared code gives its class, with typed details:
  status:
    code: 3
    message: m
    details: [google.rpc.ErrorInfo: &declared { 1: AN_INTEGER, 2: suite, 3: { 1: value, 2: "7" } }]
  restores: &typed { is: suite/AN_INTEGER, message: m, details: { value: 7 } }
of two details of one type the first counts:
  status: { code: 3, message: m, details: [google.rpc.ErrorInfo: *declared, google.rpc.ErrorInfo: { 1: SECOND }] }
  restores: *typed
a broken detail and one of an unknown type are passed over:
  status:
    code: 3
    message: m
    details: [google.rpc.RetryInfo: { hex: ff ff }, acme.Secret: { 1: x }, google.rpc.ErrorInfo: *declared]
  restores: *typed
ill-formed text in a detail is mended:
  status: { code: 7, details: [google.rpc.ErrorInfo: { 1: DENIED, 3: { 1: "k\uE000", 2: "a\uE000b" } }] }
  restores: { is: Forbidden, code: DENIED, details: { "k\uFFFD": "a\uFFFDb" } }
a delay is rounded up, and makes the error retryable:
  status: { code: 10, details: [google.rpc.RetryInfo: { 1: { 1: 1, 2: 1 } }] }
  restores: { is: Conflict, retryable: true, retry_after_ms: 1001 }
a delay of a thousand years is kept:
  status: { code: 14, details: [google.rpc.RetryInfo: { 1: { 1: 31557600000 } }] }
  restores: { is: Unavailable, retry_after_ms: 31557600000000 }
a negative delay is none:
  status: { code: 10, details: [google.rpc.RetryInfo: { 1: { 1: -1 } }] }
  restores: { is: Conflict }
each standard detail has its home:
  status:
    code: 7
    message: No.
    details:
      - google.rpc.RequestInfo: { 1: r-1 }
      - google.rpc.Help: { 1: [{ 1: First., 2: "https://example.com/1" }, { 1: Second. }] }
      - google.rpc.LocalizedMessage: { 1: de, 2: Nein. }
      - google.rpc.DebugInfo: { 1: [a, b], 2: row 7 }
      - google.rpc.ResourceInfo: { 1: bucket, 2: b-7 }
  restores:
    is: Forbidden
    message: Nein.
    correlation_id: r-1
    hint: First.
    help_url: https://example.com/1
    context: { detail: row 7, stack_entries: [a, b] }
    details: { google.rpc.ResourceInfo: { resourceType: bucket, resourceName: b-7 } }
violations of three kinds add up:
  status:
    code: 3
    details:
      - google.rpc.BadRequest: { 1: { 1: sku, 2: Too long., 3: LONG } }
      - google.rpc.PreconditionFailure: { 1: { 1: TERMS, 2: user, 3: Not accepted. } }
      - google.rpc.QuotaFailure: { 1: { 2: Used up., 4: reads, 5: PerMinute } }
  restores:
    is: BadRequest
    violations:
      - { field: sku, description: Too long., code: LONG }
      - { field: user, description: Not accepted., code: TERMS }
      - { field: reads, description: Used up., code: PerMinute }
an ErrorDescription is restored as it is:
  status:
    code: 3
    details:
      - google.rpc.ErrorInfo: *declared
      - errwire.v1.ErrorDescription: &whole { is: BadRequest, status: 422, code: WHOLE, causes: [{ is: suite/PLAIN }] }
  restores: *whole
an ErrorDescription of another code is passed over:
  status:
    code: 3
    message: m
    details: [google.rpc.ErrorInfo: *declared, errwire.v1.ErrorDescription: { is: NotFound }]
  restores: *typed
