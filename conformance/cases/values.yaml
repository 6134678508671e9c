# Values that no catalog declares. U+E000 stands for ill-formed text.
an integer beyond 2^53 is a string:
  raise: { is: Internal, details: { id: { $int64: "9007199254740993" } } }
  writes: { is: Internal, details: { id: "9007199254740993" } }
a float beyond 2^53 stays a number:
  raise: { is: Internal, details: { a: { $float: "1e17" }, b: [{ $float: "-1.5e20" }] } }
  writes: { is: Internal, details: { a: 1.0e+17, b: [-1.5e+20] } }
NaN, the infinities and negative zero have their forms:
  raise:
    { is: Internal, context: { all: [{ $float: NaN }, { $float: Infinity }, { $float: -Infinity }, { $float: "-0" }] } }
  writes: { is: Internal, context: { all: [NaN, Infinity, -Infinity, 0] } }
a date and time is a timestamp:
  raise: { is: Internal, details: { at: { $timestamp: "2026-01-31T08:00:00.000Z" } } }
  writes: { is: Internal, details: { at: "2026-01-31T08:00:00.000Z" } }
bytes are padded standard Base64:
  raise: { is: Internal, details: { some: { $bytes: "+/8=" }, none: { $bytes: "" } } }
  writes: { is: Internal, details: { some: "+/8=", none: "" } }
an error is its message:
  raise: { is: Internal, details: { why: { $error: disk full } } }
  writes: { is: Internal, details: { why: disk full } }
empty values inside details are kept:
  raise: &empties { is: Internal, details: { a: null, b: "", c: [], d: {}, e: false, f: 0, "": 1 } }
  writes: *empties
empty values inside details are restored:
  given: *empties
  restores: same
  relays: same
a value that holds itself is cut:
  needs: [cycles]
  raise: { is: Internal, details: { loop: { $circular: self } } }
  writes: { is: Internal, details: { loop: { self: "[circular]" } }, truncated: true }
a value that throws is marked:
  raise: { is: Internal, details: { bad: { $unreadable: refused }, good: 1 } }
  writes: { is: Internal, details: { bad: "[unreadable]", good: 1 }, truncated: true }
a cut in a cause marks the outermost error:
  needs: [cycles]
  raise: { is: Internal, causes: [{ is: Timeout, context: { loop: { $circular: self } } }] }
  writes: { is: Internal, truncated: true, causes: [{ is: Timeout, context: { loop: { self: "[circular]" } } }] }
ill-formed text is written as U+FFFD:
  raise: { is: Internal, message: "a\uE000b", details: { "k\uE000y": ["v\uE000w"] }, causes: [{ foreign: "c\uE000d" }] }
  writes:
    is: Internal
    message: "a\uFFFDb"
    details: { "k\uFFFDy": ["v\uFFFDw"] }
    causes: [{ is: Unknown, message: "c\uFFFDd", visibility: internal }]
ill-formed text in a declared detail is written as U+FFFD:
  raise: { is: suite/A_STRING, details: { value: "a\uE000b" } }
  writes: { is: suite/A_STRING, message: "<a\uFFFDb>", details: { value: "a\uFFFDb" } }
ill-formed UTF-8 is read as one U+FFFD a sequence:
  given: { is: Internal, message: "a\uE000b", details: { "k\uE000y": "v\uE000w" } }
  restores: &mended { is: Internal, message: "a\uFFFDb", details: { "k\uFFFDy": "v\uFFFDw" } }
  relays: *mended
an encoded surrogate is three ill-formed sequences:
  forms: [json]
  hex: 7b226d657373616765223a22 eda080 c328 227d # {"message":"..."}
  restores: { is: Unknown, message: "\uFFFD\uFFFD\uFFFD\uFFFD(" }
a lone surrogate escape is read as U+FFFD:
  json: '{"message":"a\udc80 \ud83d\ude00","details":{"k\ud800":"\ud800x"}}'
  restores: { is: Unknown, message: "a\uFFFD 😀", details: { "k\uFFFD": "\uFFFDx" } }
an integer beyond 2^53 is not rounded when it is read:
  json: '{"code":"A","details":{"in":9007199254740992,"out":9007199254740993,"low":[-123456789012345678901234]}}'
  restores:
    &exact {
      is: Unknown,
      code: A,
      details: { in: 9007199254740992, out: "9007199254740993", low: ["-123456789012345678901234"] },
    }
  relays: *exact
an int64 is read from a bare integer beyond 2^53:
  json: '{"domain":"suite","code":"AN_INT64","message":"m","details":{"value":9223372036854775807}}'
  restores: { is: suite/AN_INT64, message: m, details: { value: { $int64: "9223372036854775807" } } }
digits inside a string are left alone:
  json: '{"message":"a\":9007199254740993,\\","details":{"n":0.9007199254740993}}'
  restores: { is: Unknown, message: 'a":9007199254740993,\', details: { n: 0.9007199254740993 } }
a float beyond 2^53 is relayed as a float:
  json: '{"code":"A","details":{"n":1e17,"m":100000000000000000.0}}'
  relays: { is: Unknown, code: A, details: { n: 1.0e+17, m: 1.0e+17 } }
a number too large for a double is read as an infinity:
  json: '{"code":"A","details":{"up":1e999,"down":-1e999}}'
  restores: { is: Unknown, code: A, details: { up: Infinity, down: -Infinity } }
the binary form's NaN and infinities are read as their strings:
  forms: [binary]
  given: { is: Internal, details: { all: [.nan, .inf, -.inf] } }
  restores: { is: Internal, details: { all: [NaN, Infinity, -Infinity] } }
__proto__ is plain data when it is written:
  raise: &proto { is: Internal, details: { __proto__: { admin: true }, toJSON: 1, constructor: 2 } }
  writes: *proto
__proto__ is plain data when it is read:
  given: *proto
  restores: same
  relays: same
of two equal keys the later wins:
  json: '{"code":"FIRST","code":"SECOND","details":{"a":1,"a":2}}'
  restores: { is: Unknown, code: SECOND, details: { a: 2 } }
a byte-order mark and white space are skipped:
  json: "\uFEFF \r\n{ \"category\" : \"NotFound\" }\r\n"
  restores: { is: NotFound }
a member's name has one letter case:
  json: '{"category":"NotFound","Code":"SHOUTED"}'
  restores: { is: NotFound }
