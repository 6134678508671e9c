# Chains and trees, and errors that errwire did not make.
a chain is written with each level's members:
  raise:
    is: suite/STORE_DOWN
    causes: [{ is: suite/A_STRING, details: { value: v }, correlation_id: inner, causes: [{ is: Timeout }] }]
  writes: &chain
    is: suite/STORE_DOWN
    causes:
      - { is: suite/A_STRING, message: <v>, details: { value: v }, correlation_id: inner, causes: [{ is: Timeout }] }
a chain is restored with each level's class:
  given: *chain
  restores: same
  relays: same
a tree is written in order:
  raise: &tree
    is: Internal
    causes: [{ is: suite/PLAIN, causes: [{ is: Timeout }, { is: Cancelled }] }, { is: other/SHARED_CODE }]
  writes: *tree
a tree is restored across catalogs:
  given: *tree
  catalogs: [suite, other]
  restores: same
  relays: same
a shared cause is written at each place:
  raise: &shared
    is: Internal
    causes: [{ is: Conflict, causes: [&timeout { is: Timeout }] }, *timeout]
  writes: *shared
a cause that is its own ancestor is left out:
  needs: [cycles]
  raise: &a { foreign: a, causes: [{ foreign: b, causes: [*a] }] }
  writes:
    is: Unknown
    message: a
    visibility: internal
    truncated: true
    causes: [{ is: Unknown, message: b, visibility: internal }]
cause alone is read as one Unknown cause:
  given: { is: NotFound, cause: no rows }
  restores: { is: NotFound, causes: [{ is: Unknown, message: no rows }] }
causes wins over cause:
  given: { is: NotFound, cause: stale, causes: [{ is: Timeout }] }
  restores: { is: NotFound, causes: [{ is: Timeout }] }
a restored error is a cause like any other:
  raise: { is: suite/STORE_DOWN, causes: [{ restored: { is: suite/PLAIN, type: Far, later: 1 } }] }
  writes: { is: suite/STORE_DOWN, causes: [{ is: suite/PLAIN, type: Far, later: 1 }] }

a foreign error is Unknown and internal:
  raise: { foreign: boom }
  writes: &boom { is: Unknown, message: boom, type: $present, visibility: internal }
a foreign error without text has the default message:
  raise: { foreign: "" }
  writes: { is: Unknown, visibility: internal }
a foreign cause is classified too:
  raise: { is: suite/PLAIN, causes: [{ foreign: boom }] }
  writes: { is: suite/PLAIN, causes: [*boom] }
a foreign chain stays a chain:
  raise: { foreign: outer, causes: [{ foreign: boom }] }
  writes: { is: Unknown, message: outer, visibility: internal, causes: [*boom] }
# A system's error has its own fields as context, and those differ by language.
an abort is Cancelled:
  raise: { system: abort }
  writes: { is: Cancelled, code: $present, message: $present, visibility: internal, causes: $any, context: $any }
a time-out is Timeout:
  raise: { system: timeout }
  writes: { is: Timeout, code: $present, message: $present, visibility: internal, causes: $any, context: $any }
a refused connection is Unavailable, with its own code:
  raise: { system: connection }
  writes:
    &refused {
      is: Unavailable,
      code: ECONNREFUSED,
      message: $present,
      visibility: internal,
      causes: $any,
      context: $any,
    }
a missing file is FileError, with its own code:
  raise: { system: file }
  writes: &missing { is: FileError, code: ENOENT, message: $present, visibility: internal, causes: $any, context: $any }
a foreign error takes the category of its foreign causes:
  raise: { foreign: fetch failed, causes: [{ group: "", causes: [{ system: connection }, { system: connection }] }] }
  writes: { <<: *refused, message: fetch failed, causes: [*refused, *refused] }
a foreign error takes no category where its causes differ:
  raise: { foreign: both failed, causes: [{ group: "", causes: [{ system: connection }, { system: file }] }] }
  writes: { is: Unknown, message: both failed, visibility: internal, causes: [*refused, *missing] }

a wrapper answers as the coded error below it:
  raise: { foreign: load order, causes: [{ is: suite/PLAIN, correlation_id: req-1, causes: [{ foreign: boom }] }] }
  writes: { is: suite/PLAIN, correlation_id: req-1, operations: [load order], causes: [*boom] }
wrappers are operations, outermost first:
  raise: { foreign: check out, causes: [{ foreign: load order, causes: [{ is: suite/PLAIN }] }] }
  writes: { is: suite/PLAIN, operations: [check out, load order] }
a wrapper loses the text that it repeats:
  raise:
    foreign: "check out: load order: Nothing is here."
    causes: [{ foreign: "load order: Nothing is here.", causes: [{ is: suite/PLAIN }] }]
  writes: { is: suite/PLAIN, operations: [check out, load order] }
a wrapper without text adds nothing:
  raise: { foreign: "", causes: [{ is: suite/PLAIN }] }
  writes: { is: suite/PLAIN }
a wrapper is transparent as a cause:
  raise: { is: Internal, causes: [{ foreign: load order, causes: [{ is: suite/PLAIN }] }] }
  writes: { is: Internal, causes: [{ is: suite/PLAIN, operations: [load order] }] }
a wrapper goes in front of a restored error's operations:
  raise: { foreign: call orders, causes: [{ restored: { is: suite/PLAIN, operations: [load order] } }] }
  writes: { is: suite/PLAIN, type: $absent, operations: [call orders, load order] }
a coded error under 900 wrappers is found:
  raise: { $chain: 900, of: { foreign: "" }, end: { is: suite/PLAIN } }
  writes: { is: suite/PLAIN }
a coded error under 1,100 wrappers is not searched for:
  raise: { $chain: 1100, of: { foreign: wrapper }, end: { is: suite/PLAIN } }
  writes: { $open: true, category: Unknown, message: wrapper }
wrap adds an operation and context:
  raise:
    wrap: check out
    context: { cart: 3 }
    causes: [{ wrap: load order, causes: [{ is: NotFound, context: { shard: 7 } }] }]
  writes: { is: NotFound, operations: [check out, load order], context: { cart: 3, shard: 7 } }
wrap leaves the error that it is given as it was:
  raise: { is: Internal, causes: [{ wrap: load order, causes: [&plain { is: suite/PLAIN }] }, *plain] }
  writes: { is: Internal, causes: [{ is: suite/PLAIN, operations: [load order] }, *plain] }
wrap classifies a foreign error:
  raise: { wrap: load order, causes: [{ foreign: boom }] }
  writes: { <<: *boom, operations: [load order] }

a group with one coded member answers as that member:
  raise: { group: save all, causes: [{ foreign: boom }, { is: suite/PLAIN, causes: [{ is: Timeout }] }] }
  writes: { is: suite/PLAIN, operations: [save all], causes: [{ is: Timeout }, *boom] }
a group finds its coded member under a wrapper:
  raise: { group: save all, causes: [{ foreign: load order, causes: [{ is: suite/PLAIN }] }] }
  writes: { is: suite/PLAIN, operations: [save all, load order] }
a group with two coded members is Unknown:
  raise: { group: save all, causes: [{ is: suite/PLAIN }, { is: suite/STORE_DOWN }] }
  writes:
    { is: Unknown, message: save all, visibility: internal, causes: [{ is: suite/PLAIN }, { is: suite/STORE_DOWN }] }
a group whose members agree answers as the first, with the violations of all:
  needs: [answers]
  raise:
    group: check all
    causes:
      - { is: suite/PLAIN, violations: [&sku { field: sku, description: missing }] }
      - { is: suite/PLAIN, violations: [&count { field: count, description: negative }] }
  writes:
    is: suite/PLAIN
    operations: [check all]
    violations: [*sku, *count]
    causes: [{ is: suite/PLAIN, violations: [*count] }]
members agree under wrappers and in inner groups:
  needs: [answers]
  raise:
    group: save all
    causes:
      - { foreign: load order, causes: [{ is: suite/PLAIN, violations: [*sku] }] }
      - { group: save some, causes: [{ is: suite/PLAIN }, { is: suite/PLAIN, violations: [*count] }] }
  writes: { is: suite/PLAIN, operations: [save all, load order], violations: [*sku, *count], causes: $present }
members agree without a domain:
  needs: [answers]
  raise: { group: find all, causes: [{ is: NotFound }, { is: NotFound }] }
  writes: { is: NotFound, operations: [find all], causes: [{ is: NotFound }] }
one code in two domains is no agreement:
  raise: { group: find all, causes: [{ is: NotFound, domain: a }, { is: NotFound, domain: b }] }
  writes: { is: Unknown, message: find all, visibility: internal, causes: $present }
a foreign member ends the agreement of the others:
  raise: { group: save all, causes: [{ is: suite/PLAIN }, { is: suite/PLAIN }, { foreign: boom }] }
  writes:
    { is: Unknown, message: save all, visibility: internal, causes: [{ is: suite/PLAIN }, { is: suite/PLAIN }, *boom] }
an internal member gives its violations to no public one:
  needs: [answers]
  audience: public
  raise:
    group: check all
    causes: [{ is: BadRequest, violations: [*sku] }, { is: BadRequest, visibility: internal, violations: [*count] }]
  writes: { is: BadRequest, violations: [*sku] }
a dependency's member gives its violations to no local one:
  needs: [answers]
  audience: public
  raise:
    group: check all
    causes: [{ is: BadRequest, violations: [*sku] }, { restored: { is: BadRequest, violations: [*count] } }]
  writes: { is: BadRequest, violations: [*sku] }
a group of foreign errors takes no category from them:
  raise: { group: dial all, causes: [{ system: connection }, { system: connection }] }
  writes: { is: Unknown, message: dial all, visibility: internal, causes: [*refused, *refused] }
a group without text gives way to its members:
  raise: { is: Internal, causes: [{ group: "", causes: [{ is: Timeout }, { is: Conflict }] }, { is: Cancelled }] }
  writes: { is: Internal, causes: [{ is: Timeout }, { is: Conflict }, { is: Cancelled }] }
a group with text stays a cause:
  raise: { is: Internal, causes: [{ group: save all, causes: [{ is: Timeout }, { is: Conflict }] }] }
  writes:
    is: Internal
    causes: [{ is: Unknown, message: save all, visibility: internal, causes: [{ is: Timeout }, { is: Conflict }] }]
a group's member after the first 1,000 is not looked at:
  raise: { group: save all, causes: { $join: [{ $list: 1000, of: { foreign: boom } }, [{ is: suite/PLAIN }]] } }
  writes: { $open: true, category: Unknown, message: save all, truncated: true }
