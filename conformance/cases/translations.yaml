# Localizing an error, with the translations of every catalog.
a translation is rendered with the details:
  raise: &declined { is: other/DECLINED, details: { amount: { $int64: "9007199254740993" } } }
  locales: [de]
  says: &german Die Zahlung über 9007199254740993 wurde abgelehnt.
a region falls back to its language:
  raise: *declined
  locales: [de-AT]
  says: *german
a region's own translation wins:
  raise: *declined
  locales: [de-CH]
  says: Die Zahlung von 9007199254740993 ist abgelehnt.
a tag falls back one subtag at a time:
  raise: *declined
  locales: [zh-Hant-TW]
  says: 9007199254740993 的付款被拒絕。
tags match in any letter case:
  raise: *declined
  locales: [PT-br]
  says: O pagamento de 9007199254740993 foi recusado.
a language does not match one of its regions:
  raise: *declined
  locales: [pt]
  says: &english The payment of 9007199254740993 was declined.
an unknown language falls back to the default:
  raise: *declined
  locales: [fi-FI]
  says: *english
no locale gives the default:
  raise: *declined
  locales: []
  says: *english
the first locale with a match wins:
  raise: *declined
  locales: [fi, de-AT, pt-BR]
  says: *german
the default language is a match too:
  raise: *declined
  locales: [en-GB, de]
  says: *english
a tag named like a member of every object is unknown:
  raise: *declined
  locales: [constructor, __proto__, "", de]
  says: *german
a translation renders lists, timestamps, braces and absent optionals:
  raise: { is: other/EXPIRED, details: { cards: [a, b], at: { $timestamp: "2026-01-31T08:00:00.000Z" } } }
  locales: [fr]
  says: "{Expiré} à 2026-01-31T08:00:00.000Z : a, b"
a restored error is localized from its details:
  forms: [json, binary]
  catalogs: [other]
  raise: { restored: { is: other/DECLINED, message: m, details: { amount: "9007199254740993" } } }
  locales: [de]
  says: *german
an error without translations keeps its message:
  raise: { is: suite/PLAIN }
  locales: [de]
  says: Nothing is here.
another domain's translation is not used:
  raise: { is: Conflict, domain: stranger, code: LOCKED, message: Theirs. }
  locales: [de]
  says: Theirs.
the default language need not be English:
  raise: { is: german/LOCKED }
  locales: [fi]
  says: Das Konto ist gesperrt.
English is a translation like any other:
  raise: { is: german/LOCKED }
  locales: [en-US]
  says: The account is locked.
the wire carries the default language:
  raise: { is: german/LOCKED }
  writes: { is: german/LOCKED, message: Das Konto ist gesperrt. }
