# Each declared type at its edges: what is written, the message that it renders, and what is restored.
an empty string is written:
  raise: { is: suite/A_STRING, details: { value: "" } }
  writes: { is: suite/A_STRING, message: "<>", details: { value: "" } }
an empty string is restored:
  given: { is: suite/A_STRING, message: m, details: { value: "" } }
  restores: same
  relays: same
a string with quotes and controls is written:
  raise: { is: suite/A_STRING, details: { value: "\"\\\n\t\0\u2028</" } }
  writes: { is: suite/A_STRING, message: "<\"\\\n\t\0\u2028</>", details: { value: "\"\\\n\t\0\u2028</" } }
a string with quotes and controls is restored:
  given: { is: suite/A_STRING, message: m, details: { value: "\"\\\n\t\0\u2028</" } }
  restores: same
  relays: same
a string in other scripts is written:
  raise: { is: suite/A_STRING, details: { value: "é界😀" } }
  writes: { is: suite/A_STRING, message: "<é界😀>", details: { value: "é界😀" } }
a string in other scripts is restored:
  given: { is: suite/A_STRING, message: m, details: { value: "é界😀" } }
  restores: same
  relays: same
a string that looks like a number is written:
  raise: { is: suite/A_STRING, details: { value: "007" } }
  writes: { is: suite/A_STRING, message: "<007>", details: { value: "007" } }
a string that looks like a number is restored:
  given: { is: suite/A_STRING, message: m, details: { value: "007" } }
  restores: same
  relays: same
a string that looks like a placeholder is written:
  raise: { is: suite/A_STRING, details: { value: "{value} {{ $& %s" } }
  writes: { is: suite/A_STRING, message: "<{value} {{ $& %s>", details: { value: "{value} {{ $& %s" } }
a string that looks like a placeholder is restored:
  given: { is: suite/A_STRING, message: m, details: { value: "{value} {{ $& %s" } }
  restores: same
  relays: same
true is written:
  raise: { is: suite/A_BOOLEAN, details: { value: true } }
  writes: { is: suite/A_BOOLEAN, message: "<true>", details: { value: true } }
true is restored:
  given: { is: suite/A_BOOLEAN, message: m, details: { value: true } }
  restores: same
  relays: same
false is written:
  raise: { is: suite/A_BOOLEAN, details: { value: false } }
  writes: { is: suite/A_BOOLEAN, message: "<false>", details: { value: false } }
false is restored:
  given: { is: suite/A_BOOLEAN, message: m, details: { value: false } }
  restores: same
  relays: same
the integer 0 is written:
  raise: { is: suite/AN_INTEGER, details: { value: 0 } }
  writes: { is: suite/AN_INTEGER, message: "<0>", details: { value: 0 } }
the integer 0 is restored:
  given: { is: suite/AN_INTEGER, message: m, details: { value: 0 } }
  restores: same
  relays: same
the largest integer is written:
  raise: { is: suite/AN_INTEGER, details: { value: 9007199254740992 } }
  writes: { is: suite/AN_INTEGER, message: "<9007199254740992>", details: { value: 9007199254740992 } }
the largest integer is restored:
  given: { is: suite/AN_INTEGER, message: m, details: { value: 9007199254740992 } }
  restores: same
  relays: same
the smallest integer is written:
  raise: { is: suite/AN_INTEGER, details: { value: -9007199254740992 } }
  writes: { is: suite/AN_INTEGER, message: "<-9007199254740992>", details: { value: -9007199254740992 } }
the smallest integer is restored:
  given: { is: suite/AN_INTEGER, message: m, details: { value: -9007199254740992 } }
  restores: same
  relays: same
a whole number is written:
  raise: { is: suite/A_NUMBER, details: { value: 1 } }
  writes: { is: suite/A_NUMBER, message: "<1>", details: { value: 1 } }
a whole number is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: 1 } }
  restores: same
  relays: same
a fraction is written:
  raise: { is: suite/A_NUMBER, details: { value: 0.30000000000000004 } }
  writes: { is: suite/A_NUMBER, message: "<0.30000000000000004>", details: { value: 0.30000000000000004 } }
a fraction is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: 0.30000000000000004 } }
  restores: same
  relays: same
a number of eight digits is written:
  raise: { is: suite/A_NUMBER, details: { value: 12345678.5 } }
  writes: { is: suite/A_NUMBER, message: "<12345678.5>", details: { value: 12345678.5 } }
a number of eight digits is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: 12345678.5 } }
  restores: same
  relays: same
the smallest number without an exponent is written:
  raise: { is: suite/A_NUMBER, details: { value: 0.000001 } }
  writes: { is: suite/A_NUMBER, message: "<0.000001>", details: { value: 0.000001 } }
the smallest number without an exponent is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: 0.000001 } }
  restores: same
  relays: same
a small number is written:
  raise: { is: suite/A_NUMBER, details: { value: 1.0e-7 } }
  writes: { is: suite/A_NUMBER, message: "<1e-7>", details: { value: 1.0e-7 } }
a small number is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: 1.0e-7 } }
  restores: same
  relays: same
the smallest double is written:
  raise: { is: suite/A_NUMBER, details: { value: 5.0e-324 } }
  writes: { is: suite/A_NUMBER, message: "<5e-324>", details: { value: 5.0e-324 } }
the smallest double is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: 5.0e-324 } }
  restores: same
  relays: same
a large number is written:
  raise: { is: suite/A_NUMBER, details: { value: 1.0e+21 } }
  writes: { is: suite/A_NUMBER, message: "<1e+21>", details: { value: 1.0e+21 } }
a large number is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: 1.0e+21 } }
  restores: same
  relays: same
the largest double is written:
  raise: { is: suite/A_NUMBER, details: { value: -1.7976931348623157e+308 } }
  writes:
    is: suite/A_NUMBER
    message: "<-1.7976931348623157e+308>"
    details: { value: -1.7976931348623157e+308 }
the largest double is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: -1.7976931348623157e+308 } }
  restores: same
  relays: same
NaN is written:
  raise: { is: suite/A_NUMBER, details: { value: { $float: "NaN" } } }
  writes: { is: suite/A_NUMBER, message: "<NaN>", details: { value: "NaN" } }
NaN is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: "NaN" } }
  restores: { is: suite/A_NUMBER, message: m, details: { value: { $float: "NaN" } } }
  relays: same
infinity is written:
  raise: { is: suite/A_NUMBER, details: { value: { $float: "Infinity" } } }
  writes: { is: suite/A_NUMBER, message: "<Infinity>", details: { value: "Infinity" } }
infinity is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: "Infinity" } }
  restores: { is: suite/A_NUMBER, message: m, details: { value: { $float: "Infinity" } } }
  relays: same
negative infinity is written:
  raise: { is: suite/A_NUMBER, details: { value: { $float: "-Infinity" } } }
  writes: { is: suite/A_NUMBER, message: "<-Infinity>", details: { value: "-Infinity" } }
negative infinity is restored:
  given: { is: suite/A_NUMBER, message: m, details: { value: "-Infinity" } }
  restores: { is: suite/A_NUMBER, message: m, details: { value: { $float: "-Infinity" } } }
  relays: same
the int64 0 is written:
  raise: { is: suite/AN_INT64, details: { value: { $int64: "0" } } }
  writes: { is: suite/AN_INT64, message: "<0>", details: { value: "0" } }
the int64 0 is restored:
  given: { is: suite/AN_INT64, message: m, details: { value: "0" } }
  restores: { is: suite/AN_INT64, message: m, details: { value: { $int64: "0" } } }
  relays: same
the largest int64 is written:
  raise: { is: suite/AN_INT64, details: { value: { $int64: "9223372036854775807" } } }
  writes: { is: suite/AN_INT64, message: "<9223372036854775807>", details: { value: "9223372036854775807" } }
the largest int64 is restored:
  given: { is: suite/AN_INT64, message: m, details: { value: "9223372036854775807" } }
  restores: { is: suite/AN_INT64, message: m, details: { value: { $int64: "9223372036854775807" } } }
  relays: same
the smallest int64 is written:
  raise: { is: suite/AN_INT64, details: { value: { $int64: "-9223372036854775808" } } }
  writes: { is: suite/AN_INT64, message: "<-9223372036854775808>", details: { value: "-9223372036854775808" } }
the smallest int64 is restored:
  given: { is: suite/AN_INT64, message: m, details: { value: "-9223372036854775808" } }
  restores: { is: suite/AN_INT64, message: m, details: { value: { $int64: "-9223372036854775808" } } }
  relays: same
a timestamp on the second is written:
  raise: { is: suite/A_TIMESTAMP, details: { value: { $timestamp: "2026-01-31T08:00:00.000Z" } } }
  writes:
    is: suite/A_TIMESTAMP
    message: "<2026-01-31T08:00:00.000Z>"
    details: { value: "2026-01-31T08:00:00.000Z" }
a timestamp on the second is restored:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-01-31T08:00:00.000Z" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "2026-01-31T08:00:00.000Z" } } }
  relays: same
a timestamp before 1970 is written:
  raise: { is: suite/A_TIMESTAMP, details: { value: { $timestamp: "1969-12-31T23:59:59.990Z" } } }
  writes:
    is: suite/A_TIMESTAMP
    message: "<1969-12-31T23:59:59.990Z>"
    details: { value: "1969-12-31T23:59:59.990Z" }
a timestamp before 1970 is restored:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "1969-12-31T23:59:59.990Z" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "1969-12-31T23:59:59.990Z" } } }
  relays: same
the first timestamp is written:
  raise: { is: suite/A_TIMESTAMP, details: { value: { $timestamp: "0001-01-01T00:00:00.000Z" } } }
  writes:
    is: suite/A_TIMESTAMP
    message: "<0001-01-01T00:00:00.000Z>"
    details: { value: "0001-01-01T00:00:00.000Z" }
the first timestamp is restored:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "0001-01-01T00:00:00.000Z" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "0001-01-01T00:00:00.000Z" } } }
  relays: same
the last timestamp is written:
  raise: { is: suite/A_TIMESTAMP, details: { value: { $timestamp: "9999-12-31T23:59:59.999Z" } } }
  writes:
    is: suite/A_TIMESTAMP
    message: "<9999-12-31T23:59:59.999Z>"
    details: { value: "9999-12-31T23:59:59.999Z" }
the last timestamp is restored:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "9999-12-31T23:59:59.999Z" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "9999-12-31T23:59:59.999Z" } } }
  relays: same
an enum value is written:
  raise: { is: suite/AN_ENUM, details: { value: "NO" } }
  writes: { is: suite/AN_ENUM, message: "<NO>", details: { value: "NO" } }
an enum value is restored:
  given: { is: suite/AN_ENUM, message: m, details: { value: "NO" } }
  restores: same
  relays: same
JSON null is written:
  raise: { is: suite/A_JSON, details: { value: null } }
  writes: { is: suite/A_JSON, message: "<>", details: { value: null } }
JSON null is restored:
  given: { is: suite/A_JSON, message: m, details: { value: null } }
  restores: same
  relays: same
a JSON string that holds JSON is written:
  raise: { is: suite/A_JSON, details: { value: "[1]" } }
  writes: { is: suite/A_JSON, message: "<[1]>", details: { value: "[1]" } }
a JSON string that holds JSON is restored:
  given: { is: suite/A_JSON, message: m, details: { value: "[1]" } }
  restores: same
  relays: same
an empty JSON object is written:
  raise: { is: suite/A_JSON, details: { value: {} } }
  writes: { is: suite/A_JSON, message: "<{}>", details: { value: {} } }
an empty JSON object is restored:
  given: { is: suite/A_JSON, message: m, details: { value: {} } }
  restores: same
  relays: same
a JSON array is written:
  raise: { is: suite/A_JSON, details: { value: [1, a, null, [true, 0.5], { k: v }] } }
  writes:
    is: suite/A_JSON
    message: '<1, a, , true, 0.5, {"k":"v"}>'
    details: { value: [1, a, null, [true, 0.5], { k: v }] }
a JSON array is restored:
  given: { is: suite/A_JSON, message: m, details: { value: [1, a, null, [true, 0.5], { k: v }] } }
  restores: same
  relays: same
a JSON object is written:
  raise: { is: suite/A_JSON, details: { value: { b: [1, null], a: { z: 1.0e+21, y: 1.0e-7 } } } }
  writes:
    is: suite/A_JSON
    message: '<{"a":{"y":1e-7,"z":1e+21},"b":[1,null]}>'
    details: { value: { b: [1, null], a: { z: 1.0e+21, y: 1.0e-7 } } }
a JSON object is restored:
  given: { is: suite/A_JSON, message: m, details: { value: { b: [1, null], a: { z: 1.0e+21, y: 1.0e-7 } } } }
  restores: same
  relays: same
a JSON object whose keys sort by UTF-16 is written:
  raise: { is: suite/A_JSON, details: { value: { "\uFB33": 1, "😀": 2, a: 3, "9": 4, "10": 5, B: 6 } } }
  writes:
    is: suite/A_JSON
    message: "<{\"10\":5,\"9\":4,\"B\":6,\"a\":3,\"😀\":2,\"\uFB33\":1}>"
    details: { value: { "\uFB33": 1, "😀": 2, a: 3, "9": 4, "10": 5, B: 6 } }
a JSON object whose keys sort by UTF-16 is restored:
  given: { is: suite/A_JSON, message: m, details: { value: { "\uFB33": 1, "😀": 2, a: 3, "9": 4, "10": 5, B: 6 } } }
  restores: same
  relays: same
a JSON object with text to escape is written:
  raise: { is: suite/A_JSON, details: { value: { k: "<é>&\n\u001F\u2028\"" } } }
  writes:
    is: suite/A_JSON
    message: "<{\"k\":\"<é>&\\n\\u001f\u2028\\\"\"}>"
    details: { value: { k: "<é>&\n\u001F\u2028\"" } }
a JSON object with text to escape is restored:
  given: { is: suite/A_JSON, message: m, details: { value: { k: "<é>&\n\u001F\u2028\"" } } }
  restores: same
  relays: same
