import type { Document } from "../../catalog/reader/document.js";
import { quote } from "../../catalog/text/printable.js";
import { pascalCase } from "../../catalog/text/words.js";
import type { DraftField, Given } from "./draft.js";

const BRACES = /\{\{ *([\w.-]+) *\}\}|\{ *([\w.-]+(?: [\w.-]+){0,3}) *\}|[{}]/g;
const PRINTF = /%(?:\(\w+\)|\d\$|\.\d)?[sdvfqw](?![a-z])/;

/** The details of one error, which its message and its translations add to. */
export class Templates {
  readonly #document: Document;
  readonly #code: string;
  readonly #declared: boolean;
  /** By identifier, since a catalog cannot hold both `userId` and `user_id`. */
  readonly #fields = new Map<string, DraftField>();

  constructor(document: Document, code: string, declared: readonly DraftField[] | undefined) {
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
    const positional = text.includes("{0}");
    let escaped = false;
    const template = text.replace(BRACES, (whole, doubled: string | undefined, single: string | undefined) => {
      const name = this.#detailFor(doubled ?? single ?? "", positional);
      if (name === undefined) {
        escaped = true;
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
    const verb = PRINTF.exec(text)?.[0];
    if (verb !== undefined) {
      warn("printf-kept", verb, `${verb} in the message of ${this.#code} stays text`, "write {name}, and add a detail");
    }
    return template;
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
