// Breaks lines as google-java-format does, for the few shapes that the generated code has.

export const COLUMNS = 100;

/** Arguments that are all shorter than this fill their lines. */
const SHORT_ARGUMENT = 10;

export interface Call {
  readonly callee: string;
  readonly args: readonly Expression[];
}

export type Expression = string | Call | { readonly parameter: string; readonly body: Call };

export const call = (callee: string, ...args: Expression[]): Call => ({ callee, args });

export const spaces = (count: number): string => " ".repeat(count);

function flat(expression: Expression): string {
  if (typeof expression === "string") return expression;
  if ("body" in expression) return `${expression.parameter} -> ${flat(expression.body)}`;
  return `${expression.callee}(${expression.args.map(flat).join(", ")})`;
}

/** As many words on each line as fit. */
export function fill(words: readonly string[], first: string, next: string, tail = ""): string[] {
  const lines: string[] = [];
  for (const [at, word] of words.entries()) {
    const text = at === words.length - 1 ? word + tail : word;
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + text.length <= COLUMNS) lines[lines.length - 1] = `${last} ${text}`;
    else lines.push((last === undefined ? first : next) + text);
  }
  return lines;
}

function argumentLines(args: readonly Expression[], indent: number, tail: string): string {
  const together = spaces(indent) + args.map(flat).join(", ") + tail;
  if (together.length <= COLUMNS) return together;
  const ends = (at: number) => (at === args.length - 1 ? tail : ",");
  if (args.every((each) => flat(each).length < SHORT_ARGUMENT)) {
    return fill(
      args.map((each, at) => flat(each) + ends(at)),
      spaces(indent),
      spaces(indent),
    ).join("\n");
  }
  return args.map((each, at) => laidOut(each, indent, ends(at))).join("\n");
}

/** `lead`, the expression and `tail`, starting on a line of their own. */
export function laidOut(expression: Expression, indent: number, tail: string, lead = "", deeper = 4): string {
  const line = spaces(indent) + lead + flat(expression) + tail;
  if (line.length <= COLUMNS) return line;
  if (typeof expression === "string")
    return line.replace(/(?<=^ *\w+)(?=::new|\.DEFINITION)/, `\n${spaces(indent + 4)}`);
  if ("body" in expression) {
    return `${spaces(indent)}${expression.parameter} ->\n${laidOut(expression.body, indent + 4, tail)}`;
  }
  const { callee, args } = expression;
  if (args.length === 0) return line;
  return `${spaces(indent)}${lead}${callee}(\n${argumentLines(args, indent + deeper, `)${tail}`)}`;
}

/** A field whose value is a text, or a chain of calls. */
export function constant(declaration: string, indent: number, [first = "", ...links]: readonly Expression[]): string {
  const head = `${spaces(indent)}${declaration} =`;
  const value = `${[first, ...links].map(flat).join("")};`;
  if (head.length + 1 + value.length <= COLUMNS) return `${head} ${value}`;
  if (indent + 4 + value.length <= COLUMNS || links.length === 0)
    return `${head}\n${laidOut(first, indent + 4, `${links.map(flat).join("")};`)}`;
  const rest = links.map((link, at) => laidOut(link, indent + 8, at === links.length - 1 ? ";" : ""));
  return [head, laidOut(first, indent + 4, "", "", 8), ...rest].join("\n");
}

export type Parameter = readonly [type: string, name: string];

/** The head of a method, a constructor or a record, up to `tail`. */
export function signature(head: string, parameters: readonly Parameter[], indent: number, tail: string): string {
  const list = parameters.map((each) => each.join(" "));
  const line = `${spaces(indent)}${head}(${list.join(", ")})${tail}`;
  if (line.length <= COLUMNS || list.length === 0) return line;
  const inner = spaces(indent + 4);
  const together = `${inner}${list.join(", ")})${tail}`;
  if (together.length <= COLUMNS) return `${spaces(indent)}${head}(\n${together}`;
  const lines = parameters.map(([type, name], at) => {
    const end = name + (at === parameters.length - 1 ? `)${tail}` : ",");
    return `${inner}${type} ${end}`.length <= COLUMNS
      ? `${inner}${type} ${end}`
      : `${inner}${type}\n${inner}    ${end}`;
  });
  return `${spaces(indent)}${head}(\n${lines.join("\n")}`;
}

/** A record's head, whose `implements` takes a line of its own once the components do not fit on one. */
export function recordHead(
  name: string,
  components: readonly Parameter[],
  indent: number,
  implemented: string,
): string {
  const whole = signature(`public record ${name}`, components, indent, ` implements ${implemented} {`);
  if (!whole.includes("\n")) return whole;
  return `${signature(`public record ${name}`, components, indent, "")}\n${spaces(indent + 4)}implements ${implemented} {`;
}

/** A class's head with its `extends`, `implements` or `permits`. */
export function classHead(head: string, clauses: readonly (readonly [string, readonly string[]])[]): string {
  const lines = [head];
  for (const [at, [keyword, names]] of clauses.entries()) {
    const tail = at === clauses.length - 1 ? " {" : "";
    const clause = `${keyword} ${names.join(", ")}${tail}`;
    const joined = `${lines.at(-1)} ${clause}`;
    if (joined.length <= COLUMNS) lines[lines.length - 1] = joined;
    else if (4 + clause.length <= COLUMNS) lines.push(`    ${clause}`);
    else lines.push(`    ${keyword} ${names.join(",\n        ")}${tail}`);
  }
  return lines.join("\n");
}
