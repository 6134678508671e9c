# A decimal is a string, and keeps its digits.
$each: { needs: [records], catalogs: [payments] }
a trailing zero is written as it is:
  raise: { is: payments/A_DECIMAL, details: { value: "-19.90" } }
  writes: { is: payments/A_DECIMAL, message: "<-19.90>", details: { value: "-19.90" } }
a trailing zero is restored as it is:
  given: { is: payments/A_DECIMAL, message: m, details: { value: "-19.90" } }
  restores: same
  relays: same
zero with a scale is written as it is:
  raise: { is: payments/A_DECIMAL, details: { value: "0.000" } }
  writes: { is: payments/A_DECIMAL, message: "<0.000>", details: { value: "0.000" } }
zero with a scale is restored as it is:
  given: { is: payments/A_DECIMAL, message: m, details: { value: "0.000" } }
  restores: same
  relays: same
a whole decimal is written as it is:
  raise: { is: payments/A_DECIMAL, details: { value: "1000" } }
  writes: { is: payments/A_DECIMAL, message: "<1000>", details: { value: "1000" } }
a whole decimal is restored as it is:
  given: { is: payments/A_DECIMAL, message: m, details: { value: "1000" } }
  restores: same
  relays: same
a small decimal is written as it is:
  raise: { is: payments/A_DECIMAL, details: { value: "0.0000001" } }
  writes: { is: payments/A_DECIMAL, message: "<0.0000001>", details: { value: "0.0000001" } }
a small decimal is restored as it is:
  given: { is: payments/A_DECIMAL, message: m, details: { value: "0.0000001" } }
  restores: same
  relays: same
a decimal of 60 digits is written as it is:
  raise: { is: payments/A_DECIMAL, details: { value: "123456789012345678901234567890.123456789012345678901234567890" } }
  writes:
    {
      is: payments/A_DECIMAL,
      message: "<123456789012345678901234567890.123456789012345678901234567890>",
      details: { value: "123456789012345678901234567890.123456789012345678901234567890" },
    }
a decimal of 60 digits is restored as it is:
  given:
    {
      is: payments/A_DECIMAL,
      message: m,
      details: { value: "123456789012345678901234567890.123456789012345678901234567890" },
    }
  restores: same
  relays: same
a decimal is read from an integer:
  given: { is: payments/A_DECIMAL, message: m, details: { value: -42 } }
  restores: { is: payments/A_DECIMAL, message: m, details: { value: "-42" } }
  relays: same
a decimal is read from the largest integer:
  given: { is: payments/A_DECIMAL, message: m, details: { value: 9007199254740992 } }
  restores: { is: payments/A_DECIMAL, message: m, details: { value: "9007199254740992" } }
  relays: same
a decimal is read from an integer beyond 2^53 in JSON text:
  json: '{"domain":"payments","code":"A_DECIMAL","details":{"value":123456789012345678901}}'
  restores: { is: payments/A_DECIMAL, message: "<123456789012345678901>", details: { value: "123456789012345678901" } }
a number with a fraction is no decimal:
  given: &misfit1 { is: payments/A_DECIMAL, message: m, details: { value: 19.9 } }
  restores: { <<: *misfit1, class: BadRequest }
  relays: same
a float beyond 2^53 is no decimal:
  given: &misfit2 { is: payments/A_DECIMAL, message: m, details: { value: 1.0e+30 } }
  restores: { <<: *misfit2, class: BadRequest }
  relays: same
an exponent is no decimal:
  given: &misfit3 { is: payments/A_DECIMAL, message: m, details: { value: "1e3" } }
  restores: { <<: *misfit3, class: BadRequest }
  relays: same
a plus is no decimal:
  given: &misfit4 { is: payments/A_DECIMAL, message: m, details: { value: "+1" } }
  restores: { <<: *misfit4, class: BadRequest }
  relays: same
a leading zero is no decimal:
  given: &misfit5 { is: payments/A_DECIMAL, message: m, details: { value: "01.5" } }
  restores: { <<: *misfit5, class: BadRequest }
  relays: same
no digit before the point is no decimal:
  given: &misfit6 { is: payments/A_DECIMAL, message: m, details: { value: ".5" } }
  restores: { <<: *misfit6, class: BadRequest }
  relays: same
no digit after the point is no decimal:
  given: &misfit7 { is: payments/A_DECIMAL, message: m, details: { value: "1." } }
  restores: { <<: *misfit7, class: BadRequest }
  relays: same
a comma is no decimal:
  given: &misfit8 { is: payments/A_DECIMAL, message: m, details: { value: "1,5" } }
  restores: { <<: *misfit8, class: BadRequest }
  relays: same
an underscore is no decimal:
  given: &misfit9 { is: payments/A_DECIMAL, message: m, details: { value: "1_000" } }
  restores: { <<: *misfit9, class: BadRequest }
  relays: same
a space is no decimal:
  given: &misfit10 { is: payments/A_DECIMAL, message: m, details: { value: " 1" } }
  restores: { <<: *misfit10, class: BadRequest }
  relays: same
a line break after the digits is no decimal:
  given: &misfit11 { is: payments/A_DECIMAL, message: m, details: { value: "1\n" } }
  restores: { <<: *misfit11, class: BadRequest }
  relays: same
Arabic digits is no decimal:
  given: &misfit12 { is: payments/A_DECIMAL, message: m, details: { value: "٤٢" } }
  restores: { <<: *misfit12, class: BadRequest }
  relays: same
NaN is no decimal:
  given: &misfit13 { is: payments/A_DECIMAL, message: m, details: { value: "NaN" } }
  restores: { <<: *misfit13, class: BadRequest }
  relays: same
an empty string is no decimal:
  given: &misfit14 { is: payments/A_DECIMAL, message: m, details: { value: "" } }
  restores: { <<: *misfit14, class: BadRequest }
  relays: same
a boolean is no decimal:
  given: &misfit15 { is: payments/A_DECIMAL, message: m, details: { value: true } }
  restores: { <<: *misfit15, class: BadRequest }
  relays: same
