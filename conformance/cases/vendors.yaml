# Responses as GraphQL servers, API vendors and frameworks shape them, and errors that a catalog declares for them.
$each: { catalogs: [suite, other] }
a code and a message under error:
  response:
    status: 402
    body: { "error": { "code": "card_declined", "message": "No funds." } }
  restores: { is: FailedPrecondition, status: 402, code: card_declined, message: No funds. }
a Kratos error restores as the class for its reason:
  response:
    status: 404
    body: { "code": 404, "reason": "ORDER_NOT_FOUND", "message": "没有订单", "metadata": { "orderId": "7" } }
  restores: { is: suite/ORDER_NOT_FOUND, message: 没有订单, details: { orderId: "7" } }
a Conjure error restores as the class for its whole name, in any domain:
  response:
    status: 409
    body:
      {
        "errorCode": "CONFLICT",
        "errorName": "Shop:SeatTaken",
        "errorInstanceId": "i-1",
        "parameters": { "row": "12" },
      }
  catalogs: [imported]
  restores: { is: "imported/Shop:SeatTaken", message: Row 12 is taken., correlation_id: i-1, details: { row: 12 } }
a Conjure error restores as the class for its namespace and name:
  response:
    status: 404
    body: { "errorCode": "NOT_FOUND", "errorName": "suite:PLAIN", "errorInstanceId": "i-1", "parameters": {} }
  restores: { is: suite/PLAIN, correlation_id: i-1 }
a Conjure error of another namespace is not that class:
  response:
    status: 409
    body: { "errorCode": "CONFLICT", "errorName": "Air:SeatTaken", "parameters": { "row": "12" } }
  catalogs: [imported]
  restores: { is: Conflict, domain: Air, code: SeatTaken, details: { row: "12" } }
GraphQL has the code in extensions, and its stack and its data are no details:
  response:
    status: 500
    body:
      {
        "data": { "me": 1 },
        "errors":
          [
            {
              "message": "Broke",
              "path": ["seat", 0],
              "extensions": { "code": "DB_DOWN", "stacktrace": ["at f"], "shard": 2 },
            },
          ],
      }
  restores:
    is: Internal
    code: DB_DOWN
    message: Broke
    details: { path: [seat, 0], shard: 2 }
    context: { data: { me: 1 }, stacktrace: [at f] }
GraphQL's usual codes give the category where the status is a success:
  response:
    status: 200
    body: { "data": null, "errors": [{ "message": "Sign in", "extensions": { "code": "UNAUTHENTICATED" } }] }
  restores: { is: Unauthorized, code: UNAUTHENTICATED, message: Sign in }
the first of GraphQL's errors speaks, and all are violations:
  response:
    status: 400
    body:
      {
        "errors":
          [
            { "message": "No field a", "extensions": { "code": "A" } },
            { "message": "No field b", "path": ["x", 1], "extensions": { "code": "B" } },
          ],
      }
  restores:
    is: BadRequest
    code: A
    message: No field a
    violations: [{ description: No field a, code: A }, { field: "x[1]", description: No field b, code: B }]
errwire's description in a GraphQL error is restored as it is:
  response:
    status: 200
    body:
      {
        "errors":
          [
            { "message": "Other" },
            {
              "message": "Gone",
              "extensions":
                {
                  "errwire":
                    {
                      "category": "NotFound",
                      "status": 404,
                      "domain": "suite",
                      "code": "ORDER_NOT_FOUND",
                      "message": "Gone",
                      "retryable": false,
                      "details": { "orderId": "7" },
                    },
                },
            },
          ],
      }
  restores: { is: suite/ORDER_NOT_FOUND, message: Gone, details: { orderId: "7" } }
errwire's description in a tRPC error is restored as it is:
  response:
    status: 400
    body:
      {
        "error":
          {
            "message": "m",
            "code": -32600,
            "data":
              {
                "code": "BAD_REQUEST",
                "httpStatus": 400,
                "errwire":
                  { "category": "Conflict", "status": 423, "code": "HELD", "message": "m", "retryable": false },
              },
          },
      }
  restores: { is: Conflict, status: 423, code: HELD, message: m }
errwire's description is found in a tRPC batch under superjson:
  response:
    status: 207
    body:
      [
        { "result": { "data": 1 } },
        {
          "error":
            {
              "json":
                {
                  "message": "m",
                  "data":
                    {
                      "errwire":
                        {
                          "category": "NotFound",
                          "status": 404,
                          "domain": "suite",
                          "code": "PLAIN",
                          "message": "m",
                          "retryable": false,
                        },
                    },
                },
            },
        },
      ]
  restores: { is: suite/PLAIN, message: m }
tRPC's own error has its code in data, and its stack is no detail:
  response:
    status: 404
    body:
      {
        "error":
          {
            "json":
              {
                "message": "No seat",
                "code": -32004,
                "data": { "code": "NO_SEAT", "httpStatus": 404, "stack": "at f", "path": "seat.get" },
              },
          },
      }
  restores: { is: NotFound, code: NO_SEAT, message: No seat, details: { path: seat.get }, context: { stack: at f } }
OData before version 4 names the message's language:
  response:
    status: 403
    body: { "odata.error": { "code": "Denied", "message": { "lang": "en", "value": "Not yours" }, "requestId": "o-1" } }
  restores: { is: Forbidden, code: Denied, message: Not yours, correlation_id: o-1 }
OData 4 and Azure list field errors as details, and the inner error is debug data:
  response:
    status: 400
    body:
      {
        "error":
          {
            "code": "BadArgument",
            "message": "Check",
            "details": [{ "code": "Null", "target": "legs/0", "message": "is null" }],
            "innerError": { "request-id": "o-2" },
          },
      }
  restores:
    is: BadRequest
    code: BadArgument
    message: Check
    correlation_id: o-2
    violations: [{ field: legs/0, description: is null, code: "Null" }]
    context: { innerError: { request-id: o-2 } }
Kubernetes has field errors and a delay in its details:
  response:
    status: 422
    body:
      {
        "kind": "Status",
        "apiVersion": "v1",
        "metadata": {},
        "status": "Failure",
        "reason": "Invalid",
        "message": "Not valid",
        "code": 422,
        "details":
          {
            "name": "web",
            "retryAfterSeconds": 2,
            "causes": [{ "reason": "FieldValueRequired", "message": "Needed", "field": "spec.ports[0].port" }],
          },
      }
  restores:
    is: BadRequest
    status: 422
    code: Invalid
    message: Not valid
    retryable: true
    retry_after_ms: 2000
    details: { name: web }
    violations: [{ field: "spec.ports[0].port", description: Needed, code: FieldValueRequired }]
Elasticsearch's reason is the message, however short:
  response:
    status: 500
    body:
      {
        "error": { "type": "shard_failure", "reason": "closed", "index": "seats", "root_cause": [{ "type": "io" }] },
        "status": 500,
      }
  restores:
    {
      is: Internal,
      code: shard_failure,
      message: closed,
      details: { index: seats },
      context: { root_cause: [{ type: io }] },
    }
the first of several errors speaks, and none is lost:
  response:
    status: 404
    body: { "errors": [{ "code": 70, "message": "No zone" }, { "code": 71, "message": "No route" }] }
  restores:
    is: NotFound
    code: "70"
    message: No zone
    violations: [{ description: No zone, code: "70" }, { description: No route, code: "71" }]
a body may be a list of errors:
  response:
    status: 400
    body:
      [
        { "errorCode": "MISSING", "message": "Needed", "fields": ["Name"] },
        { "errorCode": "LONG", "message": "Too long", "fields": [] },
      ]
  restores:
    is: BadRequest
    code: MISSING
    message: Needed
    violations: [{ field: Name, description: Needed, code: MISSING }, { description: Too long, code: LONG }]
an error's detail need not be a text:
  response:
    status: 401
    body: { "errors": [{ "code": "DENIED", "message": "Log in", "detail": [{ "Action": "pull" }] }] }
  restores: { is: Unauthorized, code: DENIED, message: Log in, details: { detail: [{ Action: pull }] } }
errors may be one sentence:
  response:
    status: 404
    body: { "errors": "No such shop" }
  restores: { is: NotFound, message: No such shop }
an error may stand under a name of its own:
  response:
    status: 409
    body: { "Response": { "Error": { "Code": "Busy.Disk", "Message": "In use" }, "RequestId": "t-1" } }
  restores: { is: Conflict, code: Busy.Disk, message: In use, correlation_id: t-1 }
a word in id is a code, and a random ID is not:
  response:
    status: 404
    body: { "id": "no_droplet", "message": "Gone", "name": "a b" }
  restores: { is: NotFound, code: no_droplet, message: Gone, details: { name: a b } }
JSON-RPC's small numbers are not gRPC's:
  response:
    status: 400
    body: { "jsonrpc": "2.0", "error": { "code": 3, "message": "Reverted" } }
  restores: { is: BadRequest, code: "3", message: Reverted, details: { jsonrpc: "2.0" } }
where Laravel's exception was thrown is no detail:
  response:
    status: 500
    body: { "message": "No table", "exception": "QueryException", "file": "/srv/Db.php", "line": 7 }
  restores: { is: Internal, message: No table, context: { exception: QueryException, file: /srv/Db.php, line: 7 } }
of two spellings of a name the later in the alphabet counts, whichever came first:
  response:
    status: 400
    body: { "message": "lower", "Message": "upper" }
  restores: { is: BadRequest, message: lower, details: { Message: upper } }
a number past 2^53 stays exact, and ill-formed text is mended:
  response:
    status: 400
    body: "{\"code\": 9007199254740993, \"message\": \"a\uE000b\", \"ratio\": 1e999}"
  restores: { is: BadRequest, code: "9007199254740993", message: "a\uFFFDb", details: { ratio: Infinity } }
JSON that names no error is kept in the context:
  response:
    status: 503
    body: { "ok": false }
  restores: { is: Unavailable, context: { body: '{"ok":false}' } }
a page gives an error by status:
  response: { status: 502, headers: { Content-Type: text/html }, body: <h1>Bad Gateway</h1> }
  restores: { is: FailedInvocation, context: { body: <h1>Bad Gateway</h1>, content_type: text/html } }
a body past a limit gives an error by status, and says why:
  response: { status: 404, body: { message: m, deep: { $nest: 40, end: 1 } } }
  restores: { is: NotFound, context: { body: $present, unreadable: { $contains: 32 levels } } }
