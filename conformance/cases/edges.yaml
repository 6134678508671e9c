# Points on which a language's stock parser or habit differs from the protocol.
a wrapper whose text is its cause's adds nothing:
  raise: { foreign: Nothing is here., causes: [{ is: suite/PLAIN }] }
  writes: { is: suite/PLAIN }
a wrapper whose text only ends like its cause's keeps it:
  raise: { foreign: Sorry. Nothing is here., causes: [{ is: suite/PLAIN }] }
  writes: { is: suite/PLAIN, operations: [Sorry. Nothing is here.] }
a qualified type is kept:
  given: { is: suite/PLAIN, type: com.example.Orders$Plain }
  restores: same
  relays: same
an unknown severity is kept:
  given: { is: NotFound, severity: Fatal }
  restores: same
  relays: same

1.0 is an integer:
  json: '{"domain":"suite","code":"AN_INTEGER","message":"m","retryable":false,"details":{"value":1.0}}'
  restores: { is: suite/AN_INTEGER, message: m, details: { value: 1 } }
1e3 is an int64:
  json: '{"domain":"suite","code":"AN_INT64","message":"m","retryable":false,"details":{"value":1e3}}'
  restores: { is: suite/AN_INT64, message: m, details: { value: { $int64: "1000" } } }
4.1e2 is a status:
  json: '{"category":"NotFound","status":4.1e2}'
  restores: { is: NotFound, status: 410 }
the string 1.0 is no integer:
  given: { is: BadRequest, domain: suite, code: AN_INTEGER, details: { value: "1.0" } }
  restores: same
digits of another script are no integer:
  given: { is: BadRequest, domain: suite, code: AN_INTEGER, details: { value: "٤٢" } }
  restores: same
24:00 is no timestamp:
  given: { is: BadRequest, domain: suite, code: A_TIMESTAMP, details: { value: "2026-01-31T24:00:00Z" } }
  restores: same
a number is printed with the fewest digits:
  raise: { is: suite/A_NUMBER, details: { value: { $float: "2e23" } } }
  writes: { is: suite/A_NUMBER, message: <2e+23>, details: $present }

unknown fields of every wire type are skipped, and not relayed:
  forms: [binary]
  hex: 0a 08 4e6f74466f756e64 f801 01 f901 0000000000000000 fa01 01 61 fb01 08 01 fc01 fd01 00000000
  restores: { is: NotFound }
  relays: { is: NotFound }
a known field with another wire type is skipped:
  forms: [binary]
  hex: 0a 08 4e6f74466f756e64 18 05 12 01 61
  restores: { is: NotFound }
of a field that comes twice the later stays, and two Structs are merged:
  forms: [binary]
  hex: 0a 01 58 0a 08 4e6f74466f756e64 3a 09 0a07 0a0161 1202 2001 3a 07 0a05 0a0162 1200
  restores: { is: NotFound, details: { a: true, b: null } }
ill-formed text in the binary form is mended, and a leading U+FEFF stays:
  forms: [binary]
  hex: 0a 08 4e6f74466f756e64 22 07 efbbbf 61 eda080
  restores: { is: NotFound, message: "\uFEFFa\uFFFD\uFFFD\uFFFD" }
wire type 6 is no message:
  forms: [binary]
  hex: 0a 08 4e6f74466f756e64 fe01
  restores: &refused { $open: true, class: errwire/UNREADABLE_ERROR }
field 0 is no message:
  forms: [binary]
  hex: 0a 08 4e6f74466f756e64 00 00
  restores: *refused

the size is named before any other limit:
  given: { is: Internal, hint: { $text: 1048576 }, details: { $nest: 33, end: 1 } }
  restores: { <<: *refused, message: { $contains: 1 MiB } }
a detail goes whole, and the smaller one stays:
  raise:
    is: BadRequest
    details: { kept: &kept { $text: 200000 }, gone: { inner: { $text: 900000 } } }
  writes: { is: BadRequest, details: { kept: *kept }, truncated: true }
