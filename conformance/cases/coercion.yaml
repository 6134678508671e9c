# A declared type is also read from a string. The details are relayed as they came.
a boolean is read from its word in any case:
  given: { is: suite/A_BOOLEAN, message: m, details: { value: "TRUE" } }
  restores: { is: suite/A_BOOLEAN, message: m, details: { value: true } }
  relays: same
false is read from its word:
  given: { is: suite/A_BOOLEAN, message: m, details: { value: "False" } }
  restores: { is: suite/A_BOOLEAN, message: m, details: { value: false } }
  relays: same
an integer is read from digits:
  given: { is: suite/AN_INTEGER, message: m, details: { value: "-0042" } }
  restores: { is: suite/AN_INTEGER, message: m, details: { value: -42 } }
  relays: same
the largest integer is read from digits:
  given: { is: suite/AN_INTEGER, message: m, details: { value: "9007199254740992" } }
  restores: { is: suite/AN_INTEGER, message: m, details: { value: 9007199254740992 } }
  relays: same
a number is read from its JSON text:
  given: { is: suite/A_NUMBER, message: m, details: { value: "-1.5E2" } }
  restores: { is: suite/A_NUMBER, message: m, details: { value: -150 } }
  relays: same
an int64 is read from an integer:
  given: { is: suite/AN_INT64, message: m, details: { value: 42 } }
  restores: { is: suite/AN_INT64, message: m, details: { value: { $int64: "42" } } }
  relays: same
an int64 is read with leading zeros:
  given: { is: suite/AN_INT64, message: m, details: { value: "007" } }
  restores: { is: suite/AN_INT64, message: m, details: { value: { $int64: "7" } } }
  relays: same
a timestamp is read without decimals:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-01-31T08:00:00Z" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "2026-01-31T08:00:00.000Z" } } }
  relays: same
a timestamp is read with an offset:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-01-01T01:00:00.5+05:30" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "2025-12-31T19:30:00.500Z" } } }
  relays: same
a timestamp drops further decimals:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-01-31T08:00:00.999999999Z" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "2026-01-31T08:00:00.999Z" } } }
  relays: same
a timestamp is read in lower case:
  given: { is: suite/A_TIMESTAMP, message: m, details: { value: "2024-02-29t08:00:00z" } }
  restores: { is: suite/A_TIMESTAMP, message: m, details: { value: { $timestamp: "2024-02-29T08:00:00.000Z" } } }
  relays: same
an enum takes a value that was added later:
  given: { is: suite/AN_ENUM, message: m, details: { value: violet } }
  restores: { is: suite/AN_ENUM, message: m, details: { value: violet } }
  relays: same
a list is read from its JSON text:
  given: { is: suite/LISTS, message: m, details: { strings: '["a","b"]', int64s: '["1",2]' } }
  restores: { is: suite/LISTS, message: m, details: { strings: [a, b], int64s: [{ $int64: "1" }, { $int64: "2" }] } }
  relays: same
