# The field errors of other systems' responses.
$each: { catalogs: [] }
Django REST framework's fields keep their order, and one key stands for no field:
  response:
    status: 400
    body: { "name": ["is empty", "is short"], "age": ["is low"], "non_field_errors": ["do not agree"] }
  restores:
    is: BadRequest
    violations:
      - { field: name, description: is empty }
      - { field: name, description: is short }
      - { field: age, description: is low }
      - { description: do not agree }
fields may be nested, and may have the names of an error's members:
  response:
    status: 400
    body: { "message": ["is empty"], "legs": [{}, { "name": ["is taken"], "to": { "code": ["is unknown"] } }] }
  restores:
    is: BadRequest
    violations:
      - { field: message, description: is empty }
      - { field: "legs[1].name", description: is taken }
      - { field: "legs[1].to.code", description: is unknown }
a field's errors may have codes:
  response:
    status: 400
    body: { "to": [{ "message": "is empty", "code": "blank" }] }
  restores: { is: BadRequest, violations: [{ field: to, description: is empty, code: blank }] }
the errors of a list of objects have their places:
  response:
    status: 400
    body: [{}, { "to": ["is empty"] }]
  restores: { is: BadRequest, violations: [{ field: "[1].to", description: is empty }] }
keys that are indexes come first, and ascend:
  response: { status: 400, body: '{"errors": {"b": "1", "10": "2", "a": "3", "9": "4", "01": "5"}}' }
  restores:
    is: BadRequest
    violations:
      - { field: "[9]", description: "4" }
      - { field: "[10]", description: "2" }
      - { field: b, description: "1" }
      - { field: a, description: "3" }
      - { field: "[01]", description: "5" }
Rails' full messages are violations, and the first is the message:
  response:
    status: 422
    body: { "errors": ["To is empty", "Age is low"] }
  restores:
    is: BadRequest
    status: 422
    message: To is empty
    violations: [{ description: To is empty }, { description: Age is low }]
Rails' details have codes, and the rejected value is dropped:
  response:
    status: 422
    body: { "errors": { "email": [{ "error": "taken", "value": "a@example.com" }] } }
  restores: { is: BadRequest, status: 422, violations: [{ field: email, code: taken }] }
Laravel writes an index between dots:
  response:
    status: 422
    body: { "message": "Check", "errors": { "legs.0.to": ["is empty"] } }
  restores:
    { is: BadRequest, status: 422, message: Check, violations: [{ field: "legs[0].to", description: is empty }] }
PayPal's issue is the code, and its debug ID the correlation ID:
  response:
    status: 400
    body:
      {
        "name": "NOT_VALID",
        "message": "Check",
        "debug_id": "d-1",
        "details": [{ "field": "/legs/0/to", "value": "x", "issue": "TOO_SHORT", "description": "is short" }],
      }
  restores:
    is: BadRequest
    code: NOT_VALID
    message: Check
    correlation_id: d-1
    violations: [{ field: "legs[0].to", description: is short, code: TOO_SHORT }]
a sole field error speaks for a body that has no message:
  response:
    status: 400
    body: { "errors": [{ "category": "REQUEST", "code": "MISSING", "detail": "Needed", "field": "to" }] }
  restores:
    { is: BadRequest, code: MISSING, message: Needed, violations: [{ field: to, description: Needed, code: MISSING }] }
a field error does not speak for a body that has a message:
  response:
    status: 400
    body: { "message": "Check", "errors": [{ "code": "missing", "field": "to" }] }
  restores: { is: BadRequest, message: Check, violations: [{ field: to, code: missing }] }
the message may be a map of fields:
  response:
    status: 400
    body: { "message": { "path": ["is taken"] } }
  restores: { is: BadRequest, violations: [{ field: path, description: is taken }] }
an object with a message is one field's error, and _errors are those of the object:
  response:
    status: 400
    body:
      {
        "message": "Check",
        "errors":
          {
            "to": { "message": "Needed", "kind": "required", "path": "to" },
            "legs": { "0": { "_errors": [{ "code": "LONG", "message": "is long" }] } },
          },
      }
  restores:
    is: BadRequest
    message: Check
    violations:
      [{ field: to, description: Needed, code: required }, { field: "legs[0]", description: is long, code: LONG }]
errors that hold anything else stay whole:
  response:
    status: 400
    body: { "message": "Check", "errors": { "to": ["is empty"], "count": 2 } }
  restores: { is: BadRequest, message: Check, details: { errors: { to: [is empty], count: 2 } } }
9,999 errors in a list are violations:
  response: { status: 400, body: { message: Check, errors: { $list: 9999, of: e } } }
  restores: { is: BadRequest, message: Check, violations: { $list: 9999, of: { description: e } } }
more errors than that stay whole:
  response: { status: 400, body: { message: Check, errors: { $list: 10000, of: e } } }
  restores: { is: BadRequest, message: Check, details: { errors: { $list: 10000, of: e } } }
errors under a path of more than 256 bytes stay whole:
  response: { status: 400, body: { $join: ['{"message": "Check", "errors": {"', { $text: 86, of: 界 }, '": "e"}}'] } }
  restores: { is: BadRequest, message: Check, details: { errors: $present } }
