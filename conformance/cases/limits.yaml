# Each limit from both sides, in reading and in writing.
a description of exactly 1 MiB is read:
  given: { is: suite/PLAIN }
  size: 1048576
  restores: { is: suite/PLAIN, hint: { $starts: xxx } }
a description of 1 MiB and a byte is refused:
  given: { is: suite/PLAIN }
  size: 1048577
  restores: &refused { $open: true, class: errwire/UNREADABLE_ERROR, remote: $any, message: { $contains: 1 MiB } }
the size is counted in bytes when it is read:
  given: { is: NotFound, message: { $text: 350000, of: 界 } }
  restores: *refused
a description of exactly 1 MiB is relayed whole:
  given: { is: suite/PLAIN }
  size: 1048576
  relays: { is: suite/PLAIN, hint: { $starts: xxx } }

64 levels of causes are read:
  given: &deepest { $chain: 64, of: { is: Internal, message: level <n> }, end: { is: suite/PLAIN } }
  restores: same
  relays: same
65 levels of causes are refused:
  given: { $chain: 65, of: { is: Internal, message: level <n> }, end: { is: suite/PLAIN } }
  restores: { <<: *refused, message: { $contains: 64 levels of causes } }
64 levels of causes are written:
  raise: *deepest
  writes: *deepest
at 65 levels the root cause takes the last place:
  raise: { is: Internal, message: top, causes: [*deepest] }
  writes: &cutChain
    is: Internal
    message: top
    truncated: true
    causes: [{ $chain: 63, of: { is: Internal, message: level <n> }, end: { is: suite/PLAIN } }]
a chain of 20,000 keeps its start and its root cause:
  raise:
    is: Internal
    message: top
    causes: [{ $chain: 20000, of: { is: Internal, message: level <n> }, end: { is: suite/PLAIN } }]
  writes: *cutChain
off the chain of first causes, an error at level 64 loses its causes:
  raise: { is: Conflict, causes: [{ is: Timeout }, { $chain: 70, of: { is: Internal }, end: { is: suite/PLAIN } }] }
  writes:
    is: Conflict
    truncated: true
    causes: [{ is: Timeout }, { $chain: 63, of: { is: Internal }, end: { is: Internal } }]

1,000 errors are read:
  given: &widest { is: Internal, causes: { $list: 999, of: { is: Timeout, message: cause <n> } } }
  restores: same
  relays: same
1,001 errors are refused:
  given: &tooWide { is: Internal, causes: { $list: 1000, of: { is: Timeout, message: cause <n> } } }
  restores: { <<: *refused, message: { $contains: 1000 errors } }
1,000 errors are written:
  raise: *widest
  writes: *widest
of 1,001 errors the first 1,000 are written:
  raise: *tooWide
  writes: { <<: *widest, truncated: true }
errors are taken depth first:
  raise: { is: Conflict, causes: [*widest, { is: Cancelled }] }
  writes:
    is: Conflict
    truncated: true
    causes: [{ is: Internal, causes: { $list: 998, of: { is: Timeout, message: cause <n> } } }]
causes that share one error at every level are cut:
  raise: { $chain: 60, of: { is: Internal, $width: 2 }, end: { is: suite/PLAIN } }
  writes: { $open: true, is: Internal, truncated: true, $root: { $open: true, code: PLAIN } }

32 levels in details are read:
  given: &deepValue { is: Internal, details: { $nest: 32, end: 1 } }
  restores: same
  relays: same
33 levels in details are refused:
  given: { is: Internal, details: { $nest: 33, end: 1 } }
  restores: &tooNested { <<: *refused, message: { $contains: 32 levels in a value } }
an empty array is a level:
  given: { is: Internal, context: { $nest: 32, end: [] } }
  restores: *tooNested
32 levels in unknown members are relayed:
  given: { is: Internal, later: { $nest: 31, end: 1 } }
  relays: same
33 levels in unknown members are refused:
  given: { is: Internal, later: { $nest: 32, end: 1 } }
  restores: *tooNested
33 levels in malformed members are refused:
  forms: [json]
  given: { is: Internal, hint: { $nest: 32, end: 1 } }
  restores: *tooNested
JSON that is nested 100,000 deep is refused:
  json: { $join: ['{"code":"A","details":{"a":', { $text: 100000, of: "[" }, { $text: 100000, of: "]" }, "}}"] }
  restores: *tooNested
32 levels in details are written:
  raise: *deepValue
  writes: *deepValue
the 33rd level in details is cut:
  raise: { is: Internal, details: { $nest: 33, end: 1 } }
  writes: { is: Internal, details: { $nest: 32, end: "[truncated]" }, truncated: true }
the 33rd level in context is cut:
  raise: { is: Internal, context: { $nest: 32, end: [1] } }
  writes: { is: Internal, context: { $nest: 32, end: "[truncated]" }, truncated: true }
32 levels in a value at level 64 are read:
  given: &bothLimits { $chain: 64, of: { is: Conflict }, end: *deepValue }
  restores: same
  relays: same
32 levels in a value at level 64 are written:
  raise: *bothLimits
  writes: *bothLimits
