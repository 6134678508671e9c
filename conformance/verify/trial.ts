import type { Entry } from "../../catalog/model.js";
import { sensitivePaths } from "../../catalog/sensitive-paths.js";
import type { Check, Prints } from "../check.js";
import { type Completer, categoryDefaults, identityOf } from "../expected.js";
import type { ErrorNode, Input, Values } from "../protocol.js";
import { writePayload } from "../wire/write-payload.js";
import { expectedMessage } from "./message.js";
import { SECRET, sampleOf } from "./sample.js";

/** What `verify` asks about one declared error. */
export interface Trial {
  /** Raises the error with every field. Its cause is the same error with the required fields alone, over a foreign one. */
  send(form: Input["form"]): Check;
  receive(form: Input["form"], payload: string): Check;
  /** What needs one language only: the public view, each alias, each translation, and the log. */
  readonly alone: readonly Check[];
}

const CORRELATION = { correlation_id: "verify-1" };
const FOREIGN = { is: "Unknown", message: "the root cause", visibility: "internal" };

export function trialOf(entry: Entry, catalogs: readonly string[], complete: Completer): Trial {
  const full = occurrenceOf(entry, true);
  const least = occurrenceOf(entry, false);
  const errors: ErrorNode[] = [
    { ...full.node, ...CORRELATION, causes: [1] },
    { ...least.node, causes: [2] },
    { kind: "foreign", message: FOREIGN.message },
  ];
  const tree = (view: "written" | "restored") => ({
    ...full[view],
    ...CORRELATION,
    causes: [{ ...least[view], causes: [FOREIGN] }],
  });
  const written = complete(tree("written"), "raised");
  const restored = complete(tree("restored"), "restored");

  const { category, status, retryable, retryAfterMs } = entry;
  const seen =
    entry.visibility === "internal"
      ? { is: category, status, retryable, retry_after_ms: retryAfterMs }
      : { ...full.written, context: undefined };
  const publicView: Check = {
    name: "the public view",
    request: { op: "raise", errors, output: { form: "json", audience: "public", stack: true } },
    expected: complete({ ...seen, ...CORRELATION }, "public"),
  };
  const aliases = entry.aliases.map((code): Check => {
    const payload = writePayload(complete({ ...full.written, code }, "given"), "json").toString("base64");
    const request = { op: "restore", input: { form: "json", payload, catalogs } } as const;
    return { name: `the alias ${code}`, request, expected: complete(full.restored, "restored") };
  });
  const translations = [...entry.translations].map(
    ([locale, template]): Check => ({
      name: `the translation ${locale}`,
      request: { op: "localize", errors, locales: [locale] },
      expected: expectedMessage(template, full.written.details ?? {}) || "$any",
    }),
  );
  const hints = [...entry.hintTranslations].map(
    ([locale, template]): Check => ({
      name: `the hint's translation ${locale}`,
      request: { op: "hint", errors, locales: [locale] },
      expected: expectedMessage(template, full.written.details ?? {}) || "$any",
    }),
  );
  const logs = full.written.sensitive ? logChecks(errors, complete(tree("written"), "given")) : [];
  return {
    send: (form) => ({
      name: `writing ${form}`,
      request: { op: "raise", errors, output: { form, audience: "internal", stack: false } },
      expected: written,
    }),
    receive: (form, payload) => ({
      name: `restoring ${form}`,
      request: { op: "restore", input: { form, payload, catalogs } },
      expected: restored,
    }),
    alone: [publicView, ...aliases, ...translations, ...hints, ...logs],
  };
}

/** Prints the error where it is raised, and where it is restored without its catalog. */
function logChecks(errors: readonly ErrorNode[], description: Values): Check[] {
  const input: Input = { form: "json", payload: writePayload(description, "json").toString("base64"), catalogs: [] };
  const expected: Prints = { hides: [SECRET], shows: ["[redacted]"] };
  return [
    { name: "the log", request: { op: "log", errors }, expected },
    { name: "the log without the catalog", request: { op: "log", errors: [{ kind: "restored", input }] }, expected },
  ];
}

function occurrenceOf(entry: Entry, withOptionals: boolean) {
  const details = sampleOf(entry.details, { withOptionals });
  const context = sampleOf(entry.context, { withOptionals });
  const { domain, code, category, hint, hintTemplate } = entry;
  const sensitive = sensitivePaths(entry.details);
  // A template of absent optionals alone renders as nothing, and then the category's default stands in.
  const message = expectedMessage(entry.message, details.wire) || categoryDefaults(category).message;
  const written = {
    is: identityOf(entry),
    message,
    hint: hintTemplate === undefined ? hint : expectedMessage(hintTemplate, details.wire) || undefined,
    details: unlessEmpty(details.wire),
    sensitive: sensitive.length > 0 ? sensitive : undefined,
    context: unlessEmpty(context.wire),
  };
  return {
    node: { kind: "declared", domain, code, details: details.tagged, context: context.tagged } as const,
    written,
    restored: { ...written, details: unlessEmpty(details.tagged), sensitive: undefined },
  };
}

function unlessEmpty(values: Values): Values | undefined {
  return Object.keys(values).length > 0 ? values : undefined;
}
