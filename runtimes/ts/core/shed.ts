import type { ErrorDescription } from "./description.js";
import { exceeds, MAX_ERRORS } from "./limits.js";
import { MEMBERS } from "./members.js";
import { clip } from "./walk.js";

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
  let written = write(description);
  if (fits(written)) return written;
  for (const changed of cuts(description, limit)) {
    if (!changed) continue;
    description.truncated = true;
    written = write(description);
    if (fits(written)) break;
  }
  return written;
}

/** Makes one cut at a time, least needed first, and says each time whether it found anything to cut. */
function* cuts(root: ErrorDescription, limit: number): Generator<boolean> {
  const everywhere = (cut: (error: ErrorDescription) => unknown, error = root): boolean => {
    const below = error.causes?.filter((cause) => everywhere(cut, cause)).length;
    if (error.causes?.[0]) error.cause = error.causes[0].message;
    return !!cut(error) || !!below;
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

  yield everywhere((error) => exceeds(error.message, limit) && clipTexts(error, ["message"], limit >> 3));
  yield everywhere((error) => drop(error, (key) => key === "stack_trace"));
  yield everywhere((error) => drop(error, (key) => key === "context"));
  yield everywhere((error) => drop(error, (key) => key === "operations" || !MEMBERS.has(key)));
  for (const count of halves(MAX_ERRORS, 1)) yield keepCauses(root, count - 1);
  for (const count of halves(limit, 0)) {
    yield everywhere((error) =>
      count ? error.violations?.splice(count).length : drop(error, (key) => key === "violations"),
    );
  }
  for (const size of halves(limit, 0)) {
    yield everywhere((error) => {
      const { details = {} } = error;
      const dropped = drop(details, (key) => key.length + JSON.stringify(details[key]).length > size);
      if (!Object.keys(details).length) delete error.details;
      return dropped;
    });
  }
  for (const keys of [
    ["message", "hint", "help_url", "type", "severity", "visibility"],
    ["category", "domain", "code", "correlation_id"],
  ]) {
    for (const length of halves(limit, 16)) yield everywhere((error) => clipTexts(error, keys, length));
  }
}

function* halves(from: number, to: number): Generator<number> {
  for (let size = from; size > to; size >>= 1) yield size;
  yield to;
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
