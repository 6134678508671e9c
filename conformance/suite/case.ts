import type { Place } from "../../catalog/model.js";
import type { Check } from "../check.js";
import type { Completer } from "../expected.js";
import type { Audience, ErrorNode, Form, Input, Output } from "../protocol.js";
import { isRecord, recordsOf } from "../record.js";
import { exchangeOf, writeResponse } from "../wire/response.js";
import { writePayload } from "../wire/write-payload.js";
import { writeStatus } from "../wire/write-status.js";

type Members = Record<string, unknown>;

/** A case as its file states it, with the shorthands written out. docs/reference/cases.md describes the keys. */
export interface CaseData {
  readonly raise?: Members;
  readonly given?: Members;
  readonly json?: string;
  readonly hex?: string;
  readonly size?: number;
  readonly forms?: readonly Form[];
  readonly catalogs?: readonly string[];
  readonly audience?: Audience;
  readonly stack?: boolean;
  readonly locales?: readonly string[];
  readonly needs?: readonly string[];
  readonly writes?: Members;
  readonly restores?: Members | "same";
  readonly relays?: Members | "same";
  readonly says?: string;
  readonly hints?: string;
  readonly hides?: readonly string[];
  readonly shows?: readonly string[];
  readonly response?: Members;
  readonly status?: Members;
  readonly request?: Members;
  readonly options?: Members;
  readonly answers?: Members;
}

const KEYS = new Set([
  ..."raise given json hex size forms catalogs audience stack locales needs".split(" "),
  ..."writes restores relays says hints hides shows".split(" "),
  ..."response status request options answers".split(" "),
]);

const FEATURES_OF_REQUEST: Partial<Record<Check["request"]["op"], string[]>> = {
  localize: ["localize"],
  hint: ["localize", "records"],
  log: ["masking"],
  response: ["responses"],
  status: ["statuses"],
  answer: ["answers"],
};

export interface Case {
  /** The file's name, a slash, and the case's key. */
  readonly name: string;
  readonly place: Place;
  /** Each check, with the features that a testee needs for it. */
  readonly checks: readonly (Check & { readonly needs: readonly string[] })[];
}

/** The checks of one case: one for each thing that it expects, in each form. */
export function checksOf(data: CaseData, complete: Completer): Case["checks"] {
  // A misspelt key would otherwise leave something unchecked, in silence.
  const unknown = Object.keys(data).find((key) => !KEYS.has(key));
  if (unknown) throw new Error(`it has the unknown key "${unknown}"`);
  const checks: Case["checks"][number][] = [];
  const { catalogs = ["suite"], audience = "internal", locales = [], hides = [], shows = [] } = data;
  const { json, says, hints, response, status, answers } = data;
  const onlyJson = [json, says, hints, response, status, answers].some((stated) => stated !== undefined);
  for (const form of data.forms ?? (onlyJson ? ["json" as const] : ["json" as const, "binary" as const])) {
    const add = (name: string, request: Check["request"], expected: unknown) => {
      const needs = [...(data.needs ?? []), ...featuresOf(form), ...(FEATURES_OF_REQUEST[request.op] ?? [])];
      checks.push({ name: `${name}, ${form}`, request, expected, needs });
    };
    const inputOf = (source: CaseData): Input => {
      const read = form === "binary" ? form : "json";
      return { form: read, payload: payloadOf(source, read, complete).toString("base64"), catalogs };
    };
    const output: Output = { form, audience, stack: data.stack ?? data.raise === undefined };
    const written = (expected: Members, use: "raised" | "relayed") =>
      featuresOf(form).includes("pip") ? expected : complete(expected, audience === "public" ? audience : use);
    const addLog = (name: string, errors: readonly ErrorNode[]) => {
      if (hides.length + shows.length > 0) add(name, { op: "log", errors }, { hides, shows });
    };

    if (data.raise) {
      const errors = flatten(data.raise, (given) => inputOf({ given }));
      if (data.writes) add("raise", { op: "raise", errors, output }, written(data.writes, "raised"));
      if (data.says !== undefined) add("localize", { op: "localize", errors, locales }, data.says);
      if (data.hints !== undefined) add("hint", { op: "hint", errors, locales }, data.hints);
      if (answers) {
        const { body } = answers;
        const view = audience === "public" ? audience : "raised";
        const expected = isRecord(body) && body.is ? { ...answers, body: complete(body, view) } : answers;
        add("answer", { op: "answer", errors, ...exchangeOf(data.request, data.options, audience) }, expected);
      }
      addLog("log", errors);
      continue;
    }
    if (response || status) {
      const request: Check["request"] = response
        ? { op: "response", input: { ...writeResponse(response), catalogs } }
        : { op: "status", input: { payload: writeStatus(status ?? {}, complete).toString("base64"), catalogs } };
      // The stack is the caller's own, unless the origin sent one.
      if (isRecord(data.restores))
        add(request.op, request, { stack_trace: "$any", ...complete(data.restores, "restored") });
      continue;
    }
    const input = inputOf(data);
    addLog("log", [{ kind: "restored", input }]);
    const orGiven = (expected: Members | "same") => (expected === "same" ? (data.given ?? {}) : expected);
    if (data.restores) add("restore", { op: "restore", input }, complete(orGiven(data.restores), "restored"));
    if (data.relays) add("relay", { op: "relay", input, output }, written(orGiven(data.relays), "relayed"));
    if (data.relays === "same") {
      const request = { op: "relay", input: { ...input, catalogs: [] }, output } as const;
      add("relay without catalogs", request, written(orGiven("same"), "relayed"));
    }
  }
  return checks;
}

function featuresOf(form: Form): string[] {
  if (form === "json") return [];
  return [form === "binary" ? form : "pip"];
}

function payloadOf({ given, json, hex, size }: CaseData, form: Input["form"], complete: Completer): Buffer {
  if (given) return writePayload(complete(given, "given"), form, size);
  if (json !== undefined) return Buffer.from(json);
  if (hex !== undefined) return Buffer.from(hex.replaceAll(" ", ""), "hex");
  throw new Error('it has none of "raise", "given", "json" and "hex"');
}

/** Lists the errors of a tree, each once, and each before its causes unless the tree is circular. */
function flatten(outermost: Members, inputOf: (given: Members) => Input): ErrorNode[] {
  // A stack of its own, since a case may be a chain of 100,000.
  const finished: Members[] = [];
  const seen = new Set([outermost]);
  const path = [{ error: outermost, causes: recordsOf(outermost.causes).values() }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const cause = top.causes.next().value;
    if (cause === undefined) {
      finished.push(top.error);
      path.pop();
    } else if (!seen.has(cause)) {
      seen.add(cause);
      path.push({ error: cause, causes: recordsOf(cause.causes).values() });
    }
  }
  const places = new Map(finished.reverse().map((error, at) => [error, at]));
  return finished.map(({ causes, ...stated }) => {
    const node = { ...nodeOf(stated, inputOf), causes: recordsOf(causes).map((cause) => places.get(cause)) };
    // The members pass through as the case states them; a testee answers a wrong one with a failure.
    return node as ErrorNode;
  });
}

function nodeOf({ is, foreign, group, system, wrap, restored, ...rest }: Members, inputOf: (given: Members) => Input) {
  if (typeof is === "string") {
    const [domain, code] = is.split("/");
    return code ? { kind: "declared", domain, code, ...rest } : { kind: "category", category: is, ...rest };
  }
  if (foreign !== undefined) return { kind: "foreign", message: foreign };
  if (group !== undefined) return { kind: "group", message: group };
  if (system !== undefined) return { kind: "system", failure: system };
  if (wrap !== undefined) return { kind: "wrap", operation: wrap, ...rest };
  if (isRecord(restored)) return { kind: "restored", input: inputOf(restored) };
  throw new Error('an error has none of "is", "foreign", "group", "system", "wrap" and "restored"');
}
