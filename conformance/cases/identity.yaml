# The closest type, and relays that lose nothing.
one code in two domains is two errors:
  given: { is: other/SHARED_CODE, causes: [{ is: suite/SHARED_CODE }] }
  catalogs: [suite, other]
  restores: same
a catalog that is not given is not used:
  given: { is: suite/PLAIN }
  catalogs: [other]
  restores: { is: suite/PLAIN, class: NotFound }
a known code of an unknown domain is no match:
  given: { is: NotFound, domain: stranger, code: PLAIN }
  restores: same
  relays: same
a code has one letter case:
  given: { is: NotFound, domain: suite, code: plain }
  restores: same
a code named like a member of every object is no match:
  given: { is: NotFound, domain: __proto__, code: constructor }
  restores: same
  relays: same
an unknown code gives the category's class:
  given: { is: Forbidden, domain: suite, code: ADDED_LATER, message: New., details: { a: [1] } }
  restores: same
  relays: same
a catalog's class may have a category's name:
  given: { is: suite/NAMESAKE, causes: [{ is: NotFound, domain: other }] }
  restores: same
the category wins over the status:
  given: { is: Conflict, status: 404 }
  restores: same
an unknown category gives the class for the status, and keeps its text:
  given: &later { category: NewKind, status: 404, code: ADDED_LATER, message: m, retryable: true, extra: 1 }
  restores: { <<: *later, class: NotFound, extra: $absent }
  relays: same
an unknown category without a status gives Unknown:
  given: { category: NewKind, code: ADDED_LATER, extra: 1 }
  restores: { is: Unknown, category: NewKind, code: ADDED_LATER }
  relays: { is: Unknown, category: NewKind, code: ADDED_LATER, extra: 1 }
a category named like a member of every object is unknown:
  given: { category: toString, status: 409 }
  restores: { is: Conflict, category: toString }
a message alone gives Unknown:
  given: { message: m }
  restores: { is: Unknown, message: m }
without a domain, a code that one domain declares is a match:
  given: { is: suite/PLAIN, domain: $absent }
  catalogs: [other, suite]
  restores: { is: suite/PLAIN }
  relays: same
without a domain, a code that two domains declare is no match:
  given: { is: Conflict, code: SHARED_CODE }
  catalogs: [suite, other]
  restores: same
a catalog that is given twice is one domain:
  given: { is: suite/PLAIN, domain: $absent }
  catalogs: [suite, suite]
  restores: { is: suite/PLAIN }
without a domain, a standard code is no match:
  given: { is: NotFound, code: GONE, status: 410 }
  restores: same
an alias restores as its class, and is relayed as it came:
  given: { is: suite/ORDER_NOT_FOUND, code: NO_SUCH_ORDER, message: m, details: { orderId: "42" } }
  restores: { is: suite/ORDER_NOT_FOUND, message: m, details: { orderId: "42" } }
  relays: same
members keep their values where the catalog has changed:
  given: { is: suite/SLOW_DOWN, category: TooManyRequests, status: 503, retryable: true, hint: Old., retry_after_ms: 1 }
  restores: same
  relays: same
nothing of the catalog is added to what errwire wrote:
  given: { is: suite/SLOW_DOWN, hint: $absent, retry_after_ms: $absent, severity: $absent }
  restores: same
  relays: same
absent members are the class's defaults:
  given: { domain: suite, code: STORE_DOWN, retryable: true }
  restores: { is: suite/STORE_DOWN }
details that the catalog does not declare are kept:
  given: { is: suite/A_STRING, message: m, details: { value: v, later: { a: "1" } } }
  restores: { is: suite/A_STRING, message: m, details: { value: v, later: $any } }
  relays: same
context is not typed when it is restored:
  given: { is: suite/ORDER_NOT_FOUND, message: m, details: { orderId: "42" }, context: { shard: none, rowId: "5" } }
  restores: same
unknown members are relayed at every level:
  given:
    is: suite/PLAIN
    later: { list: [1, null, { a: true }] }
    nothing: null
    empty: ""
    __proto__: data
    causes: [{ is: Timeout, later: 2 }]
  relays: same
an unknown member named extensions is relayed:
  given: { is: NotFound, later: 1, extensions: { a: 1 } }
  forms: [json]
  relays: same
a known member in the binary form's extensions is ignored:
  forms: [binary]
  hex: 0a08 4e6f74466f756e64 b201 0f 0a0d 0a04 68696e74 1205 1a03 626164 # NotFound, extensions { hint: "bad" }
  restores: { is: NotFound }
  relays: { is: NotFound }
a field from a later version of the message is skipped:
  forms: [binary]
  hex: 0a08 4e6f74466f756e64 f806 01 # NotFound, field 111
  restores: { is: NotFound }
