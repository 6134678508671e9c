# google.rpc.Status and the details of google/rpc/error_details.proto. docs/reference/readers.md defines the language of these files.

# A message's fields in the order of their numbers, from 1. A field is text unless it says otherwise, and one with a
# list of fields is a repeated message.
messages:
  google.rpc.Status: [{ code: int }, message, { details: [typeUrl, { value: bytes }] }]
  google.rpc.ErrorInfo: [reason, domain, { metadata: map }]
  google.rpc.RetryInfo: [{ retryDelay: duration }]
  google.rpc.DebugInfo: [{ stackEntries: strings }, detail]
  google.rpc.QuotaFailure: [{ violations: [subject, description, apiService, quotaMetric, quotaId] }]
  google.rpc.PreconditionFailure: [{ violations: [type, subject, description] }]
  google.rpc.BadRequest: [{ fieldViolations: [field, description, reason] }]
  google.rpc.RequestInfo: [requestId]
  google.rpc.ResourceInfo: [resourceType, resourceName, owner, description]
  google.rpc.Help: [{ links: [description, url] }]
  google.rpc.LocalizedMessage: [locale, message]

steps:
  # An item of what a detail gives as `violations`.
  rpcViolation:
    - { to: field, from: [field, subject, quotaMetric] }
    - { to: description, from: description }
    - { to: code, from: [reason, type, quotaId] }

# How the JSON form of each is read. A detail of another type is kept in `details`, under the type's name.
details:
  google.rpc.ErrorInfo:
    - { to: code, from: reason }
    - { to: domain, from: domain }
    - { to: details, as: object, from: metadata }
  google.rpc.RetryInfo:
    - { to: retry_after_ms, as: duration, from: retryDelay }
  google.rpc.RequestInfo:
    - { drop: requestId, as: zeros }
    - { to: correlation_id, as: identifier, from: requestId }
  google.rpc.Help:
    - { to: hint, from: links/0/description, keep: true }
    - { to: help_url, from: links/0/url, keep: true }
  google.rpc.LocalizedMessage:
    - { to: message, from: message }
  google.rpc.DebugInfo:
    - { to: context/detail, from: detail }
    - { to: context/stack_entries, as: list, from: stackEntries }
  google.rpc.BadRequest: &violations
    - { to: violations, as: list, from: [fieldViolations, violations] }
  google.rpc.PreconditionFailure: *violations
  google.rpc.QuotaFailure: *violations
