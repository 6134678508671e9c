import type { Entry, Field } from "../../../catalog/model.js";
import { holdsSensitive } from "../../../catalog/type-walk.js";
import { fieldName, namesOf, packageName } from "../go/names.js";
import { fieldName as javaName } from "../java/names.js";
import { moduleName, namedFields } from "../python/names.js";
import { fieldName as rustField, moduleName as rustModule } from "../rust/names.js";

export interface Snippet {
  readonly language: string;
  /** What a Markdown fence calls the language. */
  readonly fence: string;
  readonly code: string;
}

/** The detail that a snippet prints, which must be fit for a log. */
function printed<T extends Field>(details: readonly T[]): T | undefined {
  return details.find((field) => !holdsSensitive(field));
}

function typeScript({ name, domain, details }: Entry): string {
  const first = printed(details);
  const shown = first ? `details.${first.name}` : "message";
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
  const first = printed(entry.details);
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
    print(error.${printed(namedFields(entry).details)?.identifier ?? "message"})`;
}

/** Without imports, since the package depends on the caller's config. */
function java({ name, details }: Entry): string {
  const first = printed(details);
  return `try {
  call();
} catch (${name} error) {
  System.out.println(error.${first ? `details().${javaName(first)}` : "getMessage"}());
}`;
}

function rust({ name, domain, details }: Entry): string {
  const first = printed(details);
  return `use errors::${rustModule(domain)}::${name};

if let Err(error) = call().await
    && let Some(found) = error.find::<${name}>()
{
    println!(${first ? `"{:?}", found.${rustField(first)}` : '"{found}"'});
}`;
}

/** How a caller catches the error in each language, where `call` stands for the request. */
export function snippets(entry: Entry): Snippet[] {
  return [
    { language: "TypeScript", fence: "ts", code: typeScript(entry) },
    { language: "Go", fence: "go", code: go(entry) },
    { language: "Python", fence: "python", code: python(entry) },
    { language: "Java", fence: "java", code: java(entry) },
    { language: "Rust", fence: "rust", code: rust(entry) },
  ];
}
