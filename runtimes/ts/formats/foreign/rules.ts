// The interpreter of schema/readers. docs/reference/readers.md defines what it does.
import { isRecord, ownValue, setOwn } from "../../core/model/value.js";
import { type Draft, type Head, headerOf, mediaTypeOf } from "./draft.js";
import { plainName } from "./plain-name.js";

type Members = Record<string, unknown>;

/** Makes something of a value, or gives nothing. It never changes the value. */
export type Kind = (value: unknown, head: Head) => unknown;

interface Test {
  readonly kind: Kind;
  readonly paths: readonly string[];
  readonly negated?: boolean;
}

/** It holds where all the tests of one of its lists do. */
type Condition = readonly (readonly Test[])[];

export interface Step {
  readonly to: string;
  readonly kind: Kind;
  readonly paths: readonly string[];
  readonly keep?: boolean;
  readonly given?: string;
  readonly unless?: string;
  readonly when?: Condition;
}

export interface Format {
  readonly name: string;
  readonly when: Condition;
  readonly steps: readonly Step[];
  readonly needs?: readonly string[];
  readonly inSuccess?: boolean;
}

/** A field of a protobuf message. */
export interface Field {
  readonly name: string;
  readonly type: "text" | "int" | "bytes" | "strings" | "map" | "duration" | "messages";
  readonly fields?: readonly Field[];
}

interface Found {
  readonly result: unknown;
  /** The innermost member on the path. An item of a list goes with its whole list. */
  readonly holder?: Members | undefined;
  readonly key?: string | undefined;
}

/** One body on its way to a draft. Steps take members out of the body, so that what is left has found no home. */
export class Reading {
  readonly draft: Draft = {};
  private readonly indexes = new Map<Members, Map<string, string>>();

  constructor(
    readonly body: Members,
    private readonly head: Head,
  ) {}

  /** What the kind makes of the first of the paths that it makes something of. */
  first(kind: Kind, paths: readonly string[]): unknown {
    for (const path of paths) {
      const found = this.find(kind, path);
      if (found) return found.result;
    }
    return undefined;
  }

  holds(condition: Condition): boolean {
    return condition.some((tests) =>
      tests.every((it) => (this.first(it.kind, it.paths) === undefined) === !!it.negated),
    );
  }

  run(steps: readonly Step[]): Draft {
    const { draft } = this;
    for (const step of steps) {
      const { to, given, unless, when } = step;
      if ((given && !(given in draft)) || (unless && unless in draft) || (when && !this.holds(when))) continue;
      if (to === "violations" && to in draft) continue;
      for (const path of step.paths) {
        const found = this.find(step.kind, path);
        if (!found) continue;
        const { result } = found;
        const adds = to === "details" || to === "body" || to === "all";
        // A member that only repeats what is known goes too.
        if (!adds && to in draft && draft[to] !== result) continue;
        if (!step.keep) this.remove(found, path);
        this.store(to, result);
        if (adds || to === "violations") break;
      }
    }
    return draft;
  }

  private store(to: string, result: unknown): void {
    const { draft, body } = this;
    if (to === "nowhere") return;
    if (to === "body" && isRecord(result)) {
      for (const [name, key] of this.indexOf(result)) if (Object.hasOwn(result, key)) this.indexOf(body).set(name, key);
      for (const [key, value] of Object.entries(result)) setOwn(body, key, value);
    } else if (to === "all") Object.assign(draft, { ...Object(result), ...draft });
    else if (to === "details") draft.details = { ...Object(result), ...Object(draft.details) };
    else if (to.startsWith("context/")) draft.context = { [to.slice(8)]: result, ...Object(draft.context) };
    else draft[to] = result;
  }

  private remove({ holder, key }: Found, path: string): void {
    if (holder && key !== undefined) delete holder[key];
    else if (path === ".") for (const name of Object.keys(this.body)) delete this.body[name];
  }

  private find(kind: Kind, path: string): Found | undefined {
    if (path === ".") return this.descend(kind, this.body, []);
    if (path === "@status") return this.descend(kind, this.head.status, []);
    if (path === "@content-type") return this.descend(kind, mediaTypeOf(this.head), []);
    if (path[0] === "@") return this.descend(kind, headerOf(this.head, path.slice(1)), []);
    return this.descend(kind, this.body, path.split("/"));
  }

  private descend(kind: Kind, value: unknown, names: string[], holder?: Members, key?: string): Found | undefined {
    if (value === undefined) return undefined;
    const [name, ...rest] = names;
    if (name === undefined) {
      const result = kind(value, this.head);
      return result === undefined ? undefined : { result, holder, key };
    }
    if (Array.isArray(value)) {
      for (const item of name === "*" ? value : [value[Number(name)]]) {
        const found = this.descend(kind, item, rest, holder, key);
        if (found) return found;
      }
    }
    if (!isRecord(value)) return undefined;
    const keys = name === "*" ? Object.keys(value) : [this.indexOf(value).get(name)];
    const [only] = keys;
    return only === undefined || keys.length > 1
      ? undefined
      : this.descend(kind, ownValue(value, only), rest, value, only);
  }

  /** Of two keys with one plain name, the later in the order of their characters counts, as it can in any language. */
  private indexOf(members: Members): Map<string, string> {
    let index = this.indexes.get(members);
    if (!index) {
      const keys = Object.keys(members).sort();
      index = new Map(keys.map((key) => [plainName(key), key]));
      this.indexes.set(members, index);
    }
    return index;
  }
}
