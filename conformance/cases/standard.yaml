# The standard catalog is known to every decoder, with no catalog given.
VALIDATION_FAILED is restored:
  given: { domain: errwire, code: VALIDATION_FAILED, message: m }
  catalogs: []
  restores:
    {
      is: BadRequest,
      class: errwire/VALIDATION_FAILED,
      domain: errwire,
      code: VALIDATION_FAILED,
      status: 400,
      retryable: false,
      message: m,
    }
UNPROCESSABLE_ENTITY is restored:
  given: { domain: errwire, code: UNPROCESSABLE_ENTITY, message: m }
  catalogs: []
  restores:
    {
      is: BadRequest,
      class: errwire/UNPROCESSABLE_ENTITY,
      domain: errwire,
      code: UNPROCESSABLE_ENTITY,
      status: 422,
      retryable: false,
      message: m,
    }
METHOD_NOT_ALLOWED is restored:
  given: { domain: errwire, code: METHOD_NOT_ALLOWED, message: m }
  catalogs: []
  restores:
    {
      is: Unsupported,
      class: errwire/METHOD_NOT_ALLOWED,
      domain: errwire,
      code: METHOD_NOT_ALLOWED,
      status: 405,
      retryable: false,
      message: m,
    }
GONE is restored:
  given: { domain: errwire, code: GONE, message: m }
  catalogs: []
  restores:
    { is: NotFound, class: errwire/GONE, domain: errwire, code: GONE, status: 410, retryable: false, message: m }
PAYLOAD_TOO_LARGE is restored:
  given: { domain: errwire, code: PAYLOAD_TOO_LARGE, message: m }
  catalogs: []
  restores:
    {
      is: BadRequest,
      class: errwire/PAYLOAD_TOO_LARGE,
      domain: errwire,
      code: PAYLOAD_TOO_LARGE,
      status: 413,
      retryable: false,
      message: m,
    }
REQUEST_TIMEOUT is restored:
  given: { domain: errwire, code: REQUEST_TIMEOUT, message: m }
  catalogs: []
  restores:
    {
      is: Timeout,
      class: errwire/REQUEST_TIMEOUT,
      domain: errwire,
      code: REQUEST_TIMEOUT,
      status: 408,
      retryable: true,
      message: m,
    }
RATE_LIMITED is restored:
  given: { domain: errwire, code: RATE_LIMITED, message: m }
  catalogs: []
  restores:
    {
      is: TooManyRequests,
      class: errwire/RATE_LIMITED,
      domain: errwire,
      code: RATE_LIMITED,
      status: 429,
      retryable: true,
      message: m,
    }
QUOTA_EXCEEDED is restored:
  given: { domain: errwire, code: QUOTA_EXCEEDED, message: m }
  catalogs: []
  restores:
    {
      is: TooManyRequests,
      class: errwire/QUOTA_EXCEEDED,
      domain: errwire,
      code: QUOTA_EXCEEDED,
      status: 429,
      retryable: false,
      message: m,
    }
DOWNSTREAM_ERROR is restored:
  given: { domain: errwire, code: DOWNSTREAM_ERROR, message: m }
  catalogs: []
  restores:
    {
      is: FailedInvocation,
      class: errwire/DOWNSTREAM_ERROR,
      domain: errwire,
      code: DOWNSTREAM_ERROR,
      status: 502,
      retryable: false,
      message: m,
    }
DOWNSTREAM_TIMEOUT is restored:
  given: { domain: errwire, code: DOWNSTREAM_TIMEOUT, message: m }
  catalogs: []
  restores:
    {
      is: Timeout,
      class: errwire/DOWNSTREAM_TIMEOUT,
      domain: errwire,
      code: DOWNSTREAM_TIMEOUT,
      status: 504,
      retryable: true,
      message: m,
    }
