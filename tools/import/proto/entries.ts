import { STATUS_CODES } from "node:http";
import type { Document } from "../../../catalog/reader/document.js";
import { fold } from "../../../catalog/text/words.js";
import { fromDocumentation } from "../documentation.js";
import { type Choices, type Draft, type DraftEntry, FILE_START, type Given } from "../draft.js";
import { type Declared, enumsNamed, type ProtoEnum, readEnums } from "./enums.js";

// Forks of Kratos keep the options' names, in packages of their own.
const STATUS = /^\((?:[\w.]*\.)?(?:default_)?(?:code|http_code|http_status)\)$/;
const MESSAGE = /^\((?:[\w.]*\.)?(?:default_)?(?:message|msg)\)$/;
const STANDARD = /^(?:deprecated|allow_alias|features\..*)$/;
const NO_ERROR =
  /(?:^|_|[a-z](?=[A-Z]))(?:UNSPECIFIED|Unspecified|unspecified)$|(?:^|_)(?:OK|SUCCESS|NONE|NO_ERROR)$|^(?:Ok|Success|None)$/;

function option({ options, at }: Declared, pattern: RegExp): Given | undefined {
  const value = [...options].find(([name]) => pattern.test(name))?.[1];
  // As in Kratos, 0 and "" are no value.
  return value && String(value).trim() ? { text: String(value).trim(), at } : undefined;
}

/** Whether a comment says no more than the status: `401`, `HTTP 401` or `401 Unauthorized`. */
function onlyRepeats(comment: string, status = ""): boolean {
  const said = fold(comment).replace(/^(?:http)?(?:status)?(?:code)?:?/, "");
  return status !== "" && [status, fold(`${status} ${STATUS_CODES[status]}`)].includes(said);
}

function reportOtherOptions(document: Document, declarations: readonly Declared[]): void {
  const reported = new Set<string>();
  for (const { options, at } of declarations) {
    for (const name of options.keys()) {
      if (reported.has(name) || [STATUS, MESSAGE, STANDARD].some((known) => known.test(name))) continue;
      reported.add(name);
      document.warn("option-ignored", at, `the option ${name} is left out, here and wherever else it stands`, "");
    }
  }
}

/** Those with Kratos's options, else those named like errors, else the only one. */
function errorEnums(enums: readonly ProtoEnum[]): readonly ProtoEnum[] {
  const tiers = [
    enums.filter((each) => [each, ...each.values].some((declared) => option(declared, STATUS))),
    enums.filter(({ name }) => /err(?!ed|y)|reason|fail|fault/i.test(name)),
    enums.length === 1 ? enums : [],
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}

function readValues(document: Document, owner: ProtoEnum): DraftEntry[] {
  reportOtherOptions(document, [owner, ...owner.values]);
  const entries: DraftEntry[] = [];
  const byNumber = new Map<number, { code: string; aliases: string[] }>();
  for (const value of owner.values) {
    const { name, at, number, options } = value;
    const status = option(value, STATUS);
    const effective = status ?? option({ ...owner, at }, STATUS);
    const comments = value.comments.filter(({ text }) => !onlyRepeats(text, effective?.text));
    const message = option(value, MESSAGE);
    const first = byNumber.get(number);
    if (first !== undefined) {
      first.aliases.push(name);
      document.warn("alias-kept", at, `${name} has the number of ${first.code}, and becomes its alias`, "");
    } else if (number === 0 && NO_ERROR.test(name) && !status && !message) {
      const said = `${name} stands for no error, and is left out`;
      document.warn("zero-value-skipped", at, said, "if it is ever sent, add it to the catalog");
    } else {
      const aliases: string[] = [];
      byNumber.set(number, { code: name, aliases });
      const texts = message
        ? { message, description: comments.map(({ text }) => text).join("\n\n") || undefined }
        : fromDocumentation(document, name, comments);
      entries.push({
        code: { text: name, at },
        status: effective,
        message: texts.message ?? option(owner, MESSAGE),
        description: texts.description,
        deprecated: options.get("deprecated") === true ? "No longer in use." : undefined,
        aliases,
      });
    }
  }
  return entries;
}

export function readProto(document: Document, { enums: asked = [] }: Choices): Draft | undefined {
  const file = readEnums(document);
  if (file === undefined) return undefined;
  const [first] = file.enums;
  if (first === undefined) {
    document.error("nothing-to-import", FILE_START, "the file declares no enum");
    return undefined;
  }
  const chosen = asked.length > 0 ? enumsNamed(file.enums, asked) : errorEnums(file.enums);
  if (chosen.length === 0) {
    const remedy = `give --enum one of: ${file.enums.map(({ name }) => name).join(", ")}`;
    document.error("nothing-to-import", first.at, "nothing tells which of the enums holds errors", remedy);
    return undefined;
  }
  for (const { name, at } of asked.length > 0 ? [] : file.enums.filter((each) => !chosen.includes(each))) {
    document.warn("enum-skipped", at, `${name} does not look like errors, and is left out`, "choose with --enum");
  }
  return {
    domain: file.package && { text: file.package.name, at: file.package.at },
    description: chosen.flatMap(({ comments }) => comments.map(({ text }) => text)).join("\n\n") || undefined,
    entries: chosen.flatMap((each) => readValues(document, each)),
    reading: `Read ${chosen.map(({ name }) => name).join(", ")}. The codes are the values' names; their numbers are left out.`,
  };
}
