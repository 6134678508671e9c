import { isRecord } from "../../core/value.js";
import { asText } from "./draft.js";

/** `traceId`, `trace_id`, `Trace-ID` and `TraceID` are one name. */
export function plainName(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

/** The members of a foreign object that have not found a home yet. Readers ask for them by their plain names. */
export class Unread {
  private readonly entries: Map<string, unknown>;
  private readonly keys = new Map<string, string>();

  constructor(object: unknown) {
    this.entries = new Map(isRecord(object) ? Object.entries(object) : []);
    for (const key of this.entries.keys()) this.keys.set(plainName(key), key);
  }

  /** Takes the first of the named members that `read` makes something of. The others stay. */
  take<T>(read: (value: unknown) => T | undefined, ...names: string[]): T | undefined {
    for (const name of names) {
      const key = this.keys.get(name);
      const value = key !== undefined && this.entries.has(key) ? read(this.entries.get(key)) : undefined;
      if (key === undefined || value === undefined) continue;
      this.entries.delete(key);
      return value;
    }
    return undefined;
  }

  text(...names: string[]): string | undefined {
    return this.take(asText, ...names);
  }

  record(...names: string[]): Record<string, unknown> | undefined {
    return this.take((value) => (isRecord(value) ? value : undefined), ...names);
  }

  list(...names: string[]): unknown[] | undefined {
    return this.take((value) => (Array.isArray(value) ? value : undefined), ...names);
  }

  /** Removes members that only mark a format, or repeat what is known. */
  drop(...names: string[]): void {
    for (const name of names) this.take(() => true, name);
  }

  /** What is left, but for members that say nothing. */
  rest(): [string, unknown][] {
    return [...this.entries].filter(([, value]) => value !== null && value !== "");
  }
}
