import type { Document } from "../../catalog/reader/document.js";
import { quote } from "../../catalog/text/printable.js";
import { pascalCase } from "../../catalog/text/words.js";
import type { DraftField, Given } from "./draft.js";

/** Each way to write a placeholder captures the name in one group. The last matches any other brace. */
const PLACEHOLDER = new RegExp(
  [
    /\{\{ *([\w.-]+) *\}\}/,
    /[$%]\{ *([\w.-]+) *\}/,
    /\{ *([\w.-]+(?: [\w.-]+){0,3}) *\}/,
    // Java's {0,number,#.##}.
    /\{(\d), *(?:number|date|time)(?:,[^{}]{0,40})?\}/,
    /%\((\w+)\)[sdr]/,
    // After a word, as in List<String>, the brackets are a part of a type.
    /(?<![\w<])<([A-Za-z][\w-]*(?: [A-Za-z]+){0,2})>/,
    /[{}]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
const PRINTF = /%(?:\(\w+\)|\d\$|\.\d)?[sdvfqw](?![a-z])/;

/** Takes what `replace` passes after the match, which ends in the offset and the whole text. */
function nameIn(groups: readonly unknown[]): string | undefined {
  return groups.slice(0, -2).find((group) => typeof group === "string");
}

/** The opening tags that are HTML in this text, and so no placeholders. */
function htmlTagsIn(text: string): Set<string> {
  const closed = [...text.matchAll(/<\/(\w+)>/g)].map(([, name]) => `<${name}>`);
  return new Set([...closed, ...["<br>", "<hr>", "<p>", "<li>"].flatMap((tag) => [tag, tag.toUpperCase()])]);
}

/** The details of one error, which its message and its translations add to. */
export class Templates {
  readonly #document: Document;
  readonly #code: string;
  readonly #declared: boolean;
  readonly #numbered: boolean;
  /** By identifier, since a catalog cannot hold both `userId` and `user_id`. */
  readonly #fields = new Map<string, DraftField>();

  constructor(document: Document, code: string, declared: readonly DraftField[] | undefined, numbered: boolean) {
    this.#numbered = numbered;
    this.#document = document;
    this.#code = code;
    this.#declared = declared !== undefined;
    for (const field of declared ?? []) this.#fields.set(pascalCase(field.name), field);
  }

  get details(): DraftField[] {
    return [...this.#fields.values()];
  }

  /** Turns a message into a template, in which every brace is a placeholder's or is doubled. */
  convert({ text, at }: Given): string {
    const warn = (rule: string, piece: string, message: string, remedy: string) =>
      this.#document.warn(rule, this.#document.within(at, piece), message, remedy);
    // Positions count from zero, so a lone {3} is rather a part of a pattern.
    const positional = this.#numbered || /\{0[},]/.test(text);
    const html = htmlTagsIn(text);
    let escaped = false;
    const template = text.replace(PLACEHOLDER, (whole, ...groups: unknown[]) => {
      const typed = nameIn(groups);
      const name = typed === undefined || html.has(whole) ? undefined : this.#detailFor(typed, positional);
      if (name === undefined) {
        escaped ||= /[{}]/.test(whole);
        return whole.replace(/[{}]/g, "$&$&");
      }
      if (whole !== `{${name}}`) {
        const message = `${quote(whole)} in the message of ${this.#code} becomes {${name}}`;
        warn("placeholder-renamed", whole, message, "check that senders call the detail so");
      } else if (!this.#declared) {
        const message = `{${name}} becomes a required detail of ${this.#code}, of type string`;
        warn("detail-from-placeholder", whole, message, "give it a closer type, or a ? if a sender may leave it out");
      }
      return `{${name}}`;
    });
    if (escaped) {
      const message = `the message of ${this.#code} has braces that name no detail which it may show, so they stay text`;
      warn("braces-kept", "{", message, "write {name} if one stands for a value");
    }
    const verb = PRINTF.exec(template)?.[0];
    if (verb !== undefined) {
      warn("printf-kept", verb, `${verb} in the message of ${this.#code} stays text`, "write {name}, and add a detail");
    }
    return template;
  }

  /** A hint declares no detail, and its other braces are text already. It only follows the message's renaming. */
  convertHint(hint: string): string {
    const html = htmlTagsIn(hint);
    return hint.replace(PLACEHOLDER, (whole, ...groups: unknown[]) => {
      const field = this.#fields.get(pascalCase(nameIn(groups)?.replace(/^\d$/, "arg$&") ?? ""));
      return field === undefined || html.has(whole) ? whole : `{${field.name}}`;
    });
  }

  #detailFor(typed: string, positional: boolean): string | undefined {
    const name = positional && /^\d$/.test(typed) ? `arg${typed}` : typed.replace(/[ .-]/g, "_");
    if (!/^_*[A-Za-z]/.test(name)) return undefined;
    const identifier = pascalCase(name);
    if (!this.#declared && !this.#fields.has(identifier)) this.#fields.set(identifier, { name, type: "string" });
    const field = this.#fields.get(identifier);
    return field?.sensitive || field?.holdsSensitive ? undefined : field?.name;
  }
}
