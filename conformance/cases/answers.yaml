# What a boundary answers to a request over HTTP.
$each: { audience: public, request: { headers: { X-Request-Id: r-1 } } }
a declared error gets its status, its public view and errwire's headers:
  raise: { is: suite/ORDER_NOT_FOUND, details: { orderId: "7" }, context: { shard: 1 }, causes: [{ foreign: private }] }
  answers:
    status: 404
    headers:
      content-type: application/json
      x-request-id: r-1
      x-error-code: suite/ORDER_NOT_FOUND
      cache-control: no-store
      x-content-type-options: nosniff
      vary: { $starts: Accept }
      # The domain has one language.
      content-language: $any
    body: { is: suite/ORDER_NOT_FOUND, message: Order 7 was not found., details: { orderId: "7" }, correlation_id: r-1 }
a foreign error tells the public nothing:
  raise: { foreign: private }
  answers: { status: 500, body: { is: Unknown, correlation_id: r-1 } }
the internal audience gets the causes:
  raise: { is: suite/PLAIN, causes: [{ foreign: private }] }
  audience: internal
  answers: { status: 404, body: { code: PLAIN, causes: [{ message: private, $open: true }], $open: true } }
an error's own correlation ID stays:
  raise: { is: suite/PLAIN, correlation_id: own }
  answers: { headers: { x-request-id: own, $open: true }, body: { is: suite/PLAIN, correlation_id: own } }
an ID of spaces leaves the header to the request's:
  raise: { is: suite/PLAIN, correlation_id: " " }
  answers: { headers: { x-request-id: r-1, $open: true } }
the ID may come in the query:
  raise: { is: suite/PLAIN }
  request: { path: /orders?correlation_id=q%201 }
  answers: { body: { is: suite/PLAIN, correlation_id: q 1 } }
the ID may come in traceparent:
  raise: { is: suite/PLAIN }
  request: { headers: { traceparent: 00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01 } }
  answers: { body: { is: suite/PLAIN, correlation_id: 4bf92f3577b34da6a3ce929d0e0e4736 } }
a broken escape in the query stays as text:
  raise: { is: suite/PLAIN }
  request: { path: /orders?correlation_id=a%2Fb+50% }
  answers: { body: { is: suite/PLAIN, correlation_id: a/b 50% } }
a traceparent of the version ff gives no ID:
  raise: { is: suite/PLAIN }
  request: { headers: { traceparent: ff-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01 } }
  answers: &random { body: { is: suite/PLAIN, correlation_id: { $contains: "-4" } } }
a traceparent that is cut short gives no ID:
  raise: { is: suite/PLAIN }
  request: { headers: { traceparent: 00-4bf92f3577b34da6a3ce929d0e0e4736-x } }
  answers: *random
a delay is rounded up to seconds:
  raise: { is: TooManyRequests, retry_after_ms: 1001 }
  answers: { status: 429, headers: { retry-after: "2", $open: true } }
a 401 has a challenge:
  raise: { is: Unauthorized }
  answers: { status: 401, headers: { www-authenticate: Bearer realm="api", $open: true } }
no free text gets into a header:
  raise: { is: Conflict, code: "a/b c\r\n界%" }
  answers: { headers: { x-error-code: a%2Fb%20c%0D%0A%E7%95%8C%25, $open: true } }
the message is in the caller's language:
  raise: { is: other/DECLINED, details: { amount: { $int64: "5" } } }
  request: { headers: { Accept-Language: "fr;q=0.9, de-AT" } }
  answers:
    status: 402
    headers: { content-language: de, vary: "Accept, Accept-Language", $open: true }
    body: { message: Die Zahlung über 5 wurde abgelehnt., $open: true }
a language may have an underscore:
  raise: { is: other/DECLINED, details: { amount: { $int64: "5" } } }
  request: { headers: { Accept-Language: de_AT } }
  answers: { headers: { content-language: de, $open: true } }
a dependency's error is kept from the public:
  raise: &theirs { restored: { is: Unauthorized, domain: partner, code: BAD_KEY, correlation_id: theirs } }
  answers:
    status: 502
    headers: { www-authenticate: $absent, $open: true }
    body: { is: FailedInvocation, domain: errwire, code: DOWNSTREAM_ERROR, message: $present, correlation_id: theirs }
a dependency's error of a forwarded domain goes out as itself:
  raise: *theirs
  options: { forward: [partner] }
  answers: { status: 401, body: { is: Unauthorized, domain: partner, code: BAD_KEY, correlation_id: theirs } }
Accept may ask for a problem document:
  raise: { is: suite/PLAIN }
  request: { headers: { X-Request-Id: r-1, Accept: "application/json;q=0.5, application/problem+json" } }
  answers:
    headers: { content-type: application/problem+json, $open: true }
    body:
      {
        is: suite/PLAIN,
        type: "about:blank",
        title: Not Found,
        detail: Nothing is here.,
        message: $absent,
        correlation_id: r-1,
      }
the format google has the standard details:
  raise: &full
    is: BadRequest
    domain: shop
    code: NOT_VALID
    message: Check it.
    hint: Read this.
    help_url: https://example.com/a b界
    retry_after_ms: 1500
    details: { max: 7, tags: [a] }
    violations:
      - { field: to, description: is empty, code: EMPTY }
      - { field: to, description: "", code: SHORT }
      - { field: "", description: is late, code: "" }
  options: { format: google }
  answers:
    status: 400
    headers: { content-type: application/json, x-error-code: shop/NOT_VALID, vary: $absent, $open: true }
    body:
      error:
        code: 400
        message: Check it.
        status: INVALID_ARGUMENT
        details:
          - "@type": type.googleapis.com/google.rpc.ErrorInfo
            reason: NOT_VALID
            domain: shop
            metadata: { max: "7", tags: '["a"]' }
          - { "@type": type.googleapis.com/google.rpc.RetryInfo, retryDelay: 1.500s }
          - { "@type": type.googleapis.com/google.rpc.RequestInfo, requestId: r-1 }
          - "@type": type.googleapis.com/google.rpc.Help
            links: [{ description: Read this., url: "https://example.com/a b界" }]
          - "@type": type.googleapis.com/google.rpc.BadRequest
            fieldViolations:
              [
                { field: to, description: is empty, reason: EMPTY },
                { field: to, reason: SHORT },
                { description: is late },
              ]
the format google has a quota's violations without codes:
  raise: { is: TooManyRequests, violations: [{ field: reads, description: used up, code: X }] }
  options: { format: google }
  answers:
    body:
      error:
        $open: true
        status: RESOURCE_EXHAUSTED
        details:
          - { "@type": type.googleapis.com/google.rpc.ErrorInfo, reason: TOO_MANY_REQUESTS }
          - $present
          - {
              "@type": type.googleapis.com/google.rpc.QuotaFailure,
              violations: [{ subject: reads, description: used up }],
            }
the format kratos has the details as strings:
  raise: *full
  options: { format: kratos }
  answers: { body: { code: 400, reason: NOT_VALID, message: Check it., metadata: { max: "7", tags: '["a"]' } } }
the format envelope has one text for each field:
  raise: *full
  options: { format: envelope }
  answers:
    body:
      code: NOT_VALID
      message: Check it.
      trace_id: r-1
      retryable: false
      retry_after: 1.500s
      details: { max: 7, tags: [a], fields: { to: is empty; SHORT, "": is late } }
the format oauth2 has an escaped link:
  raise: *full
  options: { format: oauth2 }
  answers:
    body:
      error: NOT_VALID
      error_description: Check it.
      error_uri: https://example.com/a%20b%E7%95%8C
      details: { max: 7, tags: [a] }
      trace_id: r-1
the format oauth2 has only the characters that its RFC allows:
  raise: { is: BadRequest, message: "Für \"é\" e\u0301\n\\ … ﬁ 界😀한" }
  options: { format: oauth2 }
  answers: { body: { error: BAD_REQUEST, error_description: "Fur 'e' e ? ... fi ???", trace_id: r-1 } }
another format carries the mark among the details:
  raise: { is: payments/HOLDER_REFUSED, details: { orderId: "7", holder: Ana } }
  options: { format: envelope }
  needs: [records, masking]
  answers: { body: { details: { orderId: "7", holder: Ana, errwire-sensitive: holder }, $open: true } }
another format tells the public nothing of a foreign error:
  raise: { foreign: private }
  options: { format: kratos }
  answers: { body: { code: 500, reason: UNKNOWN, message: An unknown error occurred., metadata: {} } }
