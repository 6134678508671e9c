# Everything that a catalog may hold and that a generator could trip over. Every target should be tested with it.
domain: awkward
description: Reads logs/*/today, """all""" of it.
docs_url: https://docs.example.com/a/rather/long/path/to/the/errors/of/the/awkward/domain
errors:
  KEYWORDS:
    category: BadRequest
    message: "{message} {name} {code} {from} {class} {__proto__} {constructor}"
    details:
      message: string
      name: string
      code: integer
      args: list<string>?
      from: string
      class: string
      type: string?
      self: string?
      then: string?
      new: boolean?
      __proto__: string
      constructor: string
    context:
      details: json?
  EVERY_TYPE:
    category: Unavailable
    status: 502
    retry_after_ms: 0
    severity: critical
    visibility: internal
    deprecated: Use KEYWORDS.
    hint: A hint that is long enough to run past the eightieth column of the generated file.
    aliases: [A_FORMER_CODE_THAT_IS_LONG, ANOTHER_FORMER_CODE_THAT_IS_LONG, 0042]
    message: "Costs ${amount}, {{really}}: \"it's\" \\ `due`\n\u2028\u202e\u001b[31m"
    details:
      amount: int64
      ratio: number?
      at: { type: timestamp, optional: true, description: "Ends */ here? @internal" }
      grid: list<list<integer>>
      extra: json
      answer: { enum: [NO, OFF, null, 007, 'say "hi"'] }
      reason:
        enum:
          - the_first_of_several_long_values
          - the_second_of_several_long_values
          - 第三
        optional: true
      only: { enum: [a_single_value_that_is_so_long_that_it_does_not_fit_on_the_line_of_its_name] }
      aFieldWithANameThatIsSoLongThatItsTypeDoesNotFitOnTheSameLineAsTheName: list<timestamp>?
    description: |
      Reads logs/*/today and """quotes""", <script>alert(1)</script>, [a link](javascript:alert(1)).

      @ts-nocheck @deprecated
      ```
      /* code */
      ```
  TYPE:
    category: Internal
    message: Its class has the name of a global.
  AWKWARD:
    category: Internal
    message: >-
      Its class has the name
      of the union.
  0017:
    category: Conflict
    message:
      en: It is taken, and this text is long enough to pass the eightieth column of a line.
      de-AT: Schon vergeben, und dieser Text ist lang genug, um über die Spalte hinauszugehen.
      zh-Hant: 這個名稱已經有人使用了，請換一個名稱之後再試一次，謝謝您的耐心等候。
      fil: Nakuha na ito, at sapat ang haba ng tekstong ito upang lumampas sa hangganan ng linya.
  __proto__:
    category: NotFound
    message: { en: Gone., de: Weg. }
  urn:shop.a-code-that-is-very-long.and-goes-on.and-on.and-on.until-it-has-passed-the-limit-of-a-line:
    category: NotFound
    message: { en: 'A "quoted" word.', de: Lang. }
