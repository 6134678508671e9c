// Turns schema/readers into declarations, in a syntax that each language supplies.
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { plainName } from "../../runtimes/ts/formats/foreign/plain-name.js";
import { readCategories } from "./schema.js";

/** Each file may use what those before it declare. */
export const RULE_FILES = ["basics", "rpc", "problem", "formats"] as const;

/** The kinds that each runtime has as code, by the file that holds them. */
const BUILT_IN = {
  kinds: [
    ...["anything", "value", "string", "text", "identifier", "word", "number", "flag", "object", "list"],
    ...["status", "ownStatus", "milliseconds", "duration", "delay", "path"],
  ],
  violations: ["violations", "fieldLists", "fieldError", "plainError"],
  details: ["rpcDetails", "connectDetails"],
};
const TARGETS = new Set([
  ..."category status domain code message retryable details correlation_id violations retry_after_ms".split(" "),
  ..."hint help_url context declared_as all field description".split(" "),
]);

export type Home = (typeof RULE_FILES)[number] | keyof typeof BUILT_IN;

/** The type of a declaration, for the languages that state it. */
export type Sort = "kind" | "texts" | "steps" | "formats" | "details" | "messages";

export interface Syntax {
  /** A name in camel case, as the language spells one of that sort. */
  name(name: string, sort: Sort | "function"): string;
  text(text: string): string;
  readonly yes: string;
  list(items: readonly string[], of: "text" | "test" | "tests" | "step" | "format" | "field", lines?: boolean): string;
  map(entries: readonly (readonly [string, string])[], of: "text" | "steps" | "fields"): string;
  record(type: "Test" | "Step" | "Format" | "Field", members: readonly (readonly [string, string])[]): string;
  concat(lists: readonly string[]): string;
  declare(name: string, sort: Sort, value: string): string;
}

type Paths = string | string[];
type Condition = Record<string, string | string[]>[];
type Field = string | Record<string, string | Field[]>;
interface Step {
  to?: string;
  from?: Paths;
  lift?: Paths;
  drop?: Paths;
  as?: string;
  keep?: boolean;
  if?: string;
  unless?: string;
  when?: Condition;
}
interface Format {
  name: string;
  when: Condition;
  read: (Step | string)[];
  needs?: string[];
  in_success?: boolean;
}
interface RuleFile {
  patterns?: Record<string, string>;
  tables?: Record<string, Record<string, string>>;
  paths?: Record<string, string[]>;
  headers?: Record<string, string[]>;
  steps?: Record<string, (Step | string)[]>;
  formats?: Record<string, Format[]>;
  details?: Record<string, Step[]>;
  messages?: Record<string, Field[]>;
}

export interface Rendered {
  readonly file: (typeof RULE_FILES)[number];
  readonly declarations: readonly string[];
  /** The names that it uses of other files. */
  readonly imports: ReadonlyMap<Home, ReadonlySet<string>>;
}

const kindName = (name: string) => `as${name.charAt(0).toUpperCase()}${name.slice(1)}`;

function refuseOthers(rest: object, place: string): void {
  const [key] = Object.keys(rest);
  if (key) throw new Error(`schema/readers: ${place} has the unknown key "${key}"`);
}

function tableOf({ grpc, ...own }: Record<string, string>): [string, string][] {
  const categories = readCategories();
  const keyOf = ({ grpc: name, grpcNumber }: (typeof categories)[number]) =>
    grpc === "number" ? `${grpcNumber}` : grpc === "NAME" ? name : name.toLowerCase();
  const unknown = Object.values(own).find((value) => !categories.some(({ name }) => name === value));
  if (unknown) throw new Error(`schema/readers: ${unknown} is no category`);
  const shared = categories.filter((it) => it.from_grpc).map((it): [string, string] => [keyOf(it), it.name]);
  return [...shared, ...Object.entries(own)];
}

class Renderer {
  readonly #syntax: Syntax;
  readonly #homes = new Map<string, Home>();
  readonly #paths = new Map<string, string[]>();
  #imports = new Map<Home, Set<string>>();

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
    for (const home of ["kinds", "violations", "details"] as const) {
      for (const kind of BUILT_IN[home]) this.#homes.set(kindName(kind), home);
    }
    for (const maker of ["matching", "oneOf", "equalTo", "withOnly"]) this.#homes.set(maker, "kinds");
  }

  render(file: Rendered["file"]): Rendered {
    const syntax = this.#syntax;
    const source = readFileSync(new URL(`../../schema/readers/${file}.yaml`, import.meta.url), "utf8");
    const { patterns, tables, paths, headers, steps, formats, details, messages, ...rest }: RuleFile = parse(source);
    refuseOthers(rest, `${file}.yaml`);
    this.#imports = new Map();
    const declarations: string[] = [];
    const declare = (name: string, sort: Sort, value: string) => {
      this.#homes.set(name, file);
      declarations.push(syntax.declare(syntax.name(name, sort), sort, value));
    };
    for (const [name, pattern] of Object.entries(patterns ?? {})) {
      declare(kindName(name), "kind", this.#call("matching", syntax.text(pattern)));
    }
    for (const [name, table] of Object.entries(tables ?? {})) {
      const entries = tableOf(table).map(([key, value]) => [key, syntax.text(value)] as const);
      declare(kindName(name), "kind", this.#call("oneOf", syntax.map(entries, "text")));
    }
    for (const [name, list] of Object.entries({ ...paths, ...headers })) {
      this.#paths.set(`$${name}`, list);
      // The rules have a list written out, so only one that they do not use is for the runtime's code.
      if (!source.includes(`$${name}`)) declare(name, "texts", this.#pathList(list));
    }
    if (messages) {
      const entries = Object.entries(messages).map(([name, fields]) => [name, this.#fields(fields)] as const);
      declare("rpcMessages", "messages", syntax.map(entries, "fields"));
    }
    for (const [name, list] of Object.entries(steps ?? {})) declare(`${name}Steps`, "steps", this.#steps(list));
    if (details) {
      const entries = Object.entries(details).map(([name, list]) => [name, this.#steps(list)] as const);
      declare("detailSteps", "details", syntax.map(entries, "steps"));
    }
    for (const [name, list] of Object.entries(formats ?? {})) {
      const rendered = list.map((format) => this.#format(format));
      declare(name, "formats", syntax.list(rendered, "format", true));
    }
    this.#imports.delete(file);
    return { file, declarations, imports: this.#imports };
  }

  #use(name: string, sort: Sort | "function"): string {
    const home = this.#homes.get(name);
    if (!home) throw new Error(`schema/readers: ${name} is used before it is declared`);
    const spelled = this.#syntax.name(name, sort);
    this.#imports.set(home, (this.#imports.get(home) ?? new Set<string>()).add(spelled));
    return spelled;
  }

  #call(maker: string, argument: string): string {
    return `${this.#use(maker, "function")}(${argument})`;
  }

  #texts(texts: readonly string[]): string {
    return this.#syntax.list(texts.map(this.#syntax.text), "text");
  }

  #pathList(paths: Paths): string {
    const written = [paths].flat().flatMap((path) => {
      const named = path.startsWith("$") ? this.#paths.get(path) : [path];
      if (!named) throw new Error(`schema/readers: ${path} is not declared`);
      return named;
    });
    return this.#texts(written.map((path) => (path[0] === "@" ? path : path.split("/").map(plainName).join("/"))));
  }

  #kind(kind: string): string {
    const [word = "", ...rest] = kind.split(" ");
    if (word === "is") return this.#call("equalTo", this.#syntax.text(rest.join(" ")));
    return word === "only" ? this.#call("withOnly", this.#pathList(rest)) : this.#use(kindName(kind), "kind");
  }

  #record(type: Parameters<Syntax["record"]>[0], members: Record<string, string | false | undefined>): string {
    const stated = Object.entries(members).flatMap(([key, value]) => (value ? [[key, value] as const] : []));
    return this.#syntax.record(type, stated);
  }

  #condition(condition: Condition): string {
    const { list, yes } = this.#syntax;
    const test = (paths: string, kind: string) =>
      this.#record("Test", {
        kind: this.#kind(kind.replace(/^no /, "")),
        paths: this.#pathList(paths.split(" ")),
        negated: kind.startsWith("no ") && yes,
      });
    const testsOf = (all: Condition[number]) =>
      Object.entries(all).flatMap(([paths, kinds]) => [kinds].flat().map((kind) => test(paths, kind)));
    return list(
      condition.map((all) => list(testsOf(all), "test")),
      "tests",
    );
  }

  #step({ to, from, lift, drop, as, keep, if: given, unless, when, ...rest }: Step): string {
    const { text, yes } = this.#syntax;
    const place = `the step for ${to ?? lift ?? drop}`;
    refuseOthers(rest, place);
    const paths = from ?? lift ?? drop;
    const unknown = [to?.split("/")[0], given, unless].find((member) => member && !TARGETS.has(member));
    if (!paths || unknown) throw new Error(`schema/readers: ${place} names ${unknown ?? "no path"}`);
    return this.#record("Step", {
      to: text(to ?? (lift ? "body" : "nowhere")),
      kind: this.#kind(as ?? (lift ? "object" : drop ? "anything" : "text")),
      paths: this.#pathList(paths),
      keep: keep && yes,
      given: given && text(given),
      unless: unless && text(unless),
      when: when && this.#condition(when),
    });
  }

  #steps(steps: readonly (Step | string)[]): string {
    const parts: (string | string[])[] = [];
    for (const step of steps) {
      const last = parts.at(-1);
      if (typeof step === "string") parts.push(this.#use(`${step}Steps`, "steps"));
      else if (Array.isArray(last)) last.push(this.#step(step));
      else parts.push([this.#step(step)]);
    }
    const lists = parts.map((part) => (Array.isArray(part) ? this.#syntax.list(part, "step", true) : part));
    return lists.length > 1 ? this.#syntax.concat(lists) : lists.join();
  }

  #format({ name, when, read, needs, in_success: inSuccess, ...rest }: Format): string {
    refuseOthers(rest, `the format ${name}`);
    return this.#record("Format", {
      name: this.#syntax.text(name),
      when: this.#condition(when),
      needs: needs && this.#texts(needs),
      inSuccess: inSuccess && this.#syntax.yes,
      steps: this.#steps(read),
    });
  }

  #fields(fields: readonly Field[]): string {
    const { text, list } = this.#syntax;
    const rendered = fields.flatMap((field) =>
      Object.entries(typeof field === "string" ? { [field]: "text" } : field).map(([name, type]) =>
        this.#record("Field", {
          name: text(name),
          type: text(typeof type === "string" ? type : "messages"),
          fields: typeof type !== "string" && this.#fields(type),
        }),
      ),
    );
    return list(rendered, "field");
  }
}

/** What each file of schema/readers declares. */
export function renderRules(syntax: Syntax): Rendered[] {
  const renderer = new Renderer(syntax);
  return RULE_FILES.map((file) => renderer.render(file));
}

/** One item a line, with the lines of each indented. */
export function onLines(items: readonly string[], indent: string): string {
  return `\n${items.map((item) => `${item.replace(/^/gm, indent)},\n`).join("")}`;
}
