import type { Entry } from "../../model.js";

export interface Snippet {
  readonly language: string;
  /** What a Markdown fence calls the language. */
  readonly fence: string;
  readonly code: string;
}

function typeScript({ name, domain, details }: Entry): string {
  const shown = details[0] ? `details.${details[0].name}` : "message";
  return `import { find } from "errwire";
import { ${name} } from "./${domain}.errors.js";

try {
  await call();
} catch (thrown) {
  const error = find(thrown, ${name});
  if (!error) throw thrown;
  console.log(error.${shown});
}`;
}

/** How a caller catches the error in each language, where `call` stands for the request. */
export function snippets(entry: Entry): Snippet[] {
  return [{ language: "TypeScript", fence: "ts", code: typeScript(entry) }];
}
