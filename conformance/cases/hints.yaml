# A catalog's hint is a template, and has translations.
$each: { needs: [records], catalogs: [payments] }
a hint is rendered from the details:
  raise: &again { is: payments/TRY_AGAIN, details: { attemptsLeft: 2, total: { amount: "19.90", currency: EUR } } }
  writes: { <<: *again, hint: &english You have 2 more tries for 19.90. }
the public gets the rendered hint:
  audience: public
  raise: *again
  writes: { <<: *again, hint: *english }
braces that name no detail stay text:
  raise: { is: payments/BRACES_IN_HINT, details: { id: 7 } }
  writes: { is: payments/BRACES_IN_HINT, details: { id: 7 }, hint: 'Send { "id": 7 } to /orders/{orderId}.' }
braces in a value are not rendered again:
  raise: { is: payments/BARE_HINT, details: { advice: "{advice} {{" } }
  writes: { is: payments/BARE_HINT, details: { advice: "{advice} {{" }, hint: "{advice} {{" }
a hint that renders as nothing is absent:
  raise: { is: payments/BARE_HINT }
  writes: { is: payments/BARE_HINT, hint: $absent }
the hint of an error without a catalog is plain text:
  raise: &plain { is: BadRequest, hint: "{a} {{", details: { a: 1 } }
  writes: *plain
a restored error keeps the hint that it came with:
  given: { is: payments/TRY_AGAIN, hint: "Theirs: {attemptsLeft}", details: { attemptsLeft: 2 } }
  restores: same
  relays: same
no hint is added to what errwire wrote:
  given: { is: payments/TRY_AGAIN, hint: $absent, details: { attemptsLeft: 2 } }
  restores: same
  relays: same
a foreign description gets the rendered hint:
  given: { code: TRY_AGAIN, details: { attemptsLeft: "02", total: '{"amount":"19.90","currency":"EUR"}' } }
  restores: { <<: *again, hint: *english }
  relays: { <<: *again, hint: *english }
a hint is translated:
  raise: *again
  locales: [fi, de-AT]
  says: Abgelehnt.
  hints: &german Noch 2 Versuche für 19.90.
a hint has languages of its own:
  raise: *again
  locales: [fr, de]
  says: Abgelehnt.
  hints: Encore 2 essais pour 19.90.
a hint falls back to the default language:
  raise: *again
  locales: [fi]
  hints: *english
the default language is a match for a hint too:
  raise: *again
  locales: [en-GB, de]
  hints: *english
a restored error's hint is localized from its details:
  forms: [json, binary]
  raise: { restored: { <<: *again, hint: h } }
  locales: [de]
  hints: *german
a hint without translations stays:
  raise: { is: payments/BARE_HINT, details: { advice: Wait. } }
  locales: [de]
  hints: Wait.
an error that is not of its class keeps its hint:
  catalogs: []
  raise: { restored: { <<: *again, hint: Theirs. } }
  locales: [de]
  hints: Theirs.
an error without a hint has none in any language:
  raise: { is: payments/NESTED }
  locales: [de]
  hints: ""
