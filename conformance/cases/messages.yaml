# Every language renders the same text. types.yaml has each scalar type.
absent optionals render as nothing, and are not written:
  raise: { is: suite/OPTIONALS }
  writes: { is: suite/OPTIONALS, message: "<||||||>" }
optionals that hold a zero value are present:
  raise:
    is: suite/OPTIONALS
    details: { text: "", flag: false, count: 0, ratio: 0, id: { $int64: "0" }, extra: [] }
  writes:
    is: suite/OPTIONALS
    message: "<|false|0|0|0||>"
    details: { text: "", flag: false, count: 0, ratio: 0, id: "0", extra: [] }
optionals that hold a zero value are restored:
  given: { is: suite/OPTIONALS, message: m, details: { text: "", flag: false, count: 0, ratio: 0 } }
  restores: same
optionals that are null are restored as absent:
  given: { is: suite/OPTIONALS, message: m, details: { text: null, at: null, extra: null, count: 1 } }
  restores: { is: suite/OPTIONALS, message: m, details: { count: 1 } }
  relays: same
a whole number of 21 digits has no exponent in a message:
  raise: { is: suite/A_NUMBER, details: { value: { $float: "1e20" } } }
  writes: { is: suite/A_NUMBER, message: <100000000000000000000>, details: { value: 1.0e+20 } }
negative zero is 0:
  raise: { is: suite/A_NUMBER, details: { value: { $float: "-0" } } }
  writes: { is: suite/A_NUMBER, message: <0>, details: { value: 0 } }
an empty list is written, and renders as nothing:
  raise: { is: suite/LISTS, details: { strings: [] } }
  writes: { is: suite/LISTS, message: <>, details: { strings: [] } }
a list of strings has no quotes:
  raise: { is: suite/LISTS, details: { strings: [a, "", "b, c"] } }
  writes: { is: suite/LISTS, message: "<a, , b, c>", details: { strings: [a, "", "b, c"] } }
a list of numbers renders each:
  raise: { is: suite/LISTS, details: { numbers: [1, 0.5, { $float: NaN }] } }
  writes: { is: suite/LISTS, message: "<1, 0.5, NaN>", details: { numbers: [1, 0.5, NaN] } }
a list of int64 renders each:
  raise: { is: suite/LISTS, details: { int64s: [{ $int64: "9007199254740993" }, { $int64: "-1" }] } }
  writes: { is: suite/LISTS, message: "<9007199254740993, -1>", details: { int64s: ["9007199254740993", "-1"] } }
a list of timestamps renders each:
  raise: { is: suite/LISTS, details: { times: [{ $timestamp: &time "2026-01-31T08:00:00.120Z" }] } }
  writes: { is: suite/LISTS, message: "<2026-01-31T08:00:00.120Z>", details: { times: [*time] } }
a list of lists renders flat:
  raise: { is: suite/LISTS, details: { rows: [[1, 2], [3]] } }
  writes: { is: suite/LISTS, message: "<1, 2, 3>", details: { rows: [[1, 2], [3]] } }
lists are restored with their items' types:
  given:
    is: suite/LISTS
    message: m
    details: { strings: [], numbers: [0.5, -Infinity], times: [*time], rows: [[1], []] }
  restores:
    is: suite/LISTS
    message: m
    details: { strings: [], numbers: [0.5, { $float: -Infinity }], times: [{ $timestamp: *time }], rows: [[1], []] }
fields named like keywords and like an error's own members are written:
  raise:
    is: suite/AWKWARD_NAMES
    details:
      &names {
        message: a,
        name: b,
        code: 3,
        args: d,
        from: e,
        class: f,
        type: g,
        self: h,
        status: true,
        constructor: j,
        __proto__: k,
      }
  writes: { is: suite/AWKWARD_NAMES, message: a b f h, details: *names }
fields named like keywords and like an error's own members are restored:
  given: { is: suite/AWKWARD_NAMES, message: a b f h, details: *names }
  restores: same
  relays: same
a template's text stays text:
  raise: { is: suite/AWKWARD_TEXT, details: { value: v } }
  writes:
    is: suite/AWKWARD_TEXT
    message: "{v} {value} \"\"\" '' `${x}` \\n 95% %s %(a)s $& */ 界 😀\nnext line v"
    details: { value: v }
a category's message is no template:
  raise: { is: BadRequest, message: "{a} {{b}}", details: { a: 1 } }
  writes: { is: BadRequest, message: "{a} {{b}}", details: { a: 1 } }
