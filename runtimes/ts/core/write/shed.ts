import type { ErrorDescription } from "../model/description.js";
import { exceeds, MAX_BYTES, MAX_ERRORS } from "../model/limits.js";
import { MEMBERS } from "../model/members.js";
import { clip } from "../model/walk.js";

/**
 * Writes a description, and cuts it until `fits` takes what was written. `limit` is the number of bytes that `fits`
 * allows, or a little less. The description is changed in place.
 */
export function shed<T>(
  description: ErrorDescription,
  write: (description: ErrorDescription) => T,
  fits: (written: T) => boolean,
  limit: number,
): T {
  // What is cut already may be vast, so it is written whole only once smaller forms of it are known to fit.
  const isUntried = !!description.truncated;
  if (!isUntried) {
    const written = write(description);
    if (fits(written)) return written;
  }
  description.truncated = true;
  const [throughCauses, throughViolations, all] = cuts(limit, () => isUntried);
  // Where a whole run of cuts is not enough, nothing is written between them.
  const futile = [throughViolations, throughCauses].find((run) => {
    const trial = copyOf(description);
    for (const cut of run) cut(trial);
    return leastSize(trial.details) > MAX_BYTES || !fits(write(trial));
  });
  for (const cut of all) {
    if (!cut(description) || futile?.includes(cut)) continue;
    const written = write(description);
    if (fits(written)) return written;
  }
  return write(description);
}

/** Says whether it found anything to take. */
type Cut = (error: ErrorDescription) => unknown;

/** Every form writes the details, and takes at least two bytes for a value inside another. */
function leastSize(value: unknown): number {
  if (typeof value === "string") return value.length;
  return typeof value === "object" && value
    ? Object.values(value).reduce((size: number, item) => size + 2 + leastSize(item), 0)
    : 0;
}

function copyOf(error: ErrorDescription): ErrorDescription {
  return error.causes ? { ...error, causes: error.causes.map(copyOf) } : { ...error };
}

/** The cuts, least needed first: those up to the causes, those up to the violations, and all. */
function cuts(limit: number, first: Cut): [Cut[], Cut[], Cut[]] {
  const everywhere = (cut: Cut): Cut =>
    function visit(error): unknown {
      const below = error.causes?.filter(visit).length;
      if (error.causes?.[0]) error.cause = error.causes[0].message;
      return cut(error) || below;
    };
  const drop = (record: Record<string, unknown>, doomed: (key: string) => unknown) =>
    Object.keys(record).filter((key) => doomed(key) && delete record[key]).length;
  const clipTexts = (error: ErrorDescription, keys: string[], length: number) =>
    keys.filter((key) => {
      const text = error[key];
      if (typeof text !== "string") return false;
      error[key] = clip(text, length);
      return text.length > length;
    }).length;
  const keepViolations = (error: ErrorDescription, count: number) => {
    const { violations = [] } = error;
    if (count && violations.length) error.violations = violations.slice(0, count);
    else delete error.violations;
    return violations.length > count;
  };
  const sizes = new Map<object, [key: string, size: number][]>();
  const keepDetails = (error: ErrorDescription, most: number) => {
    const { details = {} } = error;
    const had =
      sizes.get(error) ??
      Object.keys(details).map((key): [string, number] => [key, key.length + JSON.stringify(details[key]).length]);
    const kept = had.filter(([key, size]) => size <= most || !delete details[key]);
    sizes.set(error, kept);
    if (!kept.length) drop(error, (key) => key === "details" || key === "sensitive");
    return kept.length < had.length;
  };

  const throughCauses: Cut[] = [
    first,
    everywhere((error) => exceeds(error.message, limit) && clipTexts(error, ["message"], limit >> 3)),
    everywhere((error) => drop(error, (key) => key === "stack_trace")),
    everywhere((error) => drop(error, (key) => key === "context")),
    everywhere((error) => drop(error, (key) => key === "operations" || (key !== "sensitive" && !MEMBERS.has(key)))),
    ...halves(MAX_ERRORS, 1).map((count) => (root: ErrorDescription) => keepCauses(root, count - 1)),
  ];
  const throughViolations = throughCauses.concat(
    halves(limit, 0).map((count) => everywhere((error) => keepViolations(error, count))),
  );
  const all = throughViolations.concat(
    halves(limit, 0).map((size) => everywhere((error) => keepDetails(error, size))),
    ...[
      ["message", "hint", "help_url", "type", "severity", "visibility"],
      ["category", "domain", "code", "correlation_id"],
    ].map((keys) => halves(limit, 16).map((length) => everywhere((error) => clipTexts(error, keys, length)))),
  );
  return [throughCauses, throughViolations, all];
}

function halves(from: number, to: number): number[] {
  return from > to ? [from, ...halves(from >> 1, to)] : [to];
}

/** Keeps so many causes, depth first, and the root cause besides. */
function keepCauses(root: ErrorDescription, count: number): boolean {
  const last = (error: ErrorDescription): ErrorDescription => (error.causes?.[0] ? last(error.causes[0]) : error);
  const rootCause = last(root);
  let left = count;
  const trim = (error: ErrorDescription): ErrorDescription => {
    if (error.causes) error.causes = error.causes.filter((cause) => left-- > 0 && trim(cause));
    if (!error.causes?.length) {
      delete error.causes;
      delete error.cause;
    }
    return error;
  };
  const end = last(trim(root));
  if (end !== rootCause) Object.assign(end, { causes: [rootCause], cause: rootCause.message });
  return left < 0;
}
