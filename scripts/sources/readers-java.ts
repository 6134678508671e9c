import { stringLiteral } from "../../codegen/targets/java/syntax.js";
import { toAllowedText } from "../../runtimes/ts/formats/bodies/oauth2.js";
import { type Home, renderRules, type Sort, type Syntax } from "./readers.js";

const TYPES: Record<Sort, string> = {
  kind: "Rules.Kind",
  texts: "List<String>",
  steps: "List<Rules.Step>",
  formats: "List<Rules.Format>",
  details: "Map<String, List<Rules.Step>>",
  messages: "Map<String, List<Rules.Field>>",
};

/** The components of each record of Rules.java, with what stands for an absent one. */
const COMPONENTS: Record<Parameters<Syntax["record"]>[0], Record<string, string>> = {
  Test: { kind: "", paths: "", negated: "false" },
  Step: { to: "", kind: "", paths: "", keep: "false", given: '""', unless: '""', when: "List.of()" },
  Format: { name: "", when: "", needs: "List.of()", inSuccess: "false", steps: "" },
  Field: { name: "", type: "", fields: "List.of()" },
};

const CLASSES: Partial<Record<Home, string>> = {
  kinds: "formats.Kinds",
  violations: "formats.FieldErrors",
  details: "formats.RpcDetails",
};

const className = (file: string) => `${file.charAt(0).toUpperCase()}${file.slice(1)}Rules`;
const onLines = (items: readonly string[]) => `\n${items.map((item) => item.replace(/^/gm, "    ")).join(",\n")}`;

const syntax: Syntax = {
  name: (name, sort) => (sort === "function" ? name : name.replace(/[A-Z]/g, "_$&").toUpperCase()),
  text: stringLiteral,
  yes: "true",
  list: (items, _, lines) => `List.of(${lines ? onLines(items) : items.join(", ")})`,
  map(entries, of) {
    const pairs = entries.map(([key, value]) => `Map.entry(${stringLiteral(key)}, ${value})`);
    return `Map.ofEntries(${of === "text" ? pairs.join(", ") : onLines(pairs)})`;
  },
  record(type, members) {
    const stated = new Map(members);
    return `new Rules.${type}(${Object.entries(COMPONENTS[type])
      .map(([key, absent]) => stated.get(key) ?? absent)
      .join(", ")})`;
  },
  concat: (lists) => lists.reduce((first, second) => `Lists.join(${first}, ${second})`),
  declare: (name, sort, value) => `public static final ${TYPES[sort]} ${name} = ${value};`.replace(/^/gm, "  "),
};

/** A class of the package errwire.internal.gen, from its `package` line on. */
export function tableClass(
  name: string,
  members: readonly string[],
  staticImports: readonly string[] = [],
): [string, string] {
  const body = [...members, `  private ${name}() {}`].join("\n\n");
  const known = [
    "errwire.ApplicationError",
    "errwire.Category",
    "errwire.internal.ErrorState",
    "errwire.internal.Lists",
    "errwire.internal.formats.Rules",
    "java.util.HashMap",
    "java.util.List",
    "java.util.Map",
    "org.jspecify.annotations.Nullable",
  ];
  const used = known.filter((each) => new RegExp(`\\b${each.replace(/.*\./, "")}\\b`).test(body));
  const imports = [...staticImports.map((each) => `static ${each}`), ...used].map((each) => `import ${each};\n`);
  return [
    `internal/gen/${name}`,
    `package errwire.internal.gen;\n\n${imports.join("")}\npublic final class ${name} {\n${body}\n}\n`,
  ];
}

/** A table, since the JDK's own Unicode data changes with its version. */
function plainForms(): [string, string] {
  const forms = Array.from({ length: 0x10000 - 0xa0 }, (_, at) => String.fromCharCode(at + 0xa0))
    .map((character) => character + toAllowedText(`.${character}`).slice(1))
    .filter((entry) => entry.slice(1) !== "?");
  const rows = Array.from({ length: Math.ceil(forms.length / 12) }, (_, at) =>
    stringLiteral(`${forms.slice(12 * at, 12 * at + 12).join("\n")}\n`),
  );
  return tableClass("PlainForms", [
    `  /** Each line is a character, and then its form in ASCII. */\n  @SuppressWarnings("StringConcatToTextBlock") // A text block would drop the forms that are a space.\n  private static final String LINES =\n      ${rows.join("\n      + ")};`,
    "  private static final Map<Integer, String> FORMS = new HashMap<>();",
    "  static {\n    LINES.lines().forEach(line -> FORMS.put(line.codePointAt(0), line.substring(1)));\n  }",
    '  public static String of(int character) {\n    return FORMS.getOrDefault(character, "?");\n  }',
  ]);
}

/** Each class's path below the package errwire, and its source. */
export function javaRules(): [string, string][] {
  const rules = renderRules(syntax).map(({ file, declarations, imports }) => {
    const names = [...imports].flatMap(([home, used]) =>
      [...used].map((name) => `errwire.internal.${CLASSES[home] ?? `gen.${className(home)}`}.${name}`),
    );
    return tableClass(className(file), declarations, names.sort());
  });
  return [...rules, plainForms()];
}
