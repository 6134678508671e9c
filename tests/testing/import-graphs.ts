import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";

/** What each file, class or module imports. */
export type Imports = Map<string, string[]>;

export function circlesIn(imports: Imports): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  const follow = (name: string, path: string[]) => {
    if (path.includes(name)) circles.push([...path.slice(path.indexOf(name)), name].join(" → "));
    else if (!done.has(name)) {
      for (const next of imports.get(name) ?? []) follow(next, [...path, name]);
      done.add(name);
    }
  };
  for (const name of imports.keys()) follow(name, []);
  return circles;
}

/** Java's or Rust's source without its comments and literal text. */
function codeOf(file: string): string {
  return readFileSync(file, "utf8").replace(/'(?:\\.|[^\\'])'|"(?:\\[\s\S]|[^\\"])*"|\/\/.*|\/\*[\s\S]*?\*\//g, " ");
}

/** By class. One of the same package needs no import, so there its bare name counts. */
export function javaImports(roots: string): Imports {
  const files = globSync(`${roots}/**/[A-Z]*.java`).sort();
  const classOf = (file: string) => file.replace(/^.*\/main\/java\/|\.java$/g, "").replaceAll("/", ".");
  const classes = new Set(files.map(classOf));
  return new Map(
    files.map((file) => {
      const own = classOf(file);
      const named = [...codeOf(file).matchAll(/(?<![\w.])((?:[a-z]\w*\.)*)([A-Z]\w*)/g)].map(
        ([, prefix, name]) => (prefix || own.replace(/\w+$/, "")) + name,
      );
      return [own, [...new Set(named)].filter((name) => name !== own && classes.has(name))];
    }),
  );
}

/** `a::{b, c::{d as e}}` gives `a::b` and `a::c::d`. */
function expandUse(tree: string): string[] {
  const group = /\{([^{}]*)\}/.exec(tree);
  if (!group) return [tree.replace(/\sas\s.*|\s/gs, "")];
  return (group[1] ?? "").split(",").flatMap((item) => expandUse(tree.replace(group[0], item)));
}

/** By module. A name that a module only passes on with `pub use` counts for the module that defines it. */
export function rustImports(root: string): Imports {
  const moduleOf = (file: string) => `crate/${file}`.replace(/(\/mod|\/lib)?\.rs$/, "").replaceAll("/", "::");
  const files = globSync("**/*.rs", { cwd: root }).sort();
  const sources = new Map(files.map((file) => [moduleOf(file), codeOf(`${root}/${file}`)]));
  const parentOf = (path: string) => path.replace(/(^|::)[^:]*$/, "");

  const absolute = (path: string, from: string): string => {
    const [first = ""] = path.split("::");
    const rest = path.slice(first.length);
    if (first === "crate" || first === "errwire") return `crate${rest}`;
    if (first === "super") return absolute(rest.startsWith("::super") ? rest.slice(2) : `self${rest}`, parentOf(from));
    if (first === "self") return from + rest;
    return sources.has(`${from}::${first}`) ? `${from}::${path}` : "";
  };
  const pathsIn = (from: string, pattern: RegExp) =>
    [...(sources.get(from) ?? "").matchAll(pattern)]
      .flatMap(([, tree = ""]) => expandUse(tree))
      .map((path) => absolute(path, from));

  const passedOn = new Map(
    [...sources.keys()].flatMap((from) =>
      pathsIn(from, /\bpub(?:\(\w+\))? use ([^;]+);/g).map((path) => [`${from}::${path.split("::").pop()}`, path]),
    ),
  );
  for (const [from, source] of sources) {
    for (const [, macro] of source.matchAll(/\bmacro_rules! (\w+)/g)) passedOn.set(`crate::${macro}`, from);
  }
  const definerOf = (path: string): string =>
    path === "" || sources.has(path) ? path : definerOf(passedOn.get(path) ?? parentOf(path));

  const anyPath = /(?<![\w:])(\w+(?:::\w+)*(?:::\{[^;]*\}|::\w+))/g;
  return new Map(
    [...sources.keys()].map((from) => [
      from,
      [...new Set(pathsIn(from, anyPath).map(definerOf))].filter((name) => name !== "" && name !== from),
    ]),
  );
}
