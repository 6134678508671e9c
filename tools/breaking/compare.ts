import { formatPlace } from "../../catalog/finding.js";
import type { Domain, Entry } from "../../catalog/model.js";
import { count } from "../../catalog/text/printable.js";
import { unionName } from "../../codegen/targets/ts/view.js";
import { keyOf } from "./accept.js";
import type { Change } from "./change.js";
import { compareDeclarations } from "./declarations.js";
import { compareEntry } from "./entry.js";
import { compareOrder } from "./order.js";

function identity({ domain, code }: Entry): string {
  return `${domain}/${code}`;
}

/** The new domain that holds most of a vanished one's codes. */
function successorOf(gone: Domain, fresh: readonly Domain[]): Domain | undefined {
  const codes = new Set(gone.entries.map(({ code }) => code));
  return fresh.find(({ entries }) => entries.filter(({ code }) => codes.has(code)).length * 2 > codes.size);
}

/** `arrivals` holds, by code, the errors that the old version did not have. */
function compareEntries(before: Domain, after: Domain | undefined, arrivals: ReadonlyMap<string, Entry>): Change[] {
  const entries = after?.entries ?? [];
  const oldCodes = new Set(before.entries.map(({ code }) => code));
  const byCode = new Map(entries.flatMap((entry) => [entry.code, ...entry.aliases].map((code) => [code, entry])));
  const newByClass = new Map(entries.filter(({ code }) => !oldCodes.has(code)).map((entry) => [entry.name, entry]));
  return before.entries.flatMap((was): Change[] => {
    const id = identity(was);
    const now = byCode.get(was.code) ?? newByClass.get(was.name);
    if (now !== undefined) return compareEntry(was, now);
    const moved = arrivals.get(was.code);
    if (moved === undefined) {
      const message = `${id} is removed: old senders still raise it, and clients' code names ${was.name}`;
      const remedy = 'keep it, and mark it with "deprecated:"';
      const places = after ? { place: after.place, related: was.place } : { place: was.place };
      return [{ rule: "code-removed", subject: [id], message, remedy, ...places }];
    }
    const message = `${id} moves to the domain ${moved.domain}: clients know it by its domain and its code`;
    const remedy = `keep it in ${was.domain}`;
    return [
      { rule: "domain-changed", subject: [id, moved.domain], message, remedy, place: moved.place, related: was.place },
      ...compareEntry(was, moved),
    ];
  });
}

function compareDomain(before: Domain, after: Domain): Change[] {
  const { name, locale } = before;
  const places = { place: after.place, related: before.place };
  const changes: Change[] = [];
  if (after.name !== name) {
    const message = `the domain ${name} is renamed to ${after.name}: clients know each error by its domain and its code`;
    changes.push({ rule: "domain-changed", subject: [name, after.name], message, remedy: `keep ${name}`, ...places });
  }
  if (after.locale !== locale) {
    const message = `the default language of ${name} changes from ${locale} to ${after.locale}: so do its logs, and what callers read who ask for no language`;
    const remedy = `if that is not meant, write "locale: ${locale}"`;
    changes.push({ rule: "locale-changed", subject: [name, after.locale], message, remedy, ...places });
  }
  const union = unionName(before);
  const taker =
    after.name === name
      ? [...after.entries, ...after.types, ...after.sets].find((each) => each.name === union)
      : undefined;
  if (taker !== undefined) {
    const message = `${"code" in taker ? `the class of ${identity(taker)}` : `${name}/${union}`} takes the name of TypeScript's union ${union}, which becomes ${unionName(after)}`;
    const remedy = "code" in taker ? 'give it another class with "name:"' : "give it another name";
    changes.push({ rule: "union-renamed", subject: [name, unionName(after)], message, remedy, place: taker.place });
  }
  return [...changes, ...compareDeclarations(before, after)];
}

/** A change in a type is met at each use. The first stands for all, and one in a detail for those in context too. */
function distinct(changes: readonly Change[]): Change[] {
  const thing = ({ subject, related, place }: Change) => `${subject[0]} ${formatPlace(related ?? place)}`;
  const inDetails = new Set(changes.filter(({ rule }) => /detail-|enum-/.test(rule)).map(thing));
  const byKey = new Map<string, Change>();
  for (const change of changes) {
    const covered = change.rule === "context-changed" && inDetails.has(thing(change));
    if (!covered && !byKey.has(keyOf(change))) byKey.set(keyOf(change), change);
  }
  return [...byKey.values()];
}

/**
 * Every change from the old domains to the new ones that is not safe. Which file declares what does not matter.
 * `targets` are those of the config.
 */
export function compare(
  before: readonly Domain[],
  after: readonly Domain[],
  targets: readonly string[] = [],
): Change[] {
  const known = new Set(before.flatMap(({ entries }) => entries.map(identity)));
  const added = after.flatMap(({ entries }) => entries.filter((entry) => !known.has(identity(entry))));
  const arrivals = new Map(added.map((entry) => [entry.code, entry]));
  const fresh = after.filter(({ name }) => !before.some((domain) => domain.name === name));
  const changes = before.flatMap((was): Change[] => {
    const now = after.find(({ name }) => name === was.name) ?? successorOf(was, fresh);
    if (now !== undefined) return [...compareDomain(was, now), ...compareEntries(was, now, arrivals)];
    if (was.entries.length === 0 || was.entries.some(({ code }) => arrivals.has(code))) {
      return compareEntries(was, undefined, arrivals);
    }
    const message = `the domain ${was.name} is removed, with ${count(was.entries.length, "code")}`;
    const remedy = 'keep its catalog, and mark its errors with "deprecated:"';
    return [{ rule: "domain-removed", subject: [was.name], message, remedy, place: was.place }];
  });
  return distinct(targets.includes("java") ? [...changes, ...compareOrder(before, after)] : changes);
}
