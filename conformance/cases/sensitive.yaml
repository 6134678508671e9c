# The mark of sensitive details on the wire. masking.yaml holds what it does to a log.
$each: { needs: [masking], catalogs: [payments] }
the value and the mark are written:
  raise: { is: payments/HOLDER_REFUSED, details: &details { orderId: o-1, holder: SECRET } }
  writes:
    &marked { is: payments/HOLDER_REFUSED, message: Order o-1 was refused., details: *details, sensitive: [holder] }
the public gets the value and the mark:
  audience: public
  raise: &holder { is: payments/HOLDER_REFUSED, details: *details }
  writes: *marked
every declared path is written, sorted, up to its first sensitive field:
  raise: { is: payments/CARDS_REFUSED, details: &card { card: { network: visa, number: SECRET } } }
  writes:
    {
      is: payments/CARDS_REFUSED,
      details: *card,
      sensitive: &paths [balance, card.number, spare, wallets.*.cards.*.number],
    }
the mark is written without details too:
  raise: { is: payments/CARDS_REFUSED }
  writes: { is: payments/CARDS_REFUSED, sensitive: *paths }
each cause has its own mark:
  raise: { is: Conflict, causes: [*holder] }
  writes: { is: Conflict, causes: [*marked] }
a wrapped error keeps its mark:
  raise: { wrap: charge, causes: [*holder] }
  writes: { <<: *marked, operations: [charge] }
the public view of an internal error has no mark:
  audience: public
  raise: { is: payments/VAULT_BROKEN, details: { token: SECRET } }
  writes: { is: Internal }
the caller gets the value, and a relay keeps the mark:
  given: *marked
  restores: &restored { <<: *marked, sensitive: $absent }
  relays: same
a relay to the public keeps the mark:
  audience: public
  given: *marked
  relays: same
paths that the catalog does not know are kept in their order:
  given: { <<: *marked, sensitive: [later.*, holder, "*.x"] }
  relays: same
the catalog puts a lost mark back:
  given: { <<: *marked, sensitive: $absent }
  restores: *restored
  relays: *marked
the catalog's paths follow those that came, each once:
  given: { <<: *marked, sensitive: [orderId, later, orderId] }
  relays: { <<: *marked, sensitive: [orderId, later, holder] }
the catalog marks details that do not fit:
  given: { is: payments/HOLDER_REFUSED, details: { holder: SECRET } }
  relays: { is: payments/HOLDER_REFUSED, details: { holder: SECRET }, sensitive: [holder] }
an empty mark is absent:
  given: { is: Conflict, details: { a: 1 }, sensitive: [] }
  relays: { is: Conflict, details: { a: 1 } }
a mark that is null is absent:
  given: { is: Conflict, details: { a: 1 }, sensitive: null }
  relays: { is: Conflict, details: { a: 1 } }
a mark that is no list covers every detail:
  given: { is: Conflict, details: { a: 1 }, sensitive: a }
  restores: { is: Conflict, details: { a: 1 } }
  relays: &all { is: Conflict, details: { a: 1 }, sensitive: ["*"] }
a mark that is false covers every detail:
  given: { <<: *all, sensitive: false }
  relays: *all
a mark with an item that is no string covers every detail:
  given: { <<: *all, sensitive: [b, 1] }
  relays: *all
a mark with an empty step covers every detail:
  given: { <<: *all, sensitive: [b.] }
  relays: *all
a mark in another notation covers every detail:
  given: { <<: *all, sensitive: ["b[0]"] }
  relays: *all
a path with a line break after it covers every detail:
  given: { <<: *all, sensitive: ["b\n"] }
  relays: *all
a mark of 256 paths is kept:
  given: { <<: *all, sensitive: { $list: 256, of: p<n> } }
  relays: same
a mark of 257 paths covers every detail:
  given: { <<: *all, sensitive: { $list: 257, of: p<n> } }
  relays: *all
Pip.Services gets the mark as a detail:
  forms: [pip, pip4]
  raise: { is: payments/CARDS_REFUSED, details: *card }
  writes:
    $open: true
    sensitive: $absent
    details:
      card: '{"network":"visa","number":"SECRET"}'
      errwire-sensitive: balance,card.number,spare,wallets.*.cards.*.number
Pip.Services gets no mark without details:
  forms: [pip]
  raise: { is: payments/CARDS_REFUSED }
  writes: { $open: true, details: null }
the mark is taken out of a foreign description's details:
  given: { category: Conflict, details: { a: "1", errwire-sensitive: "a,b.*" } }
  restores: { is: Conflict, details: { a: "1" } }
  relays: { is: Conflict, details: { a: "1" }, sensitive: [a, b.*] }
the mark is taken out of details that an older relay restated:
  given: { is: Conflict, details: { a: "1", errwire-sensitive: a } }
  restores: { is: Conflict, details: { a: "1" } }
  relays: { is: Conflict, details: { a: "1" }, sensitive: [a] }
the member's paths come before those in the details:
  given: { is: Conflict, details: { errwire-sensitive: "a,b" }, sensitive: [b] }
  relays: { is: Conflict, sensitive: [b, a] }
a mark in the details that is no string covers every detail:
  given: { is: Conflict, details: { a: 1, errwire-sensitive: [b] } }
  relays: *all
the mark outlives unknown members and larger details:
  raise:
    is: payments/CARDS_REFUSED
    details:
      {
        <<: *card,
        balance: { amount: "1", currency: { $text: 1048000 } },
        spare: { network: visa, number: { $text: 900 } },
      }
  writes: { is: payments/CARDS_REFUSED, details: { <<: *card, spare: $any }, sensitive: *paths, truncated: true }
the mark goes with the last detail:
  raise: { is: payments/CARDS_REFUSED, details: { card: { network: visa, number: { $text: 1048576 } } } }
  writes: { is: payments/CARDS_REFUSED, truncated: true }
