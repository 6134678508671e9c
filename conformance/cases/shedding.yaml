# The order in which a description that is too large sheds. How much one step takes is up to the runtime, so each case
# holds that the steps above it have taken all that they can, and that the steps below it have not started.
a description just under 1 MiB is written whole:
  raise: &whole { is: Internal, details: { text: { $text: 1048000 } } }
  writes: *whole
a message that is past the limit by itself loses its tail, between characters:
  raise: { is: Internal, message: { $text: 300000, of: 😀 } }
  writes: { is: Internal, message: { $starts: 😀😀😀 }, truncated: true }
escapes count towards the size:
  forms: [json]
  raise: { is: Internal, message: { $text: 200000, of: "\u0001" } }
  writes: { is: Internal, message: { $starts: "\u0001" }, truncated: true }
stacks go before context:
  stack: true
  raise:
    is: Internal
    context: { text: &large { $text: 600000 } }
    causes: [{ restored: { is: Timeout, stack_trace: *large } }]
  writes:
    is: Internal
    context: { text: *large }
    stack_trace: $any
    truncated: true
    causes: [{ is: Timeout, stack_trace: $any }]
context goes before operations:
  stack: true
  raise: { wrap: *large, causes: [{ is: Internal, context: { text: *large } }] }
  writes: { is: Internal, operations: [*large], context: $any, truncated: true }
operations go before causes:
  raise:
    wrap: *large
    causes:
      [
        {
          is: Internal,
          context: { a: 1 },
          causes: [&heavyChain { is: Conflict, hint: *large, causes: [{ is: Timeout }] }],
        },
      ]
  writes: { is: Internal, operations: $any, truncated: true, causes: [*heavyChain] }
unknown members go before causes:
  raise:
    { is: Internal, hint: *large, causes: [{ restored: { is: Conflict, later: *large, causes: [{ is: Timeout }] } }] }
  writes:
    { is: Internal, hint: *large, truncated: true, causes: [{ is: Conflict, later: $any, causes: [{ is: Timeout }] }] }
causes go from the middle, before violations:
  raise:
    is: Internal
    context: { a: 1 }
    violations: &one [{ field: a, description: b, code: c }]
    causes: [{ $chain: 3, of: { is: Conflict, hint: *large }, end: { is: suite/PLAIN } }]
  writes:
    is: Internal
    violations: *one
    truncated: true
    causes: $present
    $root: { $open: true, code: PLAIN, message: Nothing is here. }
violations go from the end, before details:
  raise:
    is: BadRequest
    details: { text: *large }
    violations: { $list: 1000, of: { field: "items[<n>]", description: { $text: 1000 }, code: c } }
    causes: [{ is: Conflict, causes: [{ is: suite/PLAIN }] }]
  writes:
    is: BadRequest
    details: { text: *large }
    violations: { $starts: [{ $open: true, field: "items[0]" }] }
    truncated: true
    causes: [{ is: suite/PLAIN }]
the largest detail goes first, before the message:
  raise:
    is: BadRequest
    message: &half { $text: 500000 }
    details: { small: 1, large: *large }
    violations: *one
  writes: { is: BadRequest, message: *half, details: { small: 1, large: $any }, truncated: true }
texts go last, and the identity stays:
  raise:
    {
      is: Conflict,
      domain: seats,
      code: TAKEN,
      correlation_id: req-1,
      message: *large,
      hint: *large,
      details: { a: 1 },
    }
  writes:
    { is: Conflict, domain: seats, code: TAKEN, correlation_id: req-1, message: $present, hint: $any, truncated: true }
an identity that is past the limit is cut too:
  raise: { is: Conflict, correlation_id: { $text: 1100000 } }
  writes: { is: Conflict, message: $present, correlation_id: { $starts: xxx }, truncated: true }
what the public does not get is not counted:
  audience: public
  raise: { is: BadRequest, details: { text: *large }, context: { text: *large } }
  writes: { is: BadRequest, details: { text: *large } }
