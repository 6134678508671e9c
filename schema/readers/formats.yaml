# The formats of other systems, but for RFC 9457. docs/reference/readers.md defines the language of these files.

patterns:
  awsMediaType: 'application/x-amz-json-[\s\S]*'
  conjureNamespace: '([^:]+):[\s\S]*'
  conjureName: '(?:[^:]*:)?([\s\S]+)'
  oauthCode: "[a-z0-9_]+"
  snakeCase: "[a-z]+(?:_[a-z]+){0,8}"
  titleCase: '[A-Z][a-z''][A-Za-z'' -]*|(?:HTTP|URI) [\s\S]*'
  # The reason phrases that would pass for a code, and the commonest others.
  phrase: "Unauthorized|Forbidden|Conflict|Gone|Locked|Bad Request|Not Found|Method Not Allowed|Not Acceptable|Unsupported Media Type|Unprocessable (?:Entity|Content)|Too Many Requests|Internal Server Error|Not Implemented|Bad Gateway|Service Unavailable|Gateway Timeout"

# Each gives a category. `grpc` adds the codes of schema/categories.yaml, by their `number`, `NAME` or `name`.
tables:
  grpcNumber: { grpc: number }
  grpcName: { grpc: NAME }
  connectCode: { grpc: name, canceled: Cancelled }
  twirpCode: { grpc: name, canceled: Cancelled, malformed: BadRequest, bad_route: NotFound, dataloss: DataLoss }
  # The two custom codes and REQUEST_ENTITY_TOO_LARGE go by their status.
  conjureCode: { grpc: NAME, UNAUTHORIZED: Unauthorized, CONFLICT: Conflict, TIMEOUT: Timeout }
  graphqlCode:
    grpc: NAME
    BAD_REQUEST: BadRequest
    BAD_USER_INPUT: BadRequest
    GRAPHQL_PARSE_FAILED: BadRequest
    GRAPHQL_VALIDATION_FAILED: BadRequest
    UNAUTHORIZED: Unauthorized
    FORBIDDEN: Forbidden
    RATE_LIMITED: TooManyRequests
    THROTTLED: TooManyRequests
    INTERNAL_SERVER_ERROR: Internal

paths:
  texts: [message, msg, errorMessage, errorMsg, errMsg, errorDescription, errorSummary, detail, description]
  graphqlCodes: [extensions/code, extensions/errorType, errorType, code, type, extensions/classification]
  # Lists under these names are not the errors of a field.
  innerLists: [error/errors, error/details, error/issues, error/messages, error/message, error/violations]
  innerTraces: [error/stack, error/stackTrace, error/trace, error/backtrace, error/traceback, error/causes]
  wrappedLists: ["*/errors/0/message", "*/error/0/message"]
  errorLists:
    [error, errors, errorMessages, messages, details, violations, fieldErrors, validationErrors, invalidParams]

steps:
  rpcStatus:
    - { drop: code }
    - { to: all, as: rpcDetails, from: details }
    # Version 1 of grpc-gateway repeats the message as `error`.
    - { to: message, from: [message, error] }
    - { drop: message, as: text }

  # Any object, by the names that APIs commonly use.
  usualNames:
    - { lift: "*", when: [{ "*/message */error/message": text }, { $wrappedLists: text }] }
    # Rails applications put the map of field errors under `error` too.
    - to: violations
      as: fieldLists
      from: error
      when: [{ error: object, $innerLists: no value, $innerTraces: no value, code errorCode: no text }]
    - { lift: [error, odata.error, fault] }
    - { to: violations, as: violations, from: error, keep: true, when: [{ error/1: value }] }
    - { lift: error/0, when: [{ $texts: no text, error/0: plainError, error: violations }] }
    # Phoenix answers so for a status.
    - { lift: errors, when: [{ errors: only detail message, errors/detail errors/message: text, $texts: no text }] }
    - { lift: errors, when: [{ errors/message: text, errors/code: identifier }] }
    # Where the body has no message, the first of its errors speaks for it. Several are violations too.
    - { to: violations, as: violations, from: errors, keep: true, when: [{ errors/1: value }] }
    - { lift: errors/0, when: [{ $texts: no text, errors/0: plainError, errors: violations }] }

    - { to: status, as: ownStatus, from: code }
    - { to: code, as: identifier, from: [errorCode, code, errCode, detail/errorCode, serviceErrorCode] }
    # A number in `errorId` names the error, as at eBay, and not the occurrence.
    - { to: code, as: identifier, from: errorId, when: [{ errorId: number }] }
    - { to: code, as: word, from: reason }
    # Spring Boot and Rails put the reason phrase into `error`.
    - { to: code, as: word, from: error, when: [{ error: no phrase }] }
    - { to: message, from: [$texts, faultString, "hydra:description"] }
    # OData before version 4 names the message's language.
    - { to: message, from: message/value }
    - { drop: message, when: [{ message: only lang }] }
    - { to: message, from: error, when: [{ error: no phrase }] }
    - { to: message, from: [reason, title, errors, error] }
    - { to: message, from: errorMessages/0, keep: true }
    - { drop: error, as: phrase }
    - { to: code, as: word, from: [errorType, scimType, type, name, .tag] }
    - { to: code, as: snakeCase, from: id, if: message }
    - { to: violations, as: violations, from: [message, errorCauses, modelState] }
    - { to: violations, as: violations, from: issues, when: [{ issues/0/path: list }] }
    # These may be details that a catalog declares.
    - {
        to: violations,
        as: violations,
        from: [details/errors, _embedded/errors],
        keep: true,
        when: [{ errors: no value }],
      }

    # A sole field error speaks for a body that has no message, and so does the first in Salesforce's list.
    - to: code
      as: identifier
      from: [errors/0/errorCode, errors/0/code]
      keep: true
      unless: message
      when: &speaks [{ errors/0: fieldError, errors/1: no value }, { errors/0/errorCode: text }]
    - {
        to: message,
        from: [errors/0/message, errors/0/detail, errors/0/msg, errors/0/reason],
        keep: true,
        when: *speaks,
      }
    - { to: message, from: [errors/0, error/0], keep: true }
    - { drop: errors, when: [{ errors/1: value, errors: violations }] }

    # Laravel's debug mode says where the exception was thrown.
    - { to: context/file, from: file, when: &thrown [{ exception: value }] }
    - { to: context/line, as: number, from: line, when: *thrown }
    - { to: retry_after_ms, as: delay, from: parameters/retryAfter, keep: true }
    - { to: correlation_id, from: meta/requestId, keep: true, when: [{ $ids: no value }] }
    - common
    - { to: correlation_id, from: innerError/requestId, keep: true }

formats:
  # The first that fits reads the body, so formats with a mark of their own come before looser ones.
  otherFormats:
    # Smithy's protocols awsJson1_0, awsJson1_1 and restJson1.
    - name: aws
      when: [{ "@x-amzn-errortype": shapeName }, { __type: string }, { "@content-type": awsMediaType }]
      read:
        - { to: code, as: shapeName, from: ["@x-amzn-errortype", __type, code] }
        - { drop: __type }
        - { to: message, from: [message, errorMessage] }
        - { to: violations, as: violations, from: fieldList }
        - common

    # The SerializableError of Palantir's Conjure. `errwire import` declares its whole name as the code.
    - name: conjure
      when:
        - { errorCode: string, errorName: conjureNamespace }
        - { errorCode: string, errorName: string, errorInstanceId parameters: value }
      read:
        - { to: category, as: conjureCode, from: errorCode }
        - { to: domain, as: conjureNamespace, from: errorName, keep: true }
        - { to: code, as: conjureName, from: errorName, keep: true }
        - { to: declared_as, from: errorName }
        - { to: message, from: message }
        - { drop: errorInstanceId, as: zeros }
        - { to: correlation_id, as: identifier, from: errorInstanceId }
        - { to: details, as: object, from: parameters }
        - { drop: errorCode }
        - common

    - name: graphql
      in_success: true
      when:
        - { errors/0/message: string, errors/0/extensions errors/0/locations: value, message: no value }
        - { errors/0/message: string, data: anything, errors/0/field: no value, message: no value }
      read:
        - { to: context/data, as: value, from: data }
        - { to: violations, as: violations, from: errors, keep: true, when: [{ errors/1: value }] }
        - { lift: errors/0 }
        - { to: category, as: graphqlCode, from: $graphqlCodes, keep: true, when: [{ "@status": no status }] }
        - { to: code, as: identifier, from: $graphqlCodes }
        - { to: message, from: message }
        - { lift: extensions }
        - common

    - name: trpc
      in_success: true
      when:
        - { error/data/code: text, error/data/httpStatus: status }
        - { error/json/data/code: text, error/json/data/httpStatus: status }
      read:
        - { lift: [error/json, error] }
        - { to: message, from: message }
        - { lift: data }
        - { to: code, from: code }
        - { drop: error }
        - common

    # JSON:API 1.1. Of several errors about fields, none speaks for the response.
    - name: jsonApi
      when:
        - { errors/0: object, jsonapi: value }
        - { errors/0: object, "@content-type": is application/vnd.api+json }
        - { errors/0: only id links status code title detail source meta, .: only errors meta links }
      read:
        - { drop: [jsonapi, links] }
        - to: violations
          as: violations
          from: errors
          keep: true
          when: [{ errors/1: value }, { errors/0/source: object }]
        - {
            to: details,
            as: object,
            from: errors/0/meta,
            when: &first [{ errors/1: no value }, { errors/0: plainError }],
          }
        - { to: details, as: object, from: meta }
        - { lift: errors/0, when: *first }
        - { drop: [errors, source], if: violations }
        - { to: code, as: identifier, from: code }
        - { to: message, from: [detail, title] }
        - { drop: id, as: zeros }
        - { to: correlation_id, as: identifier, from: id }
        - { to: help_url, from: [links/type, links/type/href, links/about, links/about/href] }
        - { drop: links }
        - common

    # google.rpc.Status inside `error`, as Google's APIs send it (AIP-193).
    - name: google
      when:
        - { error/code: status, error/status: grpcName }
        - { error/code: status, error/errors: list }
        - { error/code: status, error/details: rpcDetails }
      read:
        - { lift: error }
        - { to: status, as: status, from: code }
        - { to: category, as: grpcName, from: status }
        - rpcStatus
        # The first version of the format names the error in a list, whose items are not about fields.
        - { to: code, from: errors/0/reason, keep: true }
        - { to: code, as: word, from: type }
        - { drop: errors, when: [{ errors/0/reason: text }] }
        - common

    # The bare Status, which ends a stream under `error`. Many APIs number their own errors from 1, so any other member
    # tells against one.
    - name: grpcGateway
      when:
        - { code: [number, grpcNumber], .: &bare only code message details error, details: rpcDetails }
        - { code: [number, grpcNumber], .: *bare, details: no value }
        - { error/code: [number, grpcNumber], error: *bare, error/details: rpcDetails }
        - { error/code: [number, grpcNumber], error: *bare, error/details jsonrpc: no value }
      read:
        - { lift: error }
        - { to: category, as: grpcNumber, from: code }
        - rpcStatus
        - common

    # The error of a unary call in the Connect protocol.
    - name: connect
      when:
        - { code: connectCode, .: only code message details, details: connectDetails }
        - { code: connectCode, .: only code message details, details: no value }
      read:
        - { to: category, as: connectCode, from: code, keep: true }
        - { to: all, as: connectDetails, from: details }
        - { to: code, from: code }
        - { to: message, from: message }
        - { drop: [code, message], as: string }

    # Version 7 of Twirp's protocol. Its server puts the Go type of a wrapped error into `meta`.
    - name: twirp
      when: [{ code: twirpCode, msg: string }]
      read:
        - { to: category, as: twirpCode, from: code, keep: true }
        - { to: code, from: code }
        - { to: message, from: msg }
        - { to: context/cause, from: meta/cause }
        - { to: details, as: object, from: meta }
        - common

    # Version 3 leaves empty members out. A number that is not the status is another API's own code.
    - name: kratos
      when:
        - { code: [number, ownStatus], .: only code reason message metadata }
        - { code: [number, status], reason: value, .: only code reason message metadata }
      read:
        - { to: status, as: status, from: code }
        - { to: code, from: reason }
        - { to: message, from: message }
        - { to: details, as: object, from: metadata }

    - name: kubernetes
      when: [{ kind: is Status, status: is Failure }]
      read:
        - { drop: [kind, apiVersion, status, metadata] }
        - { to: status, as: status, from: code }
        - { to: code, from: reason }
        - { to: message, from: message }
        - { to: violations, as: violations, from: details/causes }
        - { to: retry_after_ms, as: delay, from: details/retryAfterSeconds }
        - common

    # Elasticsearch and OpenSearch, whose `reason` is the message however short it is.
    - name: elasticsearch
      when: [{ error/type: text, error/reason: string, error/message error/code: no value }]
      read:
        - { lift: error }
        - { to: code, from: type }
        - { to: message, from: reason }
        - common

    # RFC 6749, section 5.2. Many APIs put a sentence into `error`, where OAuth has a code.
    - name: oauth2
      when:
        - { error: string, errorDescription: value, message code: no value }
        - { error: oauthCode, message code: no value }
      read:
        - { to: code, from: error }
        - { to: message, from: [$texts, reason] }
        - { to: help_url, from: errorUri }
        - common

    # `{ code, message, details, trace_id, retryable, retry_after }`, whose delay is a Go duration.
    - name: envelope
      when: [{ code: string, message: string, retryable traceId retryAfter: value, errorCode: no value }]
      read:
        - { to: violations, as: violations, from: details/fields, keep: true, when: [{ details/fields: object }] }
        # Under another code, `fields` may be a detail that a catalog declares.
        - { drop: details/fields, if: violations, when: [{ code: is VALIDATION_FAILED }] }
        - { to: code, from: code }
        - { to: message, from: message }
        - common

    # NestJS, Fastify and hapi. `error` is the reason phrase, and NestJS's ValidationPipe lists its findings as `message`.
    - name: nodeFrameworks
      when: [{ statusCode: number, error: titleCase, message: value }]
      read:
        - { drop: error }
        - { to: code, as: identifier, from: [code, errorCode] }
        - { to: message, from: message }
        - { to: violations, as: violations, from: message }
        - common

    # FastAPI and Django REST framework: `detail` is what an exception was given, or Pydantic's list of field errors.
    - name: detail
      when:
        [{ .: only detail, detail: string }, { .: only detail, detail: object }, { .: only detail, detail: violations }]
      read:
        - { to: violations, as: violations, from: detail, when: [{ detail: list }] }
        - { lift: detail }
        - usualNames

    # Django REST framework and Rails answer with nothing but the fields, each with a list of its errors.
    # GitLab puts the same under `message`.
    - name: fields
      when: [{ .: fieldLists, $errorLists: no value, $wrappedLists: no text, message: no object }]
      read:
        - { to: violations, as: fieldLists, from: . }

    - name: anyJson
      needs: [code, message, violations]
      when: [{}]
      read: [usualNames]
