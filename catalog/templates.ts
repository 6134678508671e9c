import { typeName } from "./field-type.js";
import { UNREADABLE } from "./fields.js";
import type { Entry } from "./model.js";
import { findBraces, followPath } from "./placeholders.js";
import type { Document } from "./reader/document.js";
import type { Span } from "./reader/node.js";
import { quote } from "./text/printable.js";
import { suggest } from "./text/suggest.js";
import { pathToSensitive } from "./type-walk.js";

// Past this, one text's findings say nothing new, and each costs a search of it.
const MAX_FINDINGS = 10;

const ICU_ARGUMENT = /\{\s*([\w.]+)\s*,\s*(plural|selectordinal|select|choice|number|date|time)\s*[,}]/;

/** A name with the braces around it, or any other brace. */
const HINT_TOKEN = /(\{+)(?:([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)(\}+))?|\}/g;

/** The error that a message or a hint belongs to. */
export type Owner = Pick<Entry, "code" | "details" | "context">;

interface Fault {
  readonly rule: string;
  readonly message: string;
  readonly remedy: string;
  /** The piece of the text that is meant, and where it starts. */
  readonly text: string;
  readonly offset: number;
}

type Problem = Omit<Fault, "text" | "offset">;

function icuFault(template: string): Fault | undefined {
  const match = ICU_ARGUMENT.exec(template);
  if (match === null) return undefined;
  const [text, name, kind = ""] = match;
  const formats = /number|date|time/.test(kind);
  const message = `${formats ? `${kind} formats` : kind === "select" ? "select forms" : "plural forms"} of ICU are not supported`;
  const remedy = formats ? `write {${name}}` : `write one text that suits every value, as in "Items: {${name}}"`;
  return { rule: "icu-syntax", message, remedy, text, offset: match.index };
}

/** Why a name is no placeholder. `meant` says that it was most likely meant as one. */
function unknownName({ code, details, context }: Owner, name: string): (Problem & { meant: boolean }) | undefined {
  const { path, rest } = followPath(details, name);
  const [step] = rest;
  const last = path.at(-1);
  if (step === undefined || last?.type === UNREADABLE) return undefined;
  const rule = "unknown-placeholder";
  if (last === undefined && context.some((field) => field.name === step)) {
    const message = `${quote(step)} is context, which must not reach the public through a message or a hint`;
    return {
      rule: "context-in-message",
      message,
      remedy: "move it to details, or take it out of the text",
      meant: true,
    };
  }
  const reached = path.map((field) => field.name);
  if (last !== undefined && last.type.kind !== "record") {
    const message = `${quote(reached.join("."))} is ${typeName(last.type)}, and a placeholder reaches only into a record`;
    return {
      rule,
      message,
      remedy: `write {${reached.join(".")}}, or add a detail that holds this value`,
      meant: true,
    };
  }
  const names = (last?.type.kind === "record" ? last.type.fields : details).map((field) => field.name);
  const close = suggest(step, names);
  const message = last ? `${typeName(last.type)} has no field ${quote(step)}` : `${code} has no detail ${quote(step)}`;
  const otherwise = last
    ? `use one of: ${names.join(", ")}`
    : `add it to details, or write {{${name}}} for the braces themselves`;
  const remedy = close ? `did you mean {${[...reached, close, ...rest.slice(1)].join(".")}}?` : otherwise;
  return { rule, message, remedy, meant: close !== undefined || last !== undefined };
}

function leak({ details }: Owner, name: string, kind: "message" | "hint"): Problem | undefined {
  const { path } = followPath(details, name);
  const marked = path.findIndex(({ sensitive }) => sensitive);
  const last = path.at(-1);
  const inside = last && pathToSensitive(last);
  const shown = marked >= 0 ? path.slice(0, marked + 1) : inside && [...path.slice(0, -1), ...inside];
  if (shown === undefined) return undefined;
  const sensitive = quote(shown.map((field) => field.name).join("."));
  const subject = marked >= 0 ? `${sensitive} is sensitive` : `${quote(name)} holds the sensitive ${sensitive}`;
  const remedy =
    marked >= 0
      ? `take it out of the ${kind}: the caller still gets it in details`
      : `name only fields that are not sensitive, or take it out of the ${kind}`;
  return { rule: "sensitive-in-message", message: `${subject}, and a ${kind} is written to logs`, remedy };
}

function report(document: Document, at: Span, severity: "error" | "warning", faults: readonly Fault[]): void {
  for (const { text, offset, ...problem } of faults.slice(0, MAX_FINDINGS)) {
    document.report({ severity, ...problem, place: document.place(document.within(at, text, offset)) });
  }
}

/** Reports each brace of a message that is not a placeholder which it may have. */
export function checkMessage(document: Document, owner: Owner, template: string, at: Span): void {
  const icu = icuFault(template.replaceAll("{{", "  "));
  const faults = findBraces(template).flatMap(({ text, name, offset }): Fault[] => {
    if (name === undefined) {
      const message = `${quote(text)} in the message of ${owner.code} is not a placeholder`;
      return [
        { rule: "stray-brace", message, remedy: "write {name} for a detail, and {{ or }} for a brace", text, offset },
      ];
    }
    const problem = unknownName(owner, name) ?? leak(owner, name, "message");
    return problem ? [{ rule: problem.rule, message: problem.message, remedy: problem.remedy, text, offset }] : [];
  });
  report(document, at, "error", icu ? [icu] : faults);
}

const doubled = (text: string) => text.replace(/[{}]/g, "$&$&");

/**
 * Gives a hint in the syntax of a message, and whether that differs from sending it as it is. Braces that name no detail
 * are text, so a hint can only be refused for showing what is sensitive.
 */
export function compileHint(
  document: Document,
  owner: Owner,
  hint: string,
  at: Span,
): { template: string; fixed: boolean } {
  const leaks: Fault[] = [];
  const doubts: Fault[] = [];
  const template = hint.replace(
    HINT_TOKEN,
    (text, open: string, name: string | undefined, close: string, offset: number) => {
      if (name === undefined) return doubled(text);
      const unknown = unknownName(owner, name);
      if (unknown !== undefined) {
        const message = `${unknown.message}, so the hint is sent with these braces`;
        if (unknown.meant && open.length === 1)
          doubts.push({ rule: "braces-in-hint", message, remedy: unknown.remedy, text, offset });
        return doubled(text);
      }
      const balanced = open.length === close.length;
      const problem = balanced && open.length % 2 === 0 ? undefined : leak(owner, name, "hint");
      if (problem !== undefined) leaks.push({ ...problem, text, offset });
      return balanced ? text : `${doubled(open.slice(1))}{${name}}${doubled(close.slice(1))}`;
    },
  );
  const icu = icuFault(hint);
  report(document, at, "error", leaks);
  report(document, at, "warning", icu ? [icu] : doubts);
  return { template, fixed: template === doubled(hint) };
}
