import { UsageError } from "../../codegen/usage-error.js";
import type { Language } from "./language.js";
import { ts } from "./ts.js";

export const languages: readonly Language[] = [ts];

export function languageNamed(name: string): Language {
  const language = languages.find((candidate) => candidate.name === name.trim().toLowerCase());
  if (language) return language;
  const names = languages.map((candidate) => candidate.name).join(", ");
  throw new UsageError(`"${name}" is not a language that errwire can run. The languages are: ${names}`);
}
