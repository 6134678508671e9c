import type { Domain, Entry, Field, RecordType } from "../../../catalog/model.js";
import { pascalCase, words } from "../../../catalog/text/words.js";

const names = (text: string): string[] => text.split(/\s+/);

/** Keywords, and the names that the annotations of a class use. */
const OF_ANY_CLASS = names(
  `and as assert async await break class continue def del elif else except finally for from global if import in is
  lambda nonlocal not or pass raise return try while with yield bool datetime float int l list self str typing`,
);

/** The attributes and options of an error, and the names that its class uses. */
const OF_ERROR = new Set([
  ...OF_ANY_CLASS,
  ...names(
    `add_note args category cause causes code context correlation_id details domain help_url hint message operations
    remote retry_after_ms retryable severity stack_trace status truncated type violations visibility with_traceback
    codegen_v1 errwire object options`,
  ),
]);

// A dataclass takes an attribute that every class has for the field's default.
const OF_RECORD = new Set([...OF_ANY_CLASS, "mro", "property"]);

export const CONSTANTS: ReadonlySet<string> = new Set(["False", "None", "True"]);

const IMPORTED = new Set(["Decimal", "Mapping", "Sequence"]);

/** The builtins that start with a capital. */
export const BUILTINS: ReadonlySet<string> = new Set([
  ...names(
    `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess ConnectionAborted Connection
    ConnectionRefused ConnectionReset EOF Environment FileExists FileNotFound FloatingPoint IO Import Indentation Index
    Interrupted IsADirectory Key Lookup Memory ModuleNotFound Name NotADirectory NotImplemented OS Overflow Permission
    ProcessLookup PythonFinalization Recursion Reference Runtime Syntax System Tab Timeout Type UnboundLocal
    UnicodeDecode UnicodeEncode Unicode UnicodeTranslate Value Windows ZeroDivision`,
  ).map((name) => `${name}Error`),
  ...names("Bytes Deprecation Encoding Future Import PendingDeprecation Resource Runtime Syntax Unicode User").map(
    (name) => `${name}Warning`,
  ),
  ...names(
    `BaseException BaseExceptionGroup Ellipsis Exception ExceptionGroup GeneratorExit KeyboardInterrupt NotImplemented
    StopAsyncIteration StopIteration SystemExit Warning`,
  ),
]);

/** The name of a type or a set. No name in a catalog has an underscore. */
export function declaredName(name: string): string {
  return CONSTANTS.has(name) || IMPORTED.has(name) ? `${name}_` : name;
}

export const protocolName = (record: string): string => `_${record}Like`;

/** `OrdersError`, or `AnyOrdersError` where a class, a type, a set or a builtin has that name. */
export function domainSetName({ name: domain, entries, types, sets }: Domain): string {
  const taken = new Set([...entries, ...types, ...sets].map(({ name }) => name));
  let name = `${pascalCase(domain).replace(/Errors?$/, "")}Error`;
  while (taken.has(name) || BUILTINS.has(name)) name = `Any${name}`;
  return name;
}

export function moduleName(domain: string): string {
  return `${domain.toLowerCase().replace(/[.-]/g, "_")}_errors`;
}

function identifier(name: string, reserved: ReadonlySet<string> = OF_ERROR): string {
  const snake = words(name).join("_");
  if (!/^[a-z]/.test(snake)) return `field_${snake}`;
  return reserved.has(snake) ? `${snake}_` : snake;
}

/** A field, with its name as a keyword argument. A detail's attribute has that name too. */
export interface NamedField extends Field {
  readonly identifier: string;
}

export function namedFields(entry: Entry): { details: NamedField[]; context: NamedField[] } {
  const details = entry.details.map((field) => ({ ...field, identifier: identifier(field.name) }));
  const context = entry.context.map((field) => {
    const own = identifier(field.name);
    const isTaken = details.some((detail) => detail.identifier === own);
    return { ...field, identifier: isTaken ? `context_${own}` : own };
  });
  return { details, context };
}

export function recordFields({ fields }: RecordType): NamedField[] {
  return fields.map((field) => ({ ...field, identifier: identifier(field.name, OF_RECORD) }));
}
