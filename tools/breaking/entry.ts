import type { Entry } from "../../catalog/model.js";
import { className } from "../../catalog/text/words.js";
import { closestCategory } from "../../runtimes/ts/core/model/category.js";
import type { Change, Rule } from "./change.js";
import { compareFields } from "./fields.js";

/** Compares two versions of one error, whose code or domain may differ. */
export function compareEntry(before: Entry, after: Entry): Change[] {
  const id = `${before.domain}/${before.code}`;
  const changes: Change[] = [];
  const add = (rule: Rule, message: string, remedy: string, ...values: Change["subject"]) =>
    changes.push({ rule, subject: [id, ...values], message, remedy, place: after.place, related: before.place });
  const step = (key: "category" | "status" | "name" | "retryable") => `changes from ${before[key]} to ${after[key]}`;
  // What only follows from another change is no finding of its own.
  const byCategory = (key: "status" | "retryable") =>
    [before, after].every((entry) => entry[key] === closestCategory(entry.category)[key]);
  const byCode = [before, after].every(({ name, code }) => name === className(code));

  if (before.code !== after.code) {
    const alias = after.aliases.includes(before.code) ? ", and an alias helps new readers only" : "";
    const message = `${id} is renamed to ${after.code}: deployed clients do not know that code${alias}`;
    add("code-renamed", message, `keep the code, and rename only its class with "name:"`, after.code);
  }
  if (before.name !== after.name && !byCode) {
    const message = `the class of ${id} ${step("name")}: code that names it no longer compiles`;
    add("class-changed", message, `write "name: ${before.name}"`, after.name);
  }
  if (before.category !== after.category) {
    const status = before.status !== after.status && byCategory("status") ? `, and its status ${step("status")}` : "";
    const message = `the category of ${id} ${step("category")}${status}: clients branch on it`;
    add("category-changed", message, `keep ${before.category}, or add a new code`, after.category);
  }
  if (before.status !== after.status && !byCategory("status")) {
    const message = `the status of ${id} ${step("status")}: clients and proxies branch on it`;
    add("status-changed", message, `write "status: ${before.status}", or add a new code`, after.status);
  }
  if (before.retryable !== after.retryable) {
    const message = `retryable of ${id} ${step("retryable")}: clients will ${after.retryable ? "start" : "stop"} to retry`;
    add("retryable-changed", message, `if that is not meant, write "retryable: ${before.retryable}"`, after.retryable);
  }
  if (before.visibility === "public" && after.visibility === "internal") {
    const message = `${id} becomes internal: public clients get neither its code nor its details`;
    add("made-internal", message, "keep it public, and raise a new internal code");
  }
  if (before.visibility === "internal" && after.visibility === "public") {
    const message = `${id} becomes public, with its message, its hint and its details`;
    add("made-public", message, "check that they hold nothing private");
  }
  const kept = new Set([after.code, ...after.aliases]);
  for (const alias of before.aliases.filter((each) => !kept.has(each))) {
    const message = `${alias} is no longer an alias of ${id}: old senders' and stored errors lose this class`;
    add("alias-removed", message, "keep the alias", alias);
  }
  return [...changes, ...compareFields(before, after)];
}
