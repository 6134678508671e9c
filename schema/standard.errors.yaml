domain: errwire
description: Errors that most services need. Every runtime knows them without being given this catalog.
errors:
  VALIDATION_FAILED:
    category: BadRequest
    message: The request did not pass validation.
    description: The request does not match its schema. The violations name each field.
  UNPROCESSABLE_ENTITY:
    category: BadRequest
    status: 422
    message: The request could not be processed.
    description: The request is well formed, and its content makes no sense.
  METHOD_NOT_ALLOWED:
    category: Unsupported
    status: 405
    message: The method is not allowed here.
    description: The resource exists, and does not take this HTTP method.
  GONE:
    category: NotFound
    status: 410
    message: The resource is gone.
    description: The resource existed, and was removed for good.
  PAYLOAD_TOO_LARGE:
    category: BadRequest
    status: 413
    message: The request is too large.
    description: The body is larger than the service accepts.
  REQUEST_TIMEOUT:
    category: Timeout
    status: 408
    message: The request did not arrive in time.
    description: The caller took too long to send the request.
  RATE_LIMITED:
    category: TooManyRequests
    message: The rate limit was exceeded.
    description: The caller sends requests faster than it may.
  QUOTA_EXCEEDED:
    category: TooManyRequests
    retryable: false
    message: The quota is used up.
    description: The caller has used its allowance. Another try fails until the quota is renewed or raised.
  DOWNSTREAM_ERROR:
    category: FailedInvocation
    message: A call to a dependency failed.
    description: What the public sees in place of a dependency's error.
  DOWNSTREAM_TIMEOUT:
    category: Timeout
    message: A dependency timed out.
    description: What the public sees in place of a dependency's time-out.
  UNREADABLE_ERROR:
    category: Unknown
    visibility: internal
    message: "The error could not be read: {reason}."
    description: What decoding gives for input that is not an error description, or is past a limit.
    details:
      reason: { type: string, description: Why the input was refused. }
