# The class for a status, where nothing else is known.
400 is BadRequest:
  given: { status: 400 }
  restores: { is: BadRequest, status: 400 }
401 is Unauthorized:
  given: { status: 401 }
  restores: { is: Unauthorized, status: 401 }
402 is FailedPrecondition:
  given: { status: 402 }
  restores: { is: FailedPrecondition, status: 402 }
403 is Forbidden:
  given: { status: 403 }
  restores: { is: Forbidden, status: 403 }
404 is NotFound:
  given: { status: 404 }
  restores: { is: NotFound, status: 404 }
405 is Unsupported:
  given: { status: 405 }
  restores: { is: Unsupported, status: 405 }
408 is Timeout:
  given: { status: 408 }
  restores: { is: Timeout, status: 408 }
409 is Conflict:
  given: { status: 409 }
  restores: { is: Conflict, status: 409 }
410 is NotFound:
  given: { status: 410 }
  restores: { is: NotFound, status: 410 }
412 is FailedPrecondition:
  given: { status: 412 }
  restores: { is: FailedPrecondition, status: 412 }
416 is OutOfRange:
  given: { status: 416 }
  restores: { is: OutOfRange, status: 416 }
418 is BadRequest:
  given: { status: 418 }
  restores: { is: BadRequest, status: 418 }
428 is FailedPrecondition:
  given: { status: 428 }
  restores: { is: FailedPrecondition, status: 428 }
429 is TooManyRequests:
  given: { status: 429 }
  restores: { is: TooManyRequests, status: 429 }
499 is Cancelled:
  given: { status: 499 }
  restores: { is: Cancelled, status: 499 }
500 is Internal:
  given: { status: 500 }
  restores: { is: Internal, status: 500 }
501 is Unsupported:
  given: { status: 501 }
  restores: { is: Unsupported, status: 501 }
502 is FailedInvocation:
  given: { status: 502 }
  restores: { is: FailedInvocation, status: 502 }
503 is Unavailable:
  given: { status: 503 }
  restores: { is: Unavailable, status: 503 }
504 is Timeout:
  given: { status: 504 }
  restores: { is: Timeout, status: 504 }
599 is Unknown:
  given: { status: 599 }
  restores: { is: Unknown, status: 599 }
