# RFC 9457, and the steps that end every format. docs/reference/readers.md defines the language of these files.

paths:
  ids: [correlationId, requestId, traceId, errorId, debugId]
  statuses: [status, statusCode, httpStatus]

steps:
  # What a format has left is read by its usual names.
  common:
    - { to: status, as: status, from: $statuses }
    - { drop: $statuses, as: status }
    - { drop: $ids, as: zeros }
    - { to: correlation_id, as: identifier, from: $ids }
    - { to: retryable, as: flag, from: retryable }
    - { to: retry_after_ms, as: milliseconds, from: retryAfterMs }
    - { to: retry_after_ms, as: delay, from: [retryAfter, retryAfterSeconds] }
    - { to: hint, from: hint }
    - { to: help_url, from: [helpUrl, documentationUrl, docUrl, docsUrl, moreInfo, helpLink] }
    - to: violations
      as: violations
      from: [violations, errors, fieldErrors, validationErrors, invalidParams, invalidFields]
    # Azure, OData and PayPal list field errors as `details`.
    - { to: violations, as: violations, from: details, when: [{ details/0: fieldError }, { details/0: plainError }] }
    - { to: details, as: object, from: [details, metadata, meta], unless: details }

formats:
  problemFormats:
    # With the extensions of ASP.NET and Spring.
    - name: problem
      when:
        - "@content-type": is application/problem+json
        - { title: string, type status detail: value, message: no value }
      read:
        - { drop: type, as: "is about:blank" }
        - { to: code, from: type }
        - { to: message, from: [detail, title, message] }
        # Without a type, the title only repeats the status.
        - { drop: title, unless: code }
        - { to: code, as: identifier, from: [code, errorCode] }
        # Without its Jackson mixin, Spring nests the extensions.
        - { to: details, as: object, from: properties }
        - common
