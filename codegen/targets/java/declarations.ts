// What a domain's package holds beside its errors.
import type { Entry, NamedType } from "../../../catalog/model.js";
import type { GeneratedFile } from "../target.js";
import { block, type JavaFile } from "./file.js";
import { COLUMNS, classHead, constant, laidOut, spaces } from "./layout.js";
import { constantsOf, domainNames } from "./names.js";
import { recordOf } from "./record.js";
import { javadoc, prose, stringLiteral } from "./syntax.js";

/** A method holds 64 KB of code and is compiled up to 8 KB, and a class holds 65,535 constants. */
const CODES_IN_A_CLASS = 200;

const summary = (description: string | undefined, otherwise: string) => prose(description?.trim() ?? "") || otherwise;

function allowDeprecated(file: JavaFile, name: string, entries: readonly Entry[]): string {
  return file.suppressing(name, ...(entries.some(({ deprecated }) => deprecated !== undefined) ? ["deprecation"] : []));
}

export function packageFile(file: JavaFile): GeneratedFile {
  const { name, description } = file.domain;
  const doc = javadoc(0, [summary(description, `The errors of ${name}.`)]);
  return file.finish("package-info", "", `${doc}\n@${file.use("org.jspecify.annotations.NullMarked")}\n`);
}

/** An enum is text with constants, since a value that is added later must still restore. */
export function typeFile(file: JavaFile, type: NamedType): GeneratedFile {
  const { name, description } = type;
  if (type.kind === "record")
    return file.finish(name, recordOf(file, name, summary(description, `The record ${name}.`), type.fields, 0));
  const constants = [...constantsOf(type)].map(([identifier, value]) =>
    constant(`public static final ${file.use("java.lang.String")} ${identifier}`, 2, [stringLiteral(value)]),
  );
  const doc = javadoc(0, [summary(description, `The known values of ${name}.`)]);
  return file.finish(
    name,
    block(
      `${doc}\n${file.suppressing(name)}public final class ${name} {`,
      [constants.join("\n"), `  private ${name}() {}`],
      0,
    ),
  );
}

export function setFile(
  file: JavaFile,
  name: string,
  description: string | undefined,
  entries: readonly Entry[],
): GeneratedFile {
  const doc = javadoc(0, [summary(description, `The errors of the set ${name}.`)]);
  const head = classHead(`public sealed interface ${name}`, [["permits", entries.map((entry) => entry.name)]]);
  const text = file.use("java.lang.String");
  const members = [
    `  /** Names the error within its domain. */\n  ${text} code();`,
    `  /** What went wrong, for people. */\n  ${text} getMessage();`,
  ];
  return file.finish(name, block(`${doc}\n${allowDeprecated(file, name, entries)}${head}`, members, 0));
}

/** It goes from a code to its class by a switch, so that only the classes in use are ever loaded. */
export function catalogFile(file: JavaFile): GeneratedFile {
  const { name: domain, entries } = file.domain;
  const { catalog: name } = domainNames(file.domain);
  const codes = entries.flatMap((entry) => [entry.code, ...entry.aliases].map((code) => [code, entry.name] as const));
  const parts = Math.ceil(codes.length / CODES_IN_A_CLASS);
  const lookUp = (modifier: string, part: number, indent: number) => {
    const margin = spaces(indent + 4);
    const cases = codes.slice(part * CODES_IN_A_CLASS, (part + 1) * CODES_IN_A_CLASS).map(([code, owner]) => {
      const [label, value] = [`${margin}case ${stringLiteral(code)} ->`, `${owner}.DEFINITION`];
      const line = `${label} ${value};`;
      return line.length <= COLUMNS ? line : `${label}\n${laidOut(value, indent + 8, ";")}`;
    });
    const rest = `${margin}default -> ${part + 1 < parts ? `Codes_${part + 1}.definition(code)` : "null"};`;
    const head = `${spaces(indent)}${modifier} ${file.nullable(file.v1("Definition"))} definition(${file.use("java.lang.String")} code) {`;
    const body =
      cases.length === 0 ? "return null;" : block("return switch (code) {", [[...cases, rest].join("\n")], indent + 2);
    return block(head, [`${spaces(indent + 2)}${body}${cases.length === 0 ? "" : ";"}`], indent);
  };
  const Catalog = file.use("errwire.Catalog");
  const members = [
    `  /** The catalog. */\n${constant(`public static final ${Catalog} INSTANCE`, 2, [`new ${name}()`])}`,
    block(`  private ${name}() {`, [`    super(${stringLiteral(domain)});`], 2),
    `  @${file.use("java.lang.Override")}\n${lookUp("public", 0, 2)}`,
    ...Array.from({ length: Math.max(parts - 1, 0) }, (_, at) =>
      block(`  private static final class Codes_${at + 1} {`, [lookUp("static", at + 1, 4)], 2),
    ),
  ];
  const doc = javadoc(0, [`Lets a decoder or a client restore the errors of ${domain} as their classes.`]);
  const head = classHead(`public final class ${name}`, [["extends", [Catalog]]]);
  return file.finish(name, block(`${doc}\n${allowDeprecated(file, name, entries)}${head}`, members, 0));
}
