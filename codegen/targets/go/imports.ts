// The imports of a Go file that gofmt has formatted.

const DECLARATION = /^import (?:\(\n.*?\n\)|[^\n(]+)$/ms;
const SPECIFICATION = /^(\t|import )(?:([\w.]+) )?"([^"]+)"/gm;

const pathIn = (line: string) => /"([^"]+)"/.exec(line)?.[1] ?? "";

export function importsOf(source: string): string[] {
  return (DECLARATION.exec(source)?.[0].match(SPECIFICATION) ?? []).map(pathIn);
}

/** The folder in the runtime that an import path names, which is "" for the core. Other modules' paths have none. */
export function runtimeFolder(path: string): string | undefined {
  return /^errwire(?:\/|$)(.*)/.exec(path)?.[1];
}

/** gofmt sorts each run of lines by path. */
function sorted(run: string): string {
  const lines = run.split(/(?<=\n)/);
  return lines.sort((a, b) => Number(pathIn(a) > pathIn(b)) - Number(pathIn(a) < pathIn(b))).join("");
}

/** The file with `name` as the runtime's import path. */
export function withRuntimeAt(name: string, source: string): string {
  const moved = (whole: string, start: string, given: string | undefined, path: string) => {
    const folder = runtimeFolder(path);
    if (folder === undefined) return whole;
    // goimports names a package whose path ends in another word.
    const alias = given ?? (folder || name.endsWith("/errwire") ? "" : "errwire");
    return `${start}${alias && `${alias} `}"${name}${folder && `/${folder}`}"`;
  };
  return source.replace(DECLARATION, (declaration) =>
    declaration.replace(SPECIFICATION, moved).replace(/(?:^\t(?!\/\/).*\n)+/gm, sorted),
  );
}
