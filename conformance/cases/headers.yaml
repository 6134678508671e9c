# What a response's headers add to its body.
$each: { catalogs: [suite] }
they give the class, the ID and the delay of a response without a body:
  response: { status: 404, headers: { X-Error-Code: suite/PLAIN, X-Request-Id: r-1, Retry-After: 7 } }
  restores: { is: suite/PLAIN, correlation_id: r-1, retry_after_ms: 7000 }
the body wins over them:
  response:
    status: 409
    headers: { X-Error-Code: suite/PLAIN, X-Request-Id: r-1, Retry-After: 7, X-Should-Retry: true }
    body: { "code": "OTHER", "message": "m", "trace_id": "b-1", "retry_after": "0s", "retryable": false }
  restores: { is: Conflict, code: OTHER, message: m, correlation_id: b-1, retry_after_ms: 0 }
any vendor's request ID is read:
  response: { status: 409, headers: { Acme-Request-Id: r-1 } }
  restores: &identified { is: Conflict, correlation_id: r-1 }
an ID's name may have no hyphen:
  response: { status: 409, headers: { x-acme-RequestId: r-1 } }
  restores: *identified
a debug ID is read:
  response: { status: 409, headers: { Acme-Debug-Id: r-1 } }
  restores: *identified
X-Correlation-Id comes before a vendor's ID:
  response: { status: 409, headers: { Request-Id: other, X-Correlation-Id: r-1 } }
  restores: *identified
a request ID comes before a trace ID:
  response: { status: 409, headers: { X-Trace-Id: other, X-Acme-Req-Id: r-1, CF-Ray: another } }
  restores: *identified
of two request IDs the one with the shorter name counts:
  response: { status: 409, headers: { X-Acme-Client-Request-Id: other, X-Acme-Request-Id: r-1 } }
  restores: *identified
an ID of zeros is passed over:
  response: { status: 409, headers: { X-Request-Id: "0000", Request-Id: r-1 } }
  restores: *identified
another header that ends in Id is no ID:
  response: { status: 409, headers: { X-Tenant-Id: t-1, X-Request-Id-Source: edge } }
  restores: { is: Conflict }
the lines of a header are joined:
  response: { status: 409, headers: { X-Request-Id: [a, b] } }
  restores: { is: Conflict, correlation_id: "a, b" }
well-formed bytes are UTF-8:
  response: { status: 409, headers: { X-Request-Id: "r-\xe7\x95\x8c" } }
  restores: { is: Conflict, correlation_id: r-界 }
any other bytes are Latin-1:
  response: { status: 409, headers: { X-Request-Id: "r-\xe9\xa0" } }
  restores: { is: Conflict, correlation_id: "r-é\u00a0" }
a delay makes a foreign error retryable:
  response: { status: 403, headers: { Retry-After: 60 } }
  restores: { is: Forbidden, retryable: true, retry_after_ms: 60000 }
a delay in milliseconds comes before one in seconds, and is rounded up:
  response: { status: 429, headers: { Retry-After: 1, Retry-After-Ms: 350.2 } }
  restores: { is: TooManyRequests, retry_after_ms: 351 }
a vendor's delay in milliseconds is read:
  response: { status: 429, headers: { X-Acme-Retry-After-Ms: 20 } }
  restores: { is: TooManyRequests, retry_after_ms: 20 }
a date counts from the response's own:
  response:
    status: 503
    headers: { Retry-After: "Sat, 31 Jan 2026 08:01:00 GMT", Date: "Sat Jan 31 08:00:00 2026" }
  restores: { is: Unavailable, retry_after_ms: 60000 }
a delay that cannot be read is none:
  response: { status: 403, headers: { Retry-After: soon, Retry-After-Ms: -1 } }
  restores: { is: Forbidden }
a header may say that a retry helps:
  response: { status: 529, headers: { X-Should-Retry: true } }
  restores: { is: Unknown, status: 529, retryable: true }
a header that says no retry helps wins over a delay and the category:
  response: { status: 429, headers: { Acme-Should-Retry: "False", Retry-After: 1 } }
  restores: { is: TooManyRequests, retryable: false, retry_after_ms: 1000 }
a catalog's word on retrying wins over a delay:
  response: { status: 429, headers: { X-Error-Code: suite/SLOW_DOWN, Retry-After: 2 } }
  restores: { is: suite/SLOW_DOWN, retry_after_ms: 2000 }
what errwire wrote keeps its own word on retrying:
  response:
    status: 409
    headers: { Retry-After: 2, X-Should-Retry: true }
    body: { "category": "Conflict", "status": 409, "code": "HELD", "message": "m", "retryable": false }
  restores: { is: Conflict, code: HELD, message: m, retry_after_ms: 2000 }
Azure's storage names the error in a header:
  response: { status: 404, headers: { x-ms-error-code: BlobNotFound, x-ms-request-id: r-1 } }
  restores: { is: NotFound, code: BlobNotFound, correlation_id: r-1 }
a Bearer challenge is the error of a response without a body:
  response:
    status: 401
    headers:
      { WWW-Authenticate: 'Negotiate abc==, Bearer error=invalid_token, error_description="a \"b\", c", Basic error=x' }
  restores: { is: Unauthorized, code: invalid_token, message: 'a "b", c' }
a challenge that names another error than the body says nothing:
  response:
    status: 401
    headers: { WWW-Authenticate: 'Bearer error="insufficient_scope", scope="pull"' }
    body: { "code": "DENIED", "message": "m" }
  restores: { is: Unauthorized, code: DENIED, message: m }
