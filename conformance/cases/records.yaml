# Records, named enums, maps, and lists of them.
$each: { needs: [records], catalogs: [payments] }
a record is an object, and a placeholder reaches into it:
  raise: { is: payments/A_RECORD, details: { value: { amount: "19.90", currency: EUR } } }
  writes: { is: payments/A_RECORD, message: "<19.90 EUR>", details: { value: { amount: "19.90", currency: EUR } } }
a record is restored:
  given: { is: payments/A_RECORD, message: m, details: { value: { amount: "19.90", currency: EUR } } }
  restores: same
  relays: same
a placeholder reaches two records deep, or names a whole one:
  raise:
    {
      is: payments/A_LINE,
      details: { value: { sku: a, quantity: 2, price: { amount: "19.90", currency: EUR, cost: "7.00" } } },
    }
  writes:
    {
      is: payments/A_LINE,
      message: '<19.90|{"amount":"19.90","currency":"EUR"}>',
      details: { value: { sku: a, quantity: 2, price: { amount: "19.90", currency: EUR } } },
    }
an absent field of a record is not written, and renders as nothing:
  raise: { is: payments/A_LINE, details: { value: { sku: a, quantity: 0 } } }
  writes: { is: payments/A_LINE, message: "<|>", details: { value: { sku: a, quantity: 0 } } }
a field below an absent record renders as nothing:
  raise: { is: payments/A_LINE }
  writes: { is: payments/A_LINE, message: "<|>" }
null for an optional field of a record is absent:
  given: { is: payments/A_LINE, message: m, details: { value: { sku: a, quantity: 1, price: null } } }
  restores: { is: payments/A_LINE, message: m, details: { value: { sku: a, quantity: 1 } } }
  relays: same
a record with no field present is written:
  raise: { is: payments/MIXED, details: { value: {} } }
  writes: { is: payments/MIXED, message: "<||>", details: { value: {} } }
a record with no field present is restored:
  given: { is: payments/MIXED, message: m, details: { value: {} } }
  restores: same
  relays: same
each type is written inside a record:
  raise:
    {
      is: payments/MIXED,
      details:
        {
          value:
            {
              flag: false,
              ratio: { $float: NaN },
              id: { $int64: "9223372036854775807" },
              at: { $timestamp: "2026-01-31T08:00:00.000Z" },
              extra: { a: [null] },
              network: amex,
              tags: [a, b],
              counts: { a: 0 },
            },
        },
    }
  writes:
    {
      is: payments/MIXED,
      message: "<9223372036854775807|2026-01-31T08:00:00.000Z|a, b>",
      details:
        {
          value:
            {
              flag: false,
              ratio: "NaN",
              id: "9223372036854775807",
              at: "2026-01-31T08:00:00.000Z",
              extra: { a: [null] },
              network: amex,
              tags: [a, b],
              counts: { a: 0 },
            },
        },
    }
each type is restored inside a record:
  given:
    {
      is: payments/MIXED,
      message: m,
      details:
        {
          value:
            {
              flag: false,
              ratio: "NaN",
              id: "9223372036854775807",
              at: "2026-01-31T08:00:00.000Z",
              extra: { a: [null] },
              network: amex,
              tags: [a, b],
              counts: { a: 0 },
            },
        },
    }
  restores:
    {
      is: payments/MIXED,
      message: m,
      details:
        {
          value:
            {
              flag: false,
              ratio: { $float: NaN },
              id: { $int64: "9223372036854775807" },
              at: { $timestamp: "2026-01-31T08:00:00.000Z" },
              extra: { a: [null] },
              network: amex,
              tags: [a, b],
              counts: { a: 0 },
            },
        },
    }
  relays: same
a field of a record is read from a string:
  given:
    { is: payments/MIXED, message: m, details: { value: { flag: "TRUE", id: 7, tags: '["a"]', counts: '{"a":"1"}' } } }
  restores:
    {
      is: payments/MIXED,
      message: m,
      details: { value: { flag: true, id: { $int64: "7" }, tags: [a], counts: { a: 1 } } },
    }
  relays: same
null is written for json that a record requires:
  raise: { is: payments/NESTED, details: { note: { body: null } } }
  writes: { is: payments/NESTED, details: { note: { body: null } } }
null is restored for json that a record requires:
  given: { is: payments/NESTED, message: m, details: { note: { body: null } } }
  restores: same
  relays: same
fields named like keywords are written:
  raise: { is: payments/NESTED, details: { keywords: { class: a, from: b, type: c, constructor: d, __proto__: e } } }
  writes: { is: payments/NESTED, details: { keywords: { class: a, from: b, type: c, constructor: d, __proto__: e } } }
fields named like keywords are restored:
  given:
    {
      is: payments/NESTED,
      message: m,
      details: { keywords: { class: a, from: b, type: c, constructor: d, __proto__: e } },
    }
  restores: same
  relays: same
a field named like a member of every object can be absent:
  raise: { is: payments/NESTED, details: { keywords: { class: a, from: b, type: c } } }
  writes: { is: payments/NESTED, details: { keywords: { class: a, from: b, type: c } } }
undeclared keys are left out at every depth:
  raise:
    {
      is: payments/NESTED,
      details:
        {
          lines: [{ sku: a, quantity: 1, supplier: s, price: { amount: "19.90", currency: EUR, cost: "7.00" } }],
          groups: { g: [{ amount: "19.90", currency: EUR, cost: "7.00" }] },
        },
    }
  writes:
    {
      is: payments/NESTED,
      details:
        {
          lines: [{ sku: a, quantity: 1, price: { amount: "19.90", currency: EUR } }],
          groups: { g: [{ amount: "19.90", currency: EUR }] },
        },
    }
undeclared keys of a record in the context are left out:
  raise: { is: payments/NESTED, context: { cost: { amount: "19.90", currency: EUR, cost: "7.00" } } }
  writes: { is: payments/NESTED, context: { cost: { amount: "19.90", currency: EUR } } }
undeclared keys fit, and are relayed at every depth:
  given:
    {
      is: payments/NESTED,
      message: m,
      details:
        { lines: [{ sku: a, quantity: 1, later: [null], price: { amount: "19.90", currency: EUR, cost: "7.00" } }] },
    }
  restores:
    {
      is: payments/NESTED,
      message: m,
      details:
        { lines: [{ sku: a, quantity: 1, price: { amount: "19.90", currency: EUR, $open: true }, $open: true }] },
    }
  relays: same
a named enum is a string:
  raise: { is: payments/A_NAMED_ENUM, details: { value: visa } }
  writes: { is: payments/A_NAMED_ENUM, message: "<visa>", details: { value: visa } }
a named enum takes a value that was added later:
  given: { is: payments/A_NAMED_ENUM, message: m, details: { value: jcb } }
  restores: same
  relays: same
a named enum in a list takes a later value:
  given: { is: payments/NESTED, message: m, details: { networks: [visa, jcb] } }
  restores: same
  relays: same
a map takes any key, and renders as canonical JSON:
  raise: { is: payments/A_MAP, details: { value: { b: "2", "": x, __proto__: p, a.b: "*", 界: é } } }
  writes:
    {
      is: payments/A_MAP,
      message: '<{"":"x","__proto__":"p","a.b":"*","b":"2","界":"é"}>',
      details: { value: { b: "2", "": x, __proto__: p, a.b: "*", 界: é } },
    }
a map with any key is restored:
  given: { is: payments/A_MAP, message: m, details: { value: { b: "2", "": x, __proto__: p, a.b: "*", 界: é } } }
  restores: same
  relays: same
an empty map is written:
  raise: { is: payments/A_MAP, details: { value: {} } }
  writes: { is: payments/A_MAP, message: "<{}>", details: { value: {} } }
an empty map is restored:
  given: { is: payments/A_MAP, message: m, details: { value: {} } }
  restores: same
  relays: same
lists and maps nest when written:
  raise:
    {
      is: payments/NESTED,
      details:
        {
          prices: { a: { amount: "19.90", currency: EUR } },
          ids: { a: { $int64: "-1" } },
          grid: [["1.0"], []],
          groups: { g: [{ amount: "19.90", currency: EUR }], h: [] },
          tables: [{ a: { b: { $timestamp: "2026-01-31T08:00:00.000Z" } } }, {}],
        },
    }
  writes:
    {
      is: payments/NESTED,
      details:
        {
          prices: { a: { amount: "19.90", currency: EUR } },
          ids: { a: "-1" },
          grid: [["1.0"], []],
          groups: { g: [{ amount: "19.90", currency: EUR }], h: [] },
          tables: [{ a: { b: "2026-01-31T08:00:00.000Z" } }, {}],
        },
    }
lists and maps nest when restored:
  given:
    {
      is: payments/NESTED,
      message: m,
      details:
        {
          prices: { a: { amount: "19.90", currency: EUR } },
          ids: { a: "-1" },
          grid: [["1.0"], []],
          groups: { g: [{ amount: "19.90", currency: EUR }], h: [] },
          tables: [{ a: { b: "2026-01-31T08:00:00.000Z" } }, {}],
        },
    }
  restores:
    {
      is: payments/NESTED,
      message: m,
      details:
        {
          prices: { a: { amount: "19.90", currency: EUR } },
          ids: { a: { $int64: "-1" } },
          grid: [["1.0"], []],
          groups: { g: [{ amount: "19.90", currency: EUR }], h: [] },
          tables: [{ a: { b: { $timestamp: "2026-01-31T08:00:00.000Z" } } }, {}],
        },
    }
  relays: same
a map of json holds null:
  given: { is: payments/NESTED, message: m, details: { anything: { a: null, b: [1] } } }
  restores: same
  relays: same
a record is read from its JSON text:
  given: { is: payments/A_RECORD, message: m, details: { value: '{"amount":"19.90","currency":"EUR"}' } }
  restores: { is: payments/A_RECORD, message: m, details: { value: { amount: "19.90", currency: EUR } } }
  relays: same
a map is read from its JSON text:
  given: { is: payments/NESTED, message: m, details: { ids: '{"a":9007199254740993}' } }
  restores: { is: payments/NESTED, message: m, details: { ids: { a: { $int64: "9007199254740993" } } } }
  relays: same
a record and a map are JSON text for Pip.Services:
  forms: [pip, pip4]
  raise:
    {
      is: payments/NESTED,
      details: { lines: [{ sku: a, quantity: 1 }], ids: { b: { $int64: "2" }, a: { $int64: "1" } } },
    }
  writes: { $open: true, details: { lines: '[{"quantity":1,"sku":"a"}]', ids: '{"a":"1","b":"2"}' } }
a foreign description is completed from JSON text, with its undeclared keys:
  given: { code: A_RECORD, details: { value: '{"amount":5,"currency":"EUR","later":1}' } }
  restores: { is: payments/A_RECORD, message: <5 EUR>, details: { value: { amount: "5", currency: EUR, $open: true } } }
  relays: { is: payments/A_RECORD, message: <5 EUR>, details: { value: { amount: "5", currency: EUR, later: 1 } } }
a string for json inside a record or a map stays a string in a foreign description:
  given: { code: NESTED, details: { note: { body: "[1]" }, anything: '{"a":"true"}' } }
  restores: { is: payments/NESTED, details: { note: { body: "[1]" }, anything: { a: "true" } } }
a record that lacks a field does not fit:
  given: &misfit16 { is: payments/A_RECORD, message: m, details: { value: { amount: "1" } } }
  restores: { <<: *misfit16, class: BadRequest }
  relays: same
null for a required field of a record does not fit:
  given: &misfit17 { is: payments/A_RECORD, message: m, details: { value: { amount: "1", currency: null } } }
  restores: { <<: *misfit17, class: BadRequest }
  relays: same
json that a record requires may not be absent:
  given: &misfit18 { is: payments/NESTED, message: m, details: { note: {} } }
  restores: { <<: *misfit18, class: BadRequest }
  relays: same
null for a required record does not fit:
  given: &misfit19 { is: payments/A_RECORD, message: m, details: { value: null } }
  restores: { <<: *misfit19, class: BadRequest }
  relays: same
a list for a record does not fit:
  given: &misfit20 { is: payments/MIXED, message: m, details: { value: [] } }
  restores: { <<: *misfit20, class: BadRequest }
  relays: same
the JSON text of a list does not fit a record:
  given: &misfit21 { is: payments/MIXED, message: m, details: { value: "[]" } }
  restores: { <<: *misfit21, class: BadRequest }
  relays: same
plain text for a record does not fit:
  given: &misfit22 { is: payments/MIXED, message: m, details: { value: none } }
  restores: { <<: *misfit22, class: BadRequest }
  relays: same
a list for a map does not fit:
  given: &misfit23 { is: payments/A_MAP, message: m, details: { value: [] } }
  restores: { <<: *misfit23, class: BadRequest }
  relays: same
one bad value in a map does not fit:
  given: &misfit24 { is: payments/A_MAP, message: m, details: { value: { a: x, b: 1 } } }
  restores: { <<: *misfit24, class: BadRequest }
  relays: same
null in a map does not fit:
  given: &misfit25 { is: payments/NESTED, message: m, details: { prices: { a: null } } }
  restores: { <<: *misfit25, class: BadRequest }
  relays: same
null in a list of records does not fit:
  given: &misfit26 { is: payments/NESTED, message: m, details: { lines: [null] } }
  restores: { <<: *misfit26, class: BadRequest }
  relays: same
a record for a list does not fit:
  given: &misfit27 { is: payments/NESTED, message: m, details: { lines: { sku: a, quantity: 1 } } }
  restores: { <<: *misfit27, class: BadRequest }
  relays: same
a number for a named enum does not fit:
  given: &misfit28 { is: payments/NESTED, message: m, details: { networks: [1] } }
  restores: { <<: *misfit28, class: BadRequest }
  relays: same
a misfit three levels down loses nothing:
  given:
    &misfit29 {
      is: payments/NESTED,
      message: m,
      details:
        {
          ids: { a: 1 },
          lines: [{ sku: a, quantity: "1" }, { sku: b, quantity: 1, price: { amount: 1.5, currency: EUR } }],
        },
    }
  restores: { <<: *misfit29, class: BadRequest }
  relays: same
a bad value in a list of maps of maps does not fit:
  given: &misfit30 { is: payments/NESTED, message: m, details: { tables: [{ a: { b: yesterday } }] } }
  restores: { <<: *misfit30, class: BadRequest }
  relays: same
