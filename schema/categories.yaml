# The categories of the errwire protocol. Every runtime's table is generated from this file.
#
#   status, code, message, retryable   the defaults of an error of this category
#   grpc                               the gRPC code that it is sent with
#   from_grpc                          true where that gRPC code, alone, is read as this category
#   from_statuses                      the HTTP statuses that, alone, are read as this category;
#                                      any other 4xx is BadRequest, and anything else is Unknown
#   pip                                the category that Pip.Services is sent
grpc_codes:
  CANCELLED: 1
  UNKNOWN: 2
  INVALID_ARGUMENT: 3
  DEADLINE_EXCEEDED: 4
  NOT_FOUND: 5
  ALREADY_EXISTS: 6
  PERMISSION_DENIED: 7
  RESOURCE_EXHAUSTED: 8
  FAILED_PRECONDITION: 9
  ABORTED: 10
  OUT_OF_RANGE: 11
  UNIMPLEMENTED: 12
  INTERNAL: 13
  UNAVAILABLE: 14
  DATA_LOSS: 15
  UNAUTHENTICATED: 16
categories:
  Unknown:
    description: Nothing more is known about the failure.
    status: 500
    code: UNKNOWN
    message: An unknown error occurred.
    retryable: false
    grpc: UNKNOWN
    from_grpc: true
    from_statuses: []
    pip: Unknown
  Internal:
    description: A bug, or a broken invariant.
    status: 500
    code: INTERNAL
    message: An internal error occurred.
    retryable: false
    grpc: INTERNAL
    from_grpc: true
    from_statuses: [500]
    pip: Internal
  Misconfiguration:
    description: A setting is missing or wrong.
    status: 500
    code: MISCONFIGURATION
    message: The service is not configured correctly.
    retryable: false
    grpc: INTERNAL
    from_grpc: false
    from_statuses: []
    pip: Misconfiguration
  InvalidState:
    description: A component was used before it was opened, or after it was closed.
    status: 500
    code: INVALID_STATE
    message: The service is not ready for this operation.
    retryable: false
    grpc: INTERNAL
    from_grpc: false
    from_statuses: []
    pip: InvalidState
  FileError:
    description: A file could not be read or written.
    status: 500
    code: FILE_ERROR
    message: A file operation failed.
    retryable: false
    grpc: INTERNAL
    from_grpc: false
    from_statuses: []
    pip: FileError
  NoResponse:
    description: A dependency was called, and no answer came.
    status: 504
    code: NO_RESPONSE
    message: A dependency did not respond.
    retryable: true
    grpc: UNAVAILABLE
    from_grpc: false
    from_statuses: []
    pip: NoResponse
  FailedInvocation:
    description: A dependency answered with a failure.
    status: 502
    code: FAILED_INVOCATION
    message: A call to a dependency failed.
    retryable: false
    grpc: INTERNAL
    from_grpc: false
    from_statuses: [502]
    pip: FailedInvocation
  BadRequest:
    description: The request is wrong, whatever the state of the system.
    status: 400
    code: BAD_REQUEST
    message: The request is not valid.
    retryable: false
    grpc: INVALID_ARGUMENT
    from_grpc: true
    from_statuses: [400]
    pip: BadRequest
  Unauthorized:
    description: The caller's credentials are missing or not valid.
    status: 401
    code: UNAUTHORIZED
    message: Authentication is required.
    retryable: false
    grpc: UNAUTHENTICATED
    from_grpc: true
    from_statuses: [401]
    pip: Unauthorized
  NotFound:
    description: What the request names does not exist.
    status: 404
    code: NOT_FOUND
    message: The resource was not found.
    retryable: false
    grpc: NOT_FOUND
    from_grpc: true
    from_statuses: [404, 410]
    pip: NotFound
  Conflict:
    description: The request lost to a concurrent change.
    status: 409
    code: CONFLICT
    message: The request conflicts with another change.
    retryable: false
    grpc: ABORTED
    from_grpc: true
    from_statuses: [409]
    pip: Conflict
  Unsupported:
    description: The service does not offer this operation.
    status: 501
    code: UNSUPPORTED
    message: The operation is not supported.
    retryable: false
    grpc: UNIMPLEMENTED
    from_grpc: true
    from_statuses: [405, 501]
    pip: Unsupported
  Forbidden:
    description: The caller is known, and may not do this.
    status: 403
    code: FORBIDDEN
    message: Permission was denied.
    retryable: false
    grpc: PERMISSION_DENIED
    from_grpc: true
    from_statuses: [403]
    pip: Unauthorized
  AlreadyExists:
    description: What the request would create exists.
    status: 409
    code: ALREADY_EXISTS
    message: The resource already exists.
    retryable: false
    grpc: ALREADY_EXISTS
    from_grpc: true
    from_statuses: []
    pip: Conflict
  FailedPrecondition:
    description: The request is well formed, and the state of the system forbids it.
    status: 400
    code: FAILED_PRECONDITION
    message: A precondition was not met.
    retryable: false
    grpc: FAILED_PRECONDITION
    from_grpc: true
    from_statuses: [402, 412, 428]
    pip: InvalidState
  OutOfRange:
    description: The request reaches past the end of something.
    status: 400
    code: OUT_OF_RANGE
    message: A value is out of range.
    retryable: false
    grpc: OUT_OF_RANGE
    from_grpc: true
    from_statuses: [416]
    pip: BadRequest
  TooManyRequests:
    description: A rate limit or a quota is used up.
    status: 429
    code: TOO_MANY_REQUESTS
    message: There were too many requests.
    retryable: true
    grpc: RESOURCE_EXHAUSTED
    from_grpc: true
    from_statuses: [429]
    pip: NoResponse
  Timeout:
    description: The deadline passed. The work may have been done all the same.
    status: 504
    code: TIMEOUT
    message: The operation timed out.
    retryable: true
    grpc: DEADLINE_EXCEEDED
    from_grpc: true
    from_statuses: [408, 504]
    pip: NoResponse
  Unavailable:
    description: The service cannot be reached, or takes no requests for now.
    status: 503
    code: UNAVAILABLE
    message: The service is unavailable.
    retryable: true
    grpc: UNAVAILABLE
    from_grpc: true
    from_statuses: [503]
    pip: NoResponse
  Cancelled:
    description: The caller gave up.
    status: 499
    code: CANCELLED
    message: The operation was cancelled.
    retryable: false
    grpc: CANCELLED
    from_grpc: true
    from_statuses: [499]
    pip: NoResponse
  DataLoss:
    description: Data is lost or damaged beyond repair.
    status: 500
    code: DATA_LOSS
    message: Data was lost or corrupted.
    retryable: false
    grpc: DATA_LOSS
    from_grpc: true
    from_statuses: []
    pip: Internal
