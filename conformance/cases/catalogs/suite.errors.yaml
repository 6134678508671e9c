domain: suite
description: The errors that the conformance cases raise and restore.
errors:
  PLAIN:
    category: NotFound
    message: Nothing is here.
  ORDER_NOT_FOUND:
    category: NotFound
    message: Order {orderId} was not found.
    details:
      orderId: string
    context:
      shard: integer?
      since: timestamp?
      rowId: int64?
    aliases: [NO_SUCH_ORDER]
  SHARED_CODE:
    category: Conflict
    message: The suite has this code.
  SLOW_DOWN:
    category: Unavailable
    status: 429
    retryable: false
    retry_after_ms: 1500
    severity: warning
    hint: Wait, then try again.
    message: Too fast.
    details:
      limit: integer?
  LEDGER_BROKEN:
    category: DataLoss
    visibility: internal
    severity: critical
    retry_after_ms: 250
    hint: Call the operator.
    message: The ledger is broken.
    details:
      table: string?
  STORE_DOWN:
    category: Unavailable
    visibility: public
    message: The store is down.
  NAMESAKE:
    name: NotFoundError
    category: Conflict
    message: This class has a category's name.
  "0017":
    category: BadRequest
    message: ""
  A_STRING:
    category: BadRequest
    message: "<{value}>"
    details: { value: string }
  A_BOOLEAN:
    category: BadRequest
    message: "<{value}>"
    details: { value: boolean }
  AN_INTEGER:
    category: BadRequest
    message: "<{value}>"
    details: { value: integer }
  A_NUMBER:
    category: BadRequest
    message: "<{value}>"
    details: { value: number }
  AN_INT64:
    category: BadRequest
    message: "<{value}>"
    details: { value: int64 }
  A_TIMESTAMP:
    category: BadRequest
    message: "<{value}>"
    details: { value: timestamp }
  A_JSON:
    category: BadRequest
    message: "<{value}>"
    details: { value: json }
  AN_ENUM:
    category: BadRequest
    message: "<{value}>"
    details:
      value: { enum: [red, "NO", two words] }
  LISTS:
    category: BadRequest
    message: "<{strings}{numbers}{int64s}{times}{rows}>"
    details:
      strings: list<string>?
      numbers: list<number>?
      int64s: list<int64>?
      times: list<timestamp>?
      rows: list<list<integer>>?
  OPTIONALS:
    category: BadRequest
    message: "<{text}|{flag}|{count}|{ratio}|{id}|{at}|{extra}>"
    details:
      text: string?
      flag: boolean?
      count: integer?
      ratio: number?
      id: int64?
      at: timestamp?
      extra: json?
  AWKWARD_NAMES:
    category: BadRequest
    message: "{message} {name} {class} {self}"
    details:
      message: string
      name: string
      code: integer
      args: string
      from: string
      class: string
      type: string
      self: string
      status: boolean
      constructor: string
      __proto__: string
  AWKWARD_TEXT:
    category: BadRequest
    message: "{{{value}}} {{value}} \"\"\" '' `${{x}}` \\n 95% %s %(a)s $& */ 界 😀\nnext line {value}"
    description: Reads logs/*/today, and """ too.
    details: { value: string }
