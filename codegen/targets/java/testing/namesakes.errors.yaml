# Names that Java, or the generated code, has a use for.
domain: package
description: Holds C:\users and `code`, *stars*, & more.
types:
  Instant: { fields: { hashCode: list<string>, wait: map<timestamp>?, toMap: decimal? } }
  Details: { fields: { _1: json, cause: Catalogue? } }
  Catalogue: { enum: [1st, two words] }
  Package: { fields: { weight: number } }
  Nullable: { fields: { int: integer? } }
errors:
  INTERNAL:
    category: Internal
    message: It has its category's name.
  OTHER:
    category: Unknown
    message: Its parent has a name of java.lang.
    details: { cause: string, occurrence: json, details: Details, items: list<Instant>?, state: Nullable? }
  PACKAGE:
    category: Conflict
    message: 100% of {a}, {{0}}
    details: { a: string, b: string, c: number, d: string, e: string, f: string, g: boolean, h: string?, i: int64? }
sets:
  PackageCatalog: [OTHER]
  ASetWithANameThatIsLongEnoughToBreakTheLineOfAClass: [OTHER, INTERNAL]
  AnotherSetWithANameThatIsLongEnoughToBreakTheLine: [OTHER]
