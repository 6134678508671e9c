// What users' programs can depend on, one line a name. A release stores these lines, and each must stay.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { targets } from "../../../codegen/targets/index.js";
import { rustRuntime } from "../../../codegen/targets/rust/runtime.js";
import { wholeRuntime } from "../../../scripts/java-program.js";
import { devPython } from "../../../scripts/python-env.js";
import { ROOT, run } from "../../testing/user-project.js";

const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");

async function typescript(): Promise<string[]> {
  const entries = Object.entries<{ import?: string }>(JSON.parse(read("package.json")).exports);
  const lists = entries.map(async ([entry, { import: file }]) => {
    if (!file) return [entry];
    const types = [...read(file.replace(/js$/, "d.ts")).matchAll(/\btype (?:(\w+)|\{([^}]*)\})/g)];
    const names = [
      ...Object.keys(await import(join(ROOT, file))),
      ...types.flatMap(([, one, some]) => one ?? some?.match(/\w+/g) ?? []),
    ];
    return names.map((name) => `${entry} ${name}`);
  });
  return (await Promise.all(lists)).flat();
}

async function command(): Promise<string[]> {
  const help = (...args: string[]) => run(ROOT, "node", "dist/cli/errwire.js", ...args, "--help");
  const commands = (await help()).split("Commands:")[1]?.match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  const lists = commands.map(async (name) => {
    const flags = (await help(name)).match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm) ?? [];
    return [name, ...flags.map((flag) => `${name} ${flag}`)];
  });
  return [...(await Promise.all(lists)).flat(), ...targets.map(({ name }) => `--target ${name}`)];
}

async function go(): Promise<string[]> {
  const packages = readdirSync(join(ROOT, "runtimes/go")).filter((name) => /^errwire\w+$/.test(name));
  const lists = [".", ...packages].map(async (folder) => {
    const doc = await run(join(ROOT, "runtimes/go", folder), "go", "doc", "-all", ".");
    const lines: string[] = [];
    let block = "";
    for (const line of doc.split("\n")) {
      const code = line
        .replace(/\s*(\/\/.*|`.*`)/g, "")
        .replace(/\s+/g, " ")
        .trim();
      if (/^(func|type|const|var) /.test(line)) {
        block = /^(type \w+|const).*[({]$/.exec(code)?.[1] ?? "";
        lines.push(code.replace(/ = &.*| [({]$/, ""));
      } else if (!/^(\t|$)/.test(line)) block = "";
      else if (block && code) lines.push(`${block}: ${code}`);
    }
    return lines.map((line) => `${folder} ${line}`);
  });
  return (await Promise.all(lists)).flat();
}

async function python(): Promise<string[]> {
  return (await run(ROOT, devPython(), "tests/frozen/testing/surface.py")).trim().split("\n");
}

async function java(): Promise<string[]> {
  const { classes } = await wholeRuntime();
  const files = globSync("errwire/**/*.class", { cwd: classes, ignore: "**/internal/**" });
  const listing = await run(classes, "javap", "-protected", ...files);
  return [...listing.matchAll(/^public .*?(?:class|interface) ([\w.$]+).*? \{$([^}]*)/gm)].flatMap(
    ([, name, members]) => [
      `${name}`,
      ...(members?.match(/(?<=^ {2}).*(?=;)/gm) ?? []).map((member) => `${name}: ${member}`),
    ],
  );
}

/** Stable Rust lists a crate's items only as pages. Those of other crates' blanket implementations come last. */
async function rust(): Promise<string[]> {
  const features = rustRuntime.parts();
  await run(ROOT, "cargo", "doc", "--locked", "--quiet", "--no-deps", "--workspace", "--lib", "--exclude", "errwire-*");
  const cwd = join(ROOT, ".cache/rust/doc/errwire");
  const items = readFileSync(join(cwd, "all.html"), "utf8").match(/(?<=<li><a href=")[\w/.]+(?=\.html")/g) ?? [];
  const members = (item: string) => {
    const [own = "", traits = ""] =
      readFileSync(join(cwd, `${item}.html`), "utf8")
        .split(/<h2 id="(?:synthetic-implementations|implementors)"/, 1)[0]
        ?.split('<h2 id="trait-implementations"') ?? [];
    const names = own.match(/(?<= id=")(?:method|tymethod|variant|structfield|associatedconstant)\.\w+(?=")/g) ?? [];
    const implemented = traits.match(/(?<= id=")impl-(?!Structural)[^"]+/g) ?? [];
    return [...names, ...implemented.map(decodeURIComponent)].map((member) => `${item} ${member}`);
  };
  return [...features.map((name) => `feature ${name}`), ...items, ...items.flatMap(members)];
}

export const surfaces = { typescript, command, go, python, java, rust };
