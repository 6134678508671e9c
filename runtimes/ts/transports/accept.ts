const PROBLEM = "application/problem+json";

/** The items of a list header in lower case, each with its weight. A weight that cannot be read refuses its item. */
function weighted(header: string): [item: string, weight: number][] {
  // A quoted parameter may hold commas and semicolons, and says nothing that matters here.
  const plain = header.replace(/"(?:[^"\\]|\\.?)*"?/gs, "").toLowerCase();
  return plain.split(",").map((part) => {
    const [item = "", ...parameters] = part.split(";").map((text) => text.trim());
    const weight = parameters.find((parameter) => parameter.startsWith("q="))?.slice(2) ?? "1";
    return [item, /^(\d+(\.\d*)?|\.\d+)$/.test(weight) ? Math.min(Number(weight), 1) : 0];
  });
}

/** Whether `Accept` names problem documents, and wants them no less than plain JSON. */
export function prefersProblem(accept: string | null | undefined): boolean {
  if (!accept || !/problem/i.test(accept)) return false;
  const items = weighted(accept);
  const weightOf = (type: string) => items.reduce((most, [item, q]) => (item === type ? Math.max(most, q) : most), 0);
  const problem = weightOf(PROBLEM);
  return problem > 0 && problem >= weightOf("application/json");
}

/** The language tags of `Accept-Language`, the most wanted first. */
export function acceptedLanguages(header: string | null | undefined): string[] {
  if (!header) return [];
  return weighted(header)
    .filter(([tag, weight]) => weight > 0 && /^[a-z][\w-]*$/.test(tag))
    .sort((a, b) => b[1] - a[1])
    .map(([tag]) => tag);
}
