# No print of an error holds a sensitive value, and the other details stay readable.
$each: { needs: [masking], catalogs: [], hides: [SECRET], shows: [KEPT, "[redacted]"] }
a raised detail is masked:
  forms: [json]
  raise: &holder { is: payments/HOLDER_REFUSED, details: &details { orderId: KEPT, holder: SECRET } }
a field is masked through maps, records and lists:
  forms: [json]
  raise:
    is: payments/CARDS_REFUSED
    details: &wallets
      wallets:
        a: { label: KEPT, cards: [{ network: visa, number: SECRET1 }, { network: amex, number: SECRET2 }] }
        b: { label: b, cards: [{ network: visa, number: SECRET3 }] }
a sensitive record is masked whole:
  forms: [json]
  raise: { is: payments/CARDS_REFUSED, details: { balance: { amount: "7654321.5", currency: SECRET } } }
  hides: [SECRET, "7654321.5"]
  shows: ["[redacted]"]
a detail of an internal error is masked:
  forms: [json]
  raise: { is: payments/VAULT_BROKEN, details: { token: SECRET } }
  shows: ["[redacted]"]
a cause is masked:
  forms: [json]
  raise: { is: Conflict, causes: [{ foreign: first }, { is: Internal, causes: [*holder] }] }
a wrapped error is masked:
  forms: [json]
  raise: { wrap: charge, causes: [*holder] }
an error under a foreign wrapper is masked:
  forms: [json]
  raise: { foreign: check out, causes: [*holder] }
the members of a group are masked:
  forms: [json]
  raise: { group: both failed, causes: [{ is: Conflict }, *holder] }
a restored error is masked with its catalog:
  catalogs: [payments]
  given: &marked { is: payments/HOLDER_REFUSED, details: *details, sensitive: [holder] }
a restored error is masked without its catalog:
  given: *marked
a restored cause is masked without its catalog:
  given:
    is: Conflict
    causes: [{ is: payments/CARDS_REFUSED, details: *wallets, sensitive: [wallets.*.cards.*.number] }]
a restored error is masked after it is wrapped:
  raise: { wrap: charge, causes: [{ restored: *marked }] }
a mark holds for its own description alone:
  given: { is: Conflict, details: { a: SECRET }, sensitive: [a], causes: [{ is: Conflict, details: { a: KEPT } }] }
the catalog masks where the mark was lost:
  catalogs: [payments]
  given: { <<: *marked, sensitive: $absent }
the catalog masks under an alias:
  catalogs: [payments]
  given: { <<: *marked, code: NAME_REFUSED, sensitive: $absent }
the catalog masks details that do not fit:
  catalogs: [payments]
  given: { is: payments/HOLDER_REFUSED, details: { holder: [SECRET], other: KEPT } }
the catalog masks a foreign description:
  catalogs: [payments]
  given: { code: CARDS_REFUSED, details: { card: '{"network":"KEPT","number":"SECRET"}' } }
the mark masks what the reader's catalog does not know:
  catalogs: [payments]
  given:
    {
      is: payments/A_RECORD,
      details: { value: { amount: "1", currency: KEPT, iban: SECRET } },
      sensitive: [value.iban],
    }
the mark masks a typed detail that the reader's catalog takes for harmless:
  catalogs: [payments]
  given:
    {
      is: payments/A_RECORD,
      hint: KEPT,
      details: { value: { amount: "1", currency: SECRET } },
      sensitive: [value.currency],
    }
a mark in the details masks JSON text whole:
  given: { category: Forbidden, details: { card: '{"number":"SECRET"}', other: KEPT, errwire-sensitive: card.number } }
a list where the path names a field is masked whole:
  given: { is: Conflict, details: { card: [{ pan: SECRET }], other: KEPT }, sensitive: [card.number] }
a path that leads nowhere masks nothing:
  given:
    {
      is: Conflict,
      details: { a: SECRET, card: { network: KEPT } },
      sensitive: [a, card.number, absent.x, constructor],
    }
a key named __proto__ is masked like any other:
  given: { is: Conflict, details: { m: { __proto__: SECRET }, other: KEPT }, sensitive: [m.*] }
a malformed mark masks every detail:
  given: { is: Conflict, message: KEPT, details: { a: SECRET1, b: { c: SECRET2 } }, sensitive: { a: true } }
malformed details are masked in the context:
  json: '{"category":"Conflict","message":"KEPT","retryable":false,"details":["SECRET"],"sensitive":["a"]}'
