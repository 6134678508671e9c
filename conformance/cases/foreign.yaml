# Descriptions without `retryable`, as Pip.Services writes them.
a Pip.Services description is read:
  forms: [json]
  given:
    {
      type: null,
      category: NotFound,
      status: 404,
      code: NO_ROW,
      message: No row.,
      details: { id: "7" },
      correlation_id: req-1,
      cause: no rows,
      stack_trace: null,
    }
  restores:
    is: NotFound
    code: NO_ROW
    message: No row.
    details: { id: "7" }
    correlation_id: req-1
    causes: [{ is: Unknown, message: no rows }]
trace_id and stack are read under their own names:
  forms: [json]
  given: { category: NotFound, trace_id: req-1, stack: at a }
  restores: &renamed { is: NotFound, correlation_id: req-1, stack_trace: at a }
  relays: *renamed
correlation_id wins over trace_id:
  forms: [json]
  given: { category: NotFound, correlation_id: ours, trace_id: theirs }
  restores: { is: NotFound, correlation_id: ours }
a trace_id that is no string is an unknown member:
  forms: [json]
  given: { category: NotFound, trace_id: 7 }
  relays: { is: NotFound, trace_id: 7 }
these spellings mean nothing in what errwire wrote:
  given: { is: NotFound, trace_id: req-1, stack: at a, name: NOT_FOUND }
  relays: same
a name that equals the code is dropped:
  forms: [json]
  given: { category: NotFound, code: NO_ROW, name: NO_ROW }
  relays: { is: NotFound, code: NO_ROW }
another name is kept:
  forms: [json]
  given: { category: NotFound, code: NO_ROW, name: RowError }
  relays: { is: NotFound, code: NO_ROW, name: RowError }
NoFileAccess is FileError:
  given: { category: NoFileAccess, status: 500 }
  restores: { is: FileError }
Application is Unknown:
  given: { category: Application, status: 500 }
  restores: { is: Unknown }
Python's None is no cause and no stack:
  given: { category: NotFound, cause: None, stack_trace: "NoneType: None\n" }
  restores: { is: NotFound }
a catalog's class completes the error:
  given: { category: NoResponse, status: 429, code: SLOW_DOWN, message: m, details: { limit: "10" } }
  restores: &completed { is: suite/SLOW_DOWN, message: m, details: { limit: 10 } }
  relays: *completed
a completed error keeps the advice that it came with:
  given: { code: SLOW_DOWN, hint: Theirs., retry_after_ms: 0 }
  restores: { is: suite/SLOW_DOWN, hint: Theirs., retry_after_ms: 0 }
a completed error is internal where the catalog says so:
  audience: public
  given: { code: LEDGER_BROKEN, message: secret }
  relays: { is: DataLoss, retry_after_ms: 250 }
an alias is completed to the class's code:
  given: { code: NO_SUCH_ORDER, message: m, details: { orderId: "42" } }
  relays: { is: suite/ORDER_NOT_FOUND, message: m, details: { orderId: "42" } }
every type is read from a string:
  given:
    code: OPTIONALS
    message: m
    details:
      { text: "1", flag: "true", count: "2", ratio: "0.5", id: "3", at: "2026-01-31T09:00:00+01:00", extra: '{"a":1}' }
  restores:
    is: suite/OPTIONALS
    message: m
    details:
      {
        text: "1",
        flag: true,
        count: 2,
        ratio: 0.5,
        id: { $int64: "3" },
        at: { $timestamp: "2026-01-31T08:00:00.000Z" },
        extra: { a: 1 },
      }
  relays:
    is: suite/OPTIONALS
    message: m
    details: { text: "1", flag: true, count: 2, ratio: 0.5, id: "3", at: "2026-01-31T08:00:00.000Z", extra: { a: 1 } }
a json detail that is the JSON text of a string stays as it is:
  given: { code: A_JSON, message: m, details: { value: '"quoted"' } }
  restores: { is: suite/A_JSON, message: m, details: { value: '"quoted"' } }
a json detail that is no JSON text stays as it is:
  given: { code: A_JSON, message: m, details: { value: "{oops" } }
  restores: { is: suite/A_JSON, message: m, details: { value: "{oops" } }
