# Responses in the formats of other systems.
$each: { catalogs: [] }
a problem's type is the code, and its extensions are details:
  response:
    status: 409
    headers: { content-type: Application/Problem+JSON; charset=UTF-8 }
    body:
      {
        "type": "urn:seat-taken",
        "title": "Seat taken",
        "detail": "12A is taken",
        "status": 409,
        "instance": "/b/7",
        "seat": "12A",
      }
  restores:
    is: Conflict
    code: urn:seat-taken
    message: 12A is taken
    details: { title: Seat taken, instance: /b/7, seat: 12A }
a problem's field errors have paths from pointers and names:
  response:
    status: 422
    headers: { content-type: application/problem+json }
    body: { "errors": [{ "pointer": "#/legs/0/a~1b%20c", "detail": "is past" }, { "name": "age", "reason": "is low" }] }
  restores:
    is: BadRequest
    status: 422
    violations: [{ field: "legs[0].a/b c", description: is past }, { field: age, description: is low }]
ASP.NET has a map of field errors, a trace ID and debug data:
  response:
    status: 400
    body:
      {
        "title": "Not valid",
        "status": 400,
        "traceId": "t-1",
        "errors": { "$.legs[0].to": ["is empty", "is short"] },
        "exception": { "path": "/x" },
      }
  restores:
    is: BadRequest
    message: Not valid
    correlation_id: t-1
    context: { exception: { path: /x } }
    violations: [{ field: "legs[0].to", description: is empty }, { field: "legs[0].to", description: is short }]
Spring's problem has no type, so a code of its own counts:
  response:
    status: 404
    body:
      {
        "type": "about:blank",
        "title": "Not Found",
        "status": 404,
        "detail": "No flight",
        "code": "NO_FLIGHT",
        "properties": { "flight": 9 },
      }
  restores: { is: NotFound, code: NO_FLIGHT, message: No flight, details: { flight: 9 } }
Spring Boot's reason phrase is no code:
  response:
    status: 403
    body:
      {
        "status": 403,
        "error": "Forbidden",
        "path": "/seats",
        "trace": "java.lang.X",
        "errors": [{ "field": "to", "defaultMessage": "is empty", "code": "NotBlank" }],
      }
  restores:
    is: Forbidden
    message: Forbidden
    details: { path: /seats }
    context: { trace: java.lang.X }
    violations: [{ field: to, description: is empty, code: NotBlank }]
Google's error may stand in an array, and its status names the category:
  response:
    status: 400
    body:
      [
        {
          "error":
            {
              "code": 400,
              "message": "Not yet",
              "status": "FAILED_PRECONDITION",
              "details":
                [
                  {
                    "@type": "type.googleapis.com/google.rpc.ErrorInfo",
                    "reason": "TERMS",
                    "domain": "air.example",
                    "metadata": { "v": "2" },
                  },
                  {
                    "@type": "type.googleapis.com/google.rpc.PreconditionFailure",
                    "violations": [{ "type": "TOS", "subject": "user", "description": "sign" }],
                  },
                  {
                    "@type": "type.googleapis.com/google.rpc.Help",
                    "links": [{ "description": "Read this", "url": "https://air.example/t" }],
                  },
                  { "@type": "type.googleapis.com/air.Extra", "gate": 4 },
                ],
            },
        },
      ]
  restores:
    is: FailedPrecondition
    domain: air.example
    code: TERMS
    message: Not yet
    details: { v: "2", air.Extra: { gate: 4 } }
    hint: Read this
    help_url: https://air.example/t
    violations: [{ field: user, description: sign, code: TOS }]
Google's first version has the reason in a list:
  response:
    status: 403
    body:
      {
        "error":
          {
            "code": 403,
            "message": "Over the limit",
            "errors": [{ "domain": "usageLimits", "reason": "dailyLimit", "message": "Over the limit" }],
          },
      }
  restores: { is: Forbidden, code: dailyLimit, message: Over the limit }
grpc-gateway's code names the category, and its fields may be in snake case:
  response:
    status: 409
    body:
      {
        "code": 6,
        "error": "Booked",
        "message": "Booked",
        "details": [{ "@type": "type.googleapis.com/google.rpc.RetryInfo", "retry_delay": "1.1s" }],
      }
  restores: { is: AlreadyExists, message: Booked, retry_after_ms: 1100, retryable: true }
a stream of grpc-gateway has the Status under error:
  response:
    status: 400
    body: { "error": { "code": 11, "message": "Past the end", "details": [] } }
  restores: { is: OutOfRange, message: Past the end }
Connect's details are read from their bytes, not from debug:
  response:
    status: 409
    body:
      {
        "code": "already_exists",
        "message": "Booked",
        "details":
          [
            { "type": "google.rpc.ErrorInfo", "value": "CgRTRUFUEgNhaXI", "debug": { "reason": "WRONG" } },
            { "type": "google.rpc.RetryInfo", "value": "not base64!" },
          ],
      }
  restores: { is: AlreadyExists, domain: air, code: SEAT, message: Booked }
Connect spells canceled with one l, and may leave the message out:
  response:
    status: 408
    body: { "code": "canceled" }
  restores: { is: Cancelled, status: 408, code: canceled }
Twirp has codes of its own, and the cause in meta is debug data:
  response:
    status: 500
    body: { "code": "dataloss", "msg": "Torn page", "meta": { "page": "4", "cause": "*fs.PathError" } }
  restores:
    is: DataLoss
    code: dataloss
    message: Torn page
    details: { page: "4" }
    context: { cause: "*fs.PathError" }
Kratos' reason is the code:
  response:
    status: 404
    body: { "code": 404, "reason": "NoFlight", "message": "没有航班", "metadata": { "flight": "9" } }
  restores: { is: NotFound, code: NoFlight, message: 没有航班, details: { flight: "9" } }
Kratos' status is no code:
  response:
    status: 503
    body: { "code": 503, "reason": "", "message": "Draining" }
  restores: { is: Unavailable, message: Draining }
Conjure's namespace is the domain, and its code the category:
  response:
    status: 500
    body:
      {
        "errorCode": "FAILED_PRECONDITION",
        "errorName": "Air:Grounded",
        "errorInstanceId": "i-1",
        "parameters": { "tail": "N1" },
      }
  restores:
    is: FailedPrecondition
    status: 500
    domain: Air
    code: Grounded
    correlation_id: i-1
    details: { tail: N1 }
Conjure's custom codes go by the status:
  response:
    status: 400
    body: { "errorCode": "CUSTOM_CLIENT", "errorName": "Air:Odd", "errorInstanceId": "i-2", "parameters": {} }
  restores: { is: BadRequest, domain: Air, code: Odd, correlation_id: i-2 }
OAuth's error is the code, and an all-zero trace ID is none:
  response:
    status: 400
    body:
      {
        "error": "invalid_grant",
        "error_description": "Used twice",
        "error_uri": "https://id.example/e",
        "trace_id": "0000000000000000",
      }
  restores: { is: BadRequest, code: invalid_grant, message: Used twice, help_url: https://id.example/e }
a Bearer challenge completes a body that names no error:
  response:
    status: 403
    headers: { www-authenticate: 'Basic realm="a, b", bearer error="insufficient_scope", scope="seats:write"' }
    body: { "message": "Not for you" }
  restores: { is: Forbidden, code: insufficient_scope, message: Not for you, details: { scope: seats:write } }
the envelope has a Go duration, and its own word on retrying:
  response:
    status: 409
    body:
      {
        "code": "LOCKED",
        "message": "Wait",
        "trace_id": "t-2",
        "retryable": true,
        "retry_after": "2m0.25s",
        "details": { "by": "ana" },
      }
  restores:
    is: Conflict
    code: LOCKED
    message: Wait
    correlation_id: t-2
    retryable: true
    retry_after_ms: 120250
    details: { by: ana }
the envelope's fields are violations:
  response:
    status: 400
    body:
      {
        "code": "VALIDATION_FAILED",
        "message": "Check",
        "retryable": false,
        "details": { "fields": { "to": "is empty" } },
      }
  restores:
    is: BadRequest
    code: VALIDATION_FAILED
    message: Check
    violations: [{ field: to, description: is empty }]
one error of JSON:API speaks for the response:
  response:
    status: 404
    body:
      {
        "errors":
          [
            {
              "id": "e-1",
              "status": "404",
              "code": "no-flight",
              "detail": "No flight 9",
              "links": { "about": { "href": "https://air.example/e" } },
              "meta": { "flight": 9 },
            },
          ],
      }
  restores:
    is: NotFound
    code: no-flight
    message: No flight 9
    correlation_id: e-1
    help_url: https://air.example/e
    details: { flight: 9 }
several errors of JSON:API are violations:
  response:
    status: 400
    headers: { content-type: application/vnd.api+json }
    body:
      {
        "errors":
          [
            { "code": 7, "title": "Too long", "source": { "pointer": "/data/0/id" } },
            { "detail": "No such sort", "source": { "parameter": "sort" } },
          ],
      }
  restores:
    is: BadRequest
    violations: [{ field: "data[0].id", description: Too long, code: "7" }, { field: sort, description: No such sort }]
AWS names a shape with its namespace:
  response:
    status: 400
    headers: { x-amzn-requestid: a-1 }
    body:
      {
        "__type": "air.v1#ValidationException",
        "Message": "Check",
        "fieldList": [{ "path": "/legs/1", "message": "is empty" }],
      }
  restores:
    is: BadRequest
    code: ValidationException
    message: Check
    correlation_id: a-1
    violations: [{ field: "legs[1]", description: is empty }]
AWS's first header wins over the body:
  response:
    status: 429
    headers: { x-amzn-errortype: "Throttled:http://air.example/, Gateway" }
    body: { "message": "Slow down", "retryAfterSeconds": 2 }
  restores: { is: TooManyRequests, code: Throttled, message: Slow down, retry_after_ms: 2000 }
FastAPI's detail may be a text:
  response:
    status: 401
    body: { "detail": "Who are you" }
  restores: { is: Unauthorized, message: Who are you }
FastAPI's detail may be an object:
  response:
    status: 409
    body: { "detail": { "code": "TAKEN", "message": "Taken", "seat": "12A" } }
  restores: { is: Conflict, code: TAKEN, message: Taken, details: { seat: 12A } }
FastAPI's detail may list field errors:
  response:
    status: 422
    body: { "detail": [{ "loc": ["body", "legs", 0, "to"], "msg": "Field required", "type": "missing", "input": {} }] }
  restores:
    is: BadRequest
    status: 422
    violations: [{ field: "body.legs[0].to", description: Field required, code: missing }]
NestJS lists its findings as the message:
  response:
    status: 400
    body: { "statusCode": 400, "error": "Bad Request", "message": ["to is empty", "age is low"] }
  restores: { is: BadRequest, violations: [{ description: to is empty }, { description: age is low }] }
Fastify has a code beside the reason phrase:
  response:
    status: 413
    body:
      { "statusCode": 413, "code": "FST_ERR_CTP_BODY_TOO_LARGE", "error": "Payload Too Large", "message": "Too big" }
  restores: { is: BadRequest, status: 413, code: FST_ERR_CTP_BODY_TOO_LARGE, message: Too big }
other JSON is read by common names, in any letter case:
  response:
    status: 500
    body:
      {
        "ErrorCode": 1017,
        "ERROR_MESSAGE": "Broke",
        "Request-ID": "r-1",
        "StackTrace": "at x",
        "Details": { "a": 1 },
        "b": 2,
        "c": null,
      }
  restores:
    is: Internal
    code: "1017"
    message: Broke
    correlation_id: r-1
    details: { a: 1, b: 2 }
    context: { StackTrace: at x }
other JSON may nest its error, with more around it:
  response:
    status: 402
    body:
      {
        "error": { "type": "card", "code": "declined", "message": "Declined", "doc_url": "https://pay.example/d" },
        "request_id": "r-2",
      }
  restores:
    is: FailedPrecondition
    status: 402
    code: declined
    message: Declined
    correlation_id: r-2
    help_url: https://pay.example/d
    details: { type: card }
other JSON may list its one error:
  response:
    status: 404
    body: { "errors": [{ "code": 34, "message": "No page" }] }
  restores: { is: NotFound, code: "34", message: No page }
a sentence in error is the message:
  response:
    status: 400
    body: { "error": "The date is past" }
  restores: { is: BadRequest, message: The date is past }
a number that is not the status is a code, and another API's category is a detail:
  response:
    status: 400
    body: { "code": 3, "message": "Odd", "category": "VALIDATION_ERROR" }
  restores: { is: BadRequest, code: "3", message: Odd, details: { category: VALIDATION_ERROR } }
a Pip.Services description keeps its category:
  response:
    status: 500
    body:
      {
        "category": "NoFileAccess",
        "code": "READ",
        "message": "Locked",
        "details": null,
        "trace_id": "t-3",
        "cause": "None",
      }
  restores: { is: FileError, code: READ, message: Locked, correlation_id: t-3 }
