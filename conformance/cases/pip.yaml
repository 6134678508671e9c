# The two forms for Pip.Services, which have exactly nine members.
every member is written:
  forms: [pip]
  raise:
    is: suite/ORDER_NOT_FOUND
    details: { orderId: "42" }
    context: { shard: 7 }
    correlation_id: req-1
    causes: [{ foreign: no rows }]
  stack: true
  writes:
    type: OrderNotFoundError
    category: NotFound
    status: 404
    code: ORDER_NOT_FOUND
    message: Order 42 was not found.
    details: { orderId: "42" }
    correlation_id: req-1
    cause: no rows
    stack_trace: $present
an empty member is null:
  forms: [pip]
  raise: { is: suite/PLAIN }
  writes:
    &plain {
      type: PlainError,
      category: NotFound,
      status: 404,
      code: PLAIN,
      message: Nothing is here.,
      details: null,
      correlation_id: null,
      cause: null,
      stack_trace: null,
    }
pip4 says trace_id:
  forms: [pip4]
  raise: { is: suite/PLAIN, correlation_id: req-1 }
  writes: { <<: *plain, correlation_id: $absent, trace_id: req-1 }
the public gets no type, cause or stack:
  forms: [pip]
  audience: public
  stack: true
  raise: { is: suite/PLAIN, causes: [{ foreign: secret }] }
  writes: { <<: *plain, type: null }
each detail is a string:
  forms: [pip, pip4]
  raise: { is: BadRequest, details: { s: text, n: 1.5, b: true, z: null, l: [a, 1], o: { y: 1, x: 2 } } }
  writes:
    $open: true
    details: { s: text, n: "1.5", b: "true", z: "null", l: '["a",1]', o: '{"x":2,"y":1}' }
Forbidden is sent as Unauthorized:
  forms: [pip]
  raise: { is: Forbidden }
  writes: { $open: true, category: Unauthorized, status: 403 }
AlreadyExists is sent as Conflict:
  forms: [pip]
  raise: { is: AlreadyExists }
  writes: { $open: true, category: Conflict, status: 409 }
FailedPrecondition is sent as InvalidState:
  forms: [pip]
  raise: { is: FailedPrecondition }
  writes: { $open: true, category: InvalidState, status: 400 }
OutOfRange is sent as BadRequest:
  forms: [pip]
  raise: { is: OutOfRange }
  writes: { $open: true, category: BadRequest, status: 400 }
TooManyRequests is sent as NoResponse:
  forms: [pip]
  raise: { is: TooManyRequests }
  writes: { $open: true, category: NoResponse, status: 429 }
Timeout is sent as NoResponse:
  forms: [pip]
  raise: { is: Timeout }
  writes: { $open: true, category: NoResponse, status: 504 }
Unavailable is sent as NoResponse:
  forms: [pip]
  raise: { is: Unavailable }
  writes: { $open: true, category: NoResponse, status: 503 }
Cancelled is sent as NoResponse:
  forms: [pip]
  raise: { is: Cancelled }
  writes: { $open: true, category: NoResponse, status: 499 }
DataLoss is sent as Internal:
  forms: [pip]
  raise: { is: DataLoss }
  writes: { $open: true, category: Internal, status: 500 }
