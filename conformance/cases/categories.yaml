# Each category's class, raised with no arguments and restored from its name alone.
Unknown has its defaults:
  raise: { is: Unknown }
  writes: { is: Unknown, status: 500, code: UNKNOWN, retryable: false }
Unknown is restored from its name:
  given: { category: Unknown }
  restores: { is: Unknown }
Internal has its defaults:
  raise: { is: Internal }
  writes: { is: Internal, status: 500, code: INTERNAL, retryable: false }
Internal is restored from its name:
  given: { category: Internal }
  restores: { is: Internal }
Misconfiguration has its defaults:
  raise: { is: Misconfiguration }
  writes: { is: Misconfiguration, status: 500, code: MISCONFIGURATION, retryable: false }
Misconfiguration is restored from its name:
  given: { category: Misconfiguration }
  restores: { is: Misconfiguration }
InvalidState has its defaults:
  raise: { is: InvalidState }
  writes: { is: InvalidState, status: 500, code: INVALID_STATE, retryable: false }
InvalidState is restored from its name:
  given: { category: InvalidState }
  restores: { is: InvalidState }
FileError has its defaults:
  raise: { is: FileError }
  writes: { is: FileError, status: 500, code: FILE_ERROR, retryable: false }
FileError is restored from its name:
  given: { category: FileError }
  restores: { is: FileError }
NoResponse has its defaults:
  raise: { is: NoResponse }
  writes: { is: NoResponse, status: 504, code: NO_RESPONSE, retryable: true }
NoResponse is restored from its name:
  given: { category: NoResponse }
  restores: { is: NoResponse }
FailedInvocation has its defaults:
  raise: { is: FailedInvocation }
  writes: { is: FailedInvocation, status: 502, code: FAILED_INVOCATION, retryable: false }
FailedInvocation is restored from its name:
  given: { category: FailedInvocation }
  restores: { is: FailedInvocation }
BadRequest has its defaults:
  raise: { is: BadRequest }
  writes: { is: BadRequest, status: 400, code: BAD_REQUEST, retryable: false }
BadRequest is restored from its name:
  given: { category: BadRequest }
  restores: { is: BadRequest }
Unauthorized has its defaults:
  raise: { is: Unauthorized }
  writes: { is: Unauthorized, status: 401, code: UNAUTHORIZED, retryable: false }
Unauthorized is restored from its name:
  given: { category: Unauthorized }
  restores: { is: Unauthorized }
NotFound has its defaults:
  raise: { is: NotFound }
  writes: { is: NotFound, status: 404, code: NOT_FOUND, retryable: false }
NotFound is restored from its name:
  given: { category: NotFound }
  restores: { is: NotFound }
Conflict has its defaults:
  raise: { is: Conflict }
  writes: { is: Conflict, status: 409, code: CONFLICT, retryable: false }
Conflict is restored from its name:
  given: { category: Conflict }
  restores: { is: Conflict }
Unsupported has its defaults:
  raise: { is: Unsupported }
  writes: { is: Unsupported, status: 501, code: UNSUPPORTED, retryable: false }
Unsupported is restored from its name:
  given: { category: Unsupported }
  restores: { is: Unsupported }
Forbidden has its defaults:
  raise: { is: Forbidden }
  writes: { is: Forbidden, status: 403, code: FORBIDDEN, retryable: false }
Forbidden is restored from its name:
  given: { category: Forbidden }
  restores: { is: Forbidden }
AlreadyExists has its defaults:
  raise: { is: AlreadyExists }
  writes: { is: AlreadyExists, status: 409, code: ALREADY_EXISTS, retryable: false }
AlreadyExists is restored from its name:
  given: { category: AlreadyExists }
  restores: { is: AlreadyExists }
FailedPrecondition has its defaults:
  raise: { is: FailedPrecondition }
  writes: { is: FailedPrecondition, status: 400, code: FAILED_PRECONDITION, retryable: false }
FailedPrecondition is restored from its name:
  given: { category: FailedPrecondition }
  restores: { is: FailedPrecondition }
OutOfRange has its defaults:
  raise: { is: OutOfRange }
  writes: { is: OutOfRange, status: 400, code: OUT_OF_RANGE, retryable: false }
OutOfRange is restored from its name:
  given: { category: OutOfRange }
  restores: { is: OutOfRange }
TooManyRequests has its defaults:
  raise: { is: TooManyRequests }
  writes: { is: TooManyRequests, status: 429, code: TOO_MANY_REQUESTS, retryable: true }
TooManyRequests is restored from its name:
  given: { category: TooManyRequests }
  restores: { is: TooManyRequests }
Timeout has its defaults:
  raise: { is: Timeout }
  writes: { is: Timeout, status: 504, code: TIMEOUT, retryable: true }
Timeout is restored from its name:
  given: { category: Timeout }
  restores: { is: Timeout }
Unavailable has its defaults:
  raise: { is: Unavailable }
  writes: { is: Unavailable, status: 503, code: UNAVAILABLE, retryable: true }
Unavailable is restored from its name:
  given: { category: Unavailable }
  restores: { is: Unavailable }
Cancelled has its defaults:
  raise: { is: Cancelled }
  writes: { is: Cancelled, status: 499, code: CANCELLED, retryable: false }
Cancelled is restored from its name:
  given: { category: Cancelled }
  restores: { is: Cancelled }
DataLoss has its defaults:
  raise: { is: DataLoss }
  writes: { is: DataLoss, status: 500, code: DATA_LOSS, retryable: false }
DataLoss is restored from its name:
  given: { category: DataLoss }
  restores: { is: DataLoss }
