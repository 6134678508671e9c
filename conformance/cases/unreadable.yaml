# What cannot be read is UNREADABLE_ERROR.
empty input:
  hex: ""
  restores: &unreadable
    class: errwire/UNREADABLE_ERROR
    category: Unknown
    status: 500
    domain: errwire
    code: UNREADABLE_ERROR
    message: { $starts: "The error could not be read: " }
    retryable: false
    details: { reason: $present }
    visibility: internal
    remote: $any
    stack_trace: $any
    context: $any
HTML:
  json: <html>Bad Gateway</html>
  restores: *unreadable
JSON that breaks off:
  json: '{"category":"NotFound","mess'
  restores: *unreadable
text after the object:
  json: '{"category":"NotFound"} x'
  restores: *unreadable
JSON with a bare NaN:
  json: '{"category":"NotFound","details":{"n":NaN}}'
  restores: *unreadable
an array:
  json: '[{"category":"NotFound"}]'
  restores: *unreadable
JSON null:
  json: "null"
  restores: *unreadable
a JSON string:
  json: '"NotFound"'
  restores: *unreadable
two byte-order marks:
  json: "\uFEFF\uFEFF{\"category\":\"NotFound\"}"
  restores: *unreadable
none of category, status, code and message:
  given: { hint: h, retryable: true }
  restores: *unreadable
a field that runs past the end:
  forms: [binary]
  hex: 0a 08 4e6f74
  restores: *unreadable
bytes that are no message:
  forms: [binary]
  hex: ff ff ff ff
  restores: *unreadable
