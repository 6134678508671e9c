/** `traceId`, `trace_id`, `Trace-ID` and `TraceID` are one name. A name that starts with `_`, as `__type`, is its own. */
export function plainName(name: string): string {
  return name[0] === "_" ? name : name.replace(/[_-]/g, "").replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
