import type { Domain, Entry, ErrorSet } from "../../catalog/model.js";
import type { Change } from "./change.js";

function compareSet(id: string, was: ErrorSet, now: ErrorSet): Change[] {
  const places = { place: now.place, related: was.place };
  // A renamed code has a finding of its own, and is still the same member.
  const same = (old: Entry, entry: Entry) =>
    entry.code === old.code || entry.aliases.includes(old.code) || entry.name === old.name;
  const lost = was.entries.filter((old) => !now.entries.some((entry) => same(old, entry)));
  const gained = now.entries.filter((entry) => !was.entries.some((old) => same(old, entry)));
  return [
    ...lost.map(({ code }): Change => {
      const message = `the set ${id} loses ${code}: code that catches the set no longer catches that error`;
      return { rule: "set-member-removed", subject: [id, code], message, remedy: "keep it in the set", ...places };
    }),
    ...gained.map(({ code }): Change => {
      const message = `the set ${id} gains ${code}: an exhaustive switch over the set no longer compiles`;
      const remedy = "handle it wherever the set is caught";
      return { rule: "set-member-added", subject: [id, code], message, remedy, ...places };
    }),
  ];
}

/** Compares the sets and the names of the types. What changes inside a type is found where it is used. */
export function compareDeclarations(before: Domain, after: Domain): Change[] {
  const removed = (noun: "type" | "set", { name, place }: Pick<ErrorSet, "name" | "place">): Change => ({
    rule: `${noun}-removed`,
    subject: [`${before.name}/${name}`],
    message: `the ${noun} ${before.name}/${name} is removed or renamed: code that names it no longer compiles`,
    remedy: "keep it under that name",
    place: after.place,
    related: place,
  });
  const types = new Set(after.types.map(({ name }) => name));
  return [
    ...before.types.filter(({ name }) => !types.has(name)).map((type) => removed("type", type)),
    ...before.sets.flatMap((was) => {
      const now = after.sets.find(({ name }) => name === was.name);
      return now ? compareSet(`${before.name}/${was.name}`, was, now) : removed("set", was);
    }),
  ];
}
