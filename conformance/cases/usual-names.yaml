# Bodies in no format of their own, which are read by the names that frameworks and APIs commonly use.
a map of field errors may stand under error:
  response: { status: 422, body: { "error": { "email": ["is taken"] } } }
  restores: { is: BadRequest, status: 422, violations: [{ field: email, description: is taken }] }
a list of errors inside error is no field:
  response: { status: 400, body: { "error": { "errors": ["Too late"] } } }
  restores: { is: BadRequest, message: Too late, violations: [{ description: Too late }] }
a stack inside error is no field:
  response: { status: 500, body: { "message": "Broke", "error": { "backtrace": ["at f"] } } }
  restores: { is: Internal, message: Broke, context: { backtrace: [at f] } }
error may list one error:
  response: { status: 400, body: { "Fault": { "Error": [{ "Message": "Name in use", "code": "6240" }] } } }
  restores: { is: BadRequest, code: "6240", message: Name in use }
error may list sentences:
  response: { status: 400, body: { "error": ["Too late", "Too dear"] } }
  restores:
    is: BadRequest
    message: Too late
    violations: [{ description: Too late }, { description: Too dear }]
    details: { error: [Too late, Too dear] }
a sole detail under errors is the message, and no field:
  response: { status: 404, body: { "errors": { "detail": "No such page" } } }
  restores: { is: NotFound, message: No such page }
a number in errorId is the code, and no correlation ID:
  response: { status: 409, body: { "errors": [{ "errorId": 25002, "message": "Listed already" }] } }
  restores: { is: Conflict, code: "25002", message: Listed already }
SCIM names the error in scimType:
  response: { status: 409, body: { "scimType": "uniqueness", "detail": "Taken", "status": "409" } }
  restores: { is: Conflict, code: uniqueness, message: Taken }
Hydra's description is the message:
  response: { status: 404, body: { "hydra:description": "No such book" } }
  restores: { is: NotFound, message: No such book }
ASP.NET's model state is field errors:
  response: { status: 400, body: { "Message": "Check", "ModelState": { "user.Name": ["Needed"] } } }
  restores: { is: BadRequest, message: Check, violations: [{ field: user.Name, description: Needed }] }
Zod's issues are field errors:
  response:
    status: 400
    body: { "error": { "name": "ZodError", "issues": [{ "code": "too_small", "path": ["a", 0], "message": "Low" }] } }
  restores: { is: BadRequest, code: ZodError, violations: [{ field: "a[0]", description: Low, code: too_small }] }
other issues are a detail:
  response: { status: 409, body: { "message": "Open", "issues": ["A-1"] } }
  restores: { is: Conflict, message: Open, details: { issues: [A-1] } }
errors inside details are field errors, and stay details:
  response:
    { status: 400, body: { "message": "Check", "details": { "errors": [{ "path": ["to"], "msg": "Needed" }] } } }
  restores:
    is: BadRequest
    message: Check
    violations: [{ field: to, description: Needed }]
    details: { errors: [{ path: [to], msg: Needed }] }
the request ID may stand in meta:
  response: { status: 403, body: { "error": { "code": "denied", "detail": "No" }, "meta": { "request_id": "r-1" } } }
  restores: { is: Forbidden, code: denied, message: "No", correlation_id: r-1, details: { request_id: r-1 } }
beside a status and a list of errors, type is the code:
  response:
    status: 400
    body:
      {
        "error": { "code": 400, "type": "not_valid", "message": "Check", "errors": [{ "field": "a", "message": "b" }] },
      }
  restores: { is: BadRequest, code: not_valid, message: Check, violations: [{ field: a, description: b }] }
