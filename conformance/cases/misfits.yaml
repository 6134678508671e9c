# Details that do not fit the catalog give the category's class, with every member kept.
a required detail that is absent:
  given: &misfit0 { is: suite/A_STRING, message: m, details: { other: 1 } }
  restores: { <<: *misfit0, class: BadRequest }
  relays: same
a required detail that is null:
  given: &misfit1 { is: suite/A_STRING, message: m, details: { value: null } }
  restores: { <<: *misfit1, class: BadRequest }
  relays: same
a number for a string:
  given: &misfit2 { is: suite/A_STRING, message: m, details: { value: 42 } }
  restores: { <<: *misfit2, class: BadRequest }
  relays: same
a number for an enum:
  given: &misfit3 { is: suite/AN_ENUM, message: m, details: { value: 1 } }
  restores: { <<: *misfit3, class: BadRequest }
  relays: same
1 for a boolean:
  given: &misfit4 { is: suite/A_BOOLEAN, message: m, details: { value: 1 } }
  restores: { <<: *misfit4, class: BadRequest }
  relays: same
yes for a boolean:
  given: &misfit5 { is: suite/A_BOOLEAN, message: m, details: { value: "yes" } }
  restores: { <<: *misfit5, class: BadRequest }
  relays: same
a fraction for an integer:
  given: &misfit6 { is: suite/AN_INTEGER, message: m, details: { value: 1.5 } }
  restores: { <<: *misfit6, class: BadRequest }
  relays: same
a boolean for an integer:
  given: &misfit7 { is: suite/AN_INTEGER, message: m, details: { value: true } }
  restores: { <<: *misfit7, class: BadRequest }
  relays: same
an integer one past the largest:
  given: &misfit8 { is: suite/AN_INTEGER, message: m, details: { value: "9007199254740993" } }
  restores: { <<: *misfit8, class: BadRequest }
  relays: same
an integer with a plus:
  given: &misfit9 { is: suite/AN_INTEGER, message: m, details: { value: "+1" } }
  restores: { <<: *misfit9, class: BadRequest }
  relays: same
an integer with a line break after it:
  given: &misfit10 { is: suite/AN_INTEGER, message: m, details: { value: "1\n" } }
  restores: { <<: *misfit10, class: BadRequest }
  relays: same
an integer in Arabic digits:
  given: &misfit11 { is: suite/AN_INTEGER, message: m, details: { value: "٤٢" } }
  restores: { <<: *misfit11, class: BadRequest }
  relays: same
an empty string for a number:
  given: &misfit12 { is: suite/A_NUMBER, message: m, details: { value: "" } }
  restores: { <<: *misfit12, class: BadRequest }
  relays: same
hexadecimal for a number:
  given: &misfit13 { is: suite/A_NUMBER, message: m, details: { value: "0x10" } }
  restores: { <<: *misfit13, class: BadRequest }
  relays: same
inf for a number:
  given: &misfit14 { is: suite/A_NUMBER, message: m, details: { value: inf } }
  restores: { <<: *misfit14, class: BadRequest }
  relays: same
an int64 one past the largest:
  given: &misfit15 { is: suite/AN_INT64, message: m, details: { value: "9223372036854775808" } }
  restores: { <<: *misfit15, class: BadRequest }
  relays: same
an int64 one past the smallest:
  given: &misfit16 { is: suite/AN_INT64, message: m, details: { value: "-9223372036854775809" } }
  restores: { <<: *misfit16, class: BadRequest }
  relays: same
a day that does not exist:
  given: &misfit17 { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-02-29T08:00:00Z" } }
  restores: { <<: *misfit17, class: BadRequest }
  relays: same
a leap second:
  given: &misfit18 { is: suite/A_TIMESTAMP, message: m, details: { value: "2016-12-31T23:59:60Z" } }
  restores: { <<: *misfit18, class: BadRequest }
  relays: same
hour 24:
  given: &misfit19 { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-01-31T24:00:00Z" } }
  restores: { <<: *misfit19, class: BadRequest }
  relays: same
a time without an offset:
  given: &misfit20 { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-01-31T08:00:00" } }
  restores: { <<: *misfit20, class: BadRequest }
  relays: same
a date alone:
  given: &misfit21 { is: suite/A_TIMESTAMP, message: m, details: { value: "2026-01-31" } }
  restores: { <<: *misfit21, class: BadRequest }
  relays: same
the year 0:
  given: &misfit22 { is: suite/A_TIMESTAMP, message: m, details: { value: "0000-12-31T08:00:00Z" } }
  restores: { <<: *misfit22, class: BadRequest }
  relays: same
one bad item in a list:
  given: &misfit23 { is: suite/LISTS, message: m, details: { strings: [a, 1] } }
  restores: { <<: *misfit23, class: BadRequest }
  relays: same
null in a list:
  given: &misfit24 { is: suite/LISTS, message: m, details: { strings: [null] } }
  restores: { <<: *misfit24, class: BadRequest }
  relays: same
a plain string for a list:
  given: &misfit25 { is: suite/LISTS, message: m, details: { strings: a } }
  restores: { <<: *misfit25, class: BadRequest }
  relays: same
an optional of the wrong type:
  given: &misfit26 { is: suite/OPTIONALS, message: m, details: { count: many } }
  restores: { <<: *misfit26, class: BadRequest }
  relays: same
