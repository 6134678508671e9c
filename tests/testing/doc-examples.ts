import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { ROOT } from "./user-project.js";

export interface DocExample {
  readonly place: string;
  readonly code: string;
  /** What the comments behind its printing lines say that it prints. */
  readonly output: string;
}

export const PAGES = globSync(["README.md", "CONTRIBUTING.md", "docs/**/*.md"], { cwd: ROOT }).sort();

/** The code blocks of the manual that are fenced as "LANGUAGE run" or, to be compiled only, as "LANGUAGE check". */
export function docExamples(fence: string): DocExample[] {
  return PAGES.flatMap((page) => {
    const text = readFileSync(join(ROOT, page), "utf8");
    return [...text.matchAll(new RegExp(`^\`\`\`${fence}\\n(.*?)^\`\`\``, "gms"))].map(({ 1: code = "", index }) => ({
      place: `${page}:${text.slice(0, index).split("\n").length}`,
      code,
      output: [...code.matchAll(/(?:console\.log|[Pp]rintln!?|print)\(.*\);? +(?:\/\/|#) (.*)$/gm)]
        .map(([, line]) => `${line}\n`)
        .join(""),
    }));
  });
}
