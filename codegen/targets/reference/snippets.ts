import type { Entry } from "../../../catalog/model.js";
import { fieldName, namesOf, packageName } from "../go/names.js";
import { moduleName, namedFields } from "../python/names.js";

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

/** Without imports, since the package's path depends on the caller's module. */
function go(entry: Entry): string {
  const [first] = entry.details;
  return `var target *${packageName(entry.domain)}.${namesOf(entry).type}
if err := call(); errors.As(err, &target) {
\tfmt.Println(target${first ? `.Details.${fieldName(first)}` : ""})
}`;
}

function python(entry: Entry): string {
  return `from ${moduleName(entry.domain)} import ${entry.name}

try:
    call()
except ${entry.name} as error:
    print(error.${namedFields(entry).details[0]?.identifier ?? "message"})`;
}

/** How a caller catches the error in each language, where `call` stands for the request. */
export function snippets(entry: Entry): Snippet[] {
  return [
    { language: "TypeScript", fence: "ts", code: typeScript(entry) },
    { language: "Go", fence: "go", code: go(entry) },
    { language: "Python", fence: "python", code: python(entry) },
  ];
}
