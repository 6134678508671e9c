# What every reader of a response needs, whatever the format. docs/reference/readers.md defines the language of these files.

patterns:
  # A tracer that is switched off writes an ID of zeros, alone or inside a `traceparent`.
  zeros: '0+|00-0{32}-[\s\S]*'
  # An AWS error's name may come as `namespace#Name:uri`. A gateway may add a second header, and the first one counts.
  shapeName: '(?:[^#:,]*#)?([^#:, ]+)(?:[:, ][\s\S]*)?'
  # Details are public, so a member whose plain name tells of a service's insides goes to the context.
  debugName: 'stack|stacktrace|trace|traceback|backtrace|exception\w*|inner(?:error|exception)|debug\w*|causes?|causedby|rootcause'

paths:
  # Where errwire's adapters for GraphQL and tRPC put the description. `json` is superjson's.
  descriptionPaths: [errors/*/extensions/errwire, error/data/errwire, error/json/data/errwire]
  # In a map of field errors, these keys stand for the object itself: in Django REST framework, Django, marshmallow and Zod.
  wholeObjectKeys: [nonFieldErrors, __all__, _schema, _errors]
  # Under a field's name, an object is one error if it has one of these. Any other holds the errors of inner fields.
  errorMarks: [message, msg]

# `*` stands for any start. The first entry that gives a value counts, and of the headers that fit one entry the one
# with the shortest name, so `X-Ms-Request-Id` comes before `X-Ms-Client-Request-Id`.
headers:
  idHeaders:
    - X-Request-Id
    - X-Correlation-Id
    - "*Request-Id"
    - "*Req-Id"
    - "*Correlation-Id"
    - "*Debug-Id"
    - "*Audit-Id"
    - "*Activity-Id"
    - "*Transaction-Id"
    - "*Tracking-Id"
    - "*Trace-Id"
    - CF-Ray
  millisecondHeaders: ["*Retry-After-Ms"]
  retryHeaders: ["*Should-Retry"]
  codeHeaders: [X-Amzn-ErrorType, X-Ms-Error-Code]

steps:
  # One field error.
  violation:
    - to: field
      as: path
      from: [field, pointer, loc, instancePath, propertyPath, property, path, parameter, param, target, attribute, attr]
    - { to: field, as: path, from: [fieldName, source/parameter, source/header, source/pointer, fields/0], keep: true }
    - { to: field, as: path, from: name }
    - to: description
      from: [description, detail, message, msg, defaultMessage, errorMessage, errorSummary, reason, title]
    - { to: code, as: identifier, from: [code, errorCode, extensions/code], keep: true }
    - { to: code, as: word, from: [issue, error] }
    - { to: code, as: identifier, from: [type, keyword] }
    - { to: code, as: word, from: [reason, rule, kind] }
    - { to: description, from: [issue, error] }
