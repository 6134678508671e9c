# Responses in other systems' formats, and the descriptions that they stand for.
- name: a problem's type is the code, and its extensions are details
  status: 409
  headers: { content-type: Application/Problem+JSON; charset=UTF-8 }
  body: { type: "urn:seat-taken", title: Seat taken, detail: 12A is taken, status: 409, instance: /b/7, seat: 12A }
  gives:
    {
      category: Conflict,
      code: "urn:seat-taken",
      message: 12A is taken,
      details: { title: Seat taken, instance: /b/7, seat: 12A },
    }
- name: a problem's field errors have paths from pointers and names
  status: 422
  headers: { content-type: application/problem+json }
  body: { errors: [{ pointer: "#/legs/0/a~1b%20c", detail: is past }, { name: age, reason: is low }] }
  gives:
    {
      category: BadRequest,
      code: BAD_REQUEST,
      violations: [{ field: "legs[0].a/b c", description: is past }, { field: age, description: is low }],
    }
- name: ASP.NET has a map of field errors, a trace ID and debug data
  status: 400
  body:
    {
      title: Not valid,
      status: 400,
      traceId: t-1,
      errors: { "$.legs[0].to": [is empty, is short] },
      exception: { path: /x },
    }
  gives:
    {
      category: BadRequest,
      code: BAD_REQUEST,
      message: Not valid,
      correlation_id: t-1,
      context: { exception: { path: /x } },
      violations: [{ field: "legs[0].to", description: is empty }, { field: "legs[0].to", description: is short }],
    }
- name: Spring's problem has no type, so a code of its own counts
  status: 404
  body:
    {
      type: "about:blank",
      title: Not Found,
      status: 404,
      detail: No flight,
      code: NO_FLIGHT,
      properties: { flight: 9 },
    }
  gives: { category: NotFound, code: NO_FLIGHT, message: No flight, details: { flight: 9 } }
- name: Spring Boot's reason phrase is no code
  status: 403
  body:
    {
      status: 403,
      error: Forbidden,
      path: /seats,
      trace: "java.lang.X",
      errors: [{ field: to, defaultMessage: is empty, code: NotBlank }],
    }
  gives:
    {
      category: Forbidden,
      code: FORBIDDEN,
      message: Forbidden,
      details: { path: /seats },
      context: { trace: java.lang.X },
      violations: [{ field: to, description: is empty, code: NotBlank }],
    }
- name: Google's error may stand in an array, and its status names the category
  status: 400
  body:
    - error:
        code: 400
        message: Not yet
        status: FAILED_PRECONDITION
        details:
          - {
              "@type": type.googleapis.com/google.rpc.ErrorInfo,
              reason: TERMS,
              domain: air.example,
              metadata: { v: "2" },
            }
          - {
              "@type": type.googleapis.com/google.rpc.PreconditionFailure,
              violations: [{ type: TOS, subject: user, description: sign }],
            }
          - {
              "@type": type.googleapis.com/google.rpc.Help,
              links: [{ description: Read this, url: "https://air.example/t" }],
            }
          - { "@type": type.googleapis.com/air.Extra, gate: 4 }
  gives:
    {
      category: FailedPrecondition,
      domain: air.example,
      code: TERMS,
      message: Not yet,
      details: { v: "2", air.Extra: { gate: 4 } },
      hint: Read this,
      help_url: "https://air.example/t",
      violations: [{ field: user, description: sign, code: TOS }],
    }
- name: Google's first version has the reason in a list
  status: 403
  body:
    {
      error:
        {
          code: 403,
          message: Over the limit,
          errors: [{ domain: usageLimits, reason: dailyLimit, message: Over the limit }],
        },
    }
  gives: { category: Forbidden, code: dailyLimit, message: Over the limit }
- name: grpc-gateway's code names the category, and its fields may be in snake case
  status: 409
  body:
    {
      code: 6,
      error: Booked,
      message: Booked,
      details: [{ "@type": type.googleapis.com/google.rpc.RetryInfo, retry_delay: 1.1s }],
    }
  gives: { category: AlreadyExists, code: ALREADY_EXISTS, message: Booked, retry_after_ms: 1100 }
- name: a stream of grpc-gateway has the Status under error
  status: 400
  body: { error: { code: 11, message: Past the end, details: [] } }
  gives: { category: OutOfRange, code: OUT_OF_RANGE, message: Past the end }
- name: Connect's details are read from their bytes, not from debug
  status: 409
  body:
    code: already_exists
    message: Booked
    details:
      - { type: google.rpc.ErrorInfo, value: CgRTRUFUEgNhaXI, debug: { reason: WRONG } }
      - { type: google.rpc.RetryInfo, value: "not base64!" }
  gives: { category: AlreadyExists, domain: air, code: SEAT, message: Booked }
- name: Connect spells canceled with one l, and may leave the message out
  status: 408
  body: { code: canceled }
  gives: { category: Cancelled, code: canceled }
- name: Twirp has codes of its own, and the cause in meta is debug data
  status: 500
  body: { code: dataloss, msg: Torn page, meta: { page: "4", cause: "*fs.PathError" } }
  gives:
    {
      category: DataLoss,
      code: dataloss,
      message: Torn page,
      details: { page: "4" },
      context: { cause: "*fs.PathError" },
    }
- name: Kratos' reason is the code
  status: 404
  body: { code: 404, reason: NoFlight, message: 没有航班, metadata: { flight: "9" } }
  gives: { category: NotFound, code: NoFlight, message: 没有航班, details: { flight: "9" } }
- name: Kratos' status is no code
  status: 503
  body: { code: 503, reason: "", message: Draining }
  gives: { category: Unavailable, code: UNAVAILABLE, message: Draining, retryable: true }
- name: Conjure's namespace is the domain, and its code the category
  status: 500
  body: { errorCode: FAILED_PRECONDITION, errorName: "Air:Grounded", errorInstanceId: i-1, parameters: { tail: N1 } }
  gives: { category: FailedPrecondition, domain: Air, code: Grounded, correlation_id: i-1, details: { tail: N1 } }
- name: Conjure's custom codes go by the status
  status: 400
  body: { errorCode: CUSTOM_CLIENT, errorName: "Air:Odd", errorInstanceId: i-2, parameters: {} }
  gives: { category: BadRequest, domain: Air, code: Odd, correlation_id: i-2 }
- name: OAuth's error is the code, and an all-zero trace ID is none
  status: 400
  body:
    {
      error: invalid_grant,
      error_description: Used twice,
      error_uri: "https://id.example/e",
      trace_id: "0000000000000000",
    }
  gives: { category: BadRequest, code: invalid_grant, message: Used twice, help_url: "https://id.example/e" }
- name: a Bearer challenge completes a body that names no error
  status: 403
  headers: { www-authenticate: 'Basic realm="a, b", bearer error="insufficient_scope", scope="seats:write"' }
  body: { message: Not for you }
  gives: { category: Forbidden, code: insufficient_scope, message: Not for you, details: { scope: "seats:write" } }
- name: the envelope has a Go duration, and its own word on retrying
  status: 409
  body: { code: LOCKED, message: Wait, trace_id: t-2, retryable: true, retry_after: 2m0.25s, details: { by: ana } }
  gives:
    {
      category: Conflict,
      code: LOCKED,
      message: Wait,
      correlation_id: t-2,
      retryable: true,
      retry_after_ms: 120250,
      details: { by: ana },
    }
- name: the envelope's fields are violations
  status: 400
  body: { code: VALIDATION_FAILED, message: Check, retryable: false, details: { fields: { to: is empty } } }
  gives:
    {
      category: BadRequest,
      code: VALIDATION_FAILED,
      message: Check,
      violations: [{ field: to, description: is empty }],
    }
- name: one error of JSON:API speaks for the response
  status: 404
  body:
    {
      errors:
        [
          {
            id: e-1,
            status: "404",
            code: no-flight,
            detail: No flight 9,
            links: { about: { href: "https://air.example/e" } },
            meta: { flight: 9 },
          },
        ],
    }
  gives:
    {
      category: NotFound,
      code: no-flight,
      message: No flight 9,
      correlation_id: e-1,
      help_url: "https://air.example/e",
      details: { flight: 9 },
    }
- name: several errors of JSON:API are violations
  status: 400
  headers: { content-type: application/vnd.api+json }
  body:
    {
      errors:
        [
          { code: 7, title: Too long, source: { pointer: /data/0/id } },
          { detail: No such sort, source: { parameter: sort } },
        ],
    }
  gives:
    {
      category: BadRequest,
      code: BAD_REQUEST,
      violations:
        [{ field: "data[0].id", description: Too long, code: "7" }, { field: sort, description: No such sort }],
    }
- name: AWS names a shape with its namespace
  status: 400
  headers: { x-amzn-requestid: a-1 }
  body: { __type: "air.v1#ValidationException", Message: Check, fieldList: [{ path: /legs/1, message: is empty }] }
  gives:
    {
      category: BadRequest,
      code: ValidationException,
      message: Check,
      correlation_id: a-1,
      violations: [{ field: "legs[1]", description: is empty }],
    }
- name: AWS's first header wins over the body
  status: 429
  headers: { x-amzn-errortype: "Throttled:http://air.example/, Gateway" }
  body: { message: Slow down, retryAfterSeconds: 2 }
  gives: { category: TooManyRequests, code: Throttled, message: Slow down, retryable: true, retry_after_ms: 2000 }
- name: FastAPI's detail may be a text
  status: 401
  body: { detail: Who are you }
  gives: { category: Unauthorized, code: UNAUTHORIZED, message: Who are you }
- name: FastAPI's detail may be an object
  status: 409
  body: { detail: { code: TAKEN, message: Taken, seat: 12A } }
  gives: { category: Conflict, code: TAKEN, message: Taken, details: { seat: 12A } }
- name: FastAPI's detail may list field errors
  status: 422
  body: { detail: [{ loc: [body, legs, 0, to], msg: Field required, type: missing, input: {} }] }
  gives:
    {
      category: BadRequest,
      code: BAD_REQUEST,
      violations: [{ field: "body.legs[0].to", description: Field required, code: missing }],
    }
- name: NestJS lists its findings as the message
  status: 400
  body: { statusCode: 400, error: Bad Request, message: [to is empty, age is low] }
  gives:
    { category: BadRequest, code: BAD_REQUEST, violations: [{ description: to is empty }, { description: age is low }] }
- name: Fastify has a code beside the reason phrase
  status: 413
  body: { statusCode: 413, code: FST_ERR_CTP_BODY_TOO_LARGE, error: Payload Too Large, message: Too big }
  gives: { category: BadRequest, code: FST_ERR_CTP_BODY_TOO_LARGE, message: Too big }
- name: other JSON is read by common names, in any letter case
  status: 500
  body: { ErrorCode: 1017, ERROR_MESSAGE: Broke, Request-ID: r-1, StackTrace: at x, Details: { a: 1 }, b: 2, c: null }
  gives:
    {
      category: Internal,
      code: "1017",
      message: Broke,
      correlation_id: r-1,
      details: { a: 1, b: 2 },
      context: { StackTrace: at x },
    }
- name: other JSON may nest its error, with more around it
  status: 402
  body: { error: { type: card, code: declined, message: Declined, doc_url: "https://pay.example/d" }, request_id: r-2 }
  gives:
    {
      category: FailedPrecondition,
      code: declined,
      message: Declined,
      correlation_id: r-2,
      help_url: "https://pay.example/d",
      details: { type: card },
    }
- name: other JSON may list its one error
  status: 404
  body: { errors: [{ code: 34, message: No page }] }
  gives: { category: NotFound, code: "34", message: No page }
- name: a sentence in error is the message
  status: 400
  body: { error: The date is past }
  gives: { category: BadRequest, code: BAD_REQUEST, message: The date is past }
- name: a number that is not the status is a code, and another API's category is a detail
  status: 400
  body: { code: 3, message: Odd, category: VALIDATION_ERROR }
  gives: { category: BadRequest, code: "3", message: Odd, details: { category: VALIDATION_ERROR } }
- name: a Pip.Services description keeps its category
  status: 500
  body: { category: NoFileAccess, code: READ, message: Locked, details: null, trace_id: t-3, cause: None }
  gives: { category: FileError, code: READ, message: Locked, correlation_id: t-3 }
