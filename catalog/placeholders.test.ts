import fc from "fast-check";
import { expect, test } from "vitest";
import { renderMessage } from "../runtimes/ts/core/model/message.js";
import { findBraces } from "./placeholders.js";
import { FUZZ, textOf } from "./testing/fuzz.js";

test.each(["{", "a }", "{}", "{a b}", "{0}", "{a}}", "{{a}"])("finds the stray brace in %s", (template) => {
  expect(findBraces(template).filter(({ name }) => name === undefined)).toHaveLength(1);
});

test("in a template that it accepts, it finds just the placeholders that the runtime fills", () => {
  fc.assert(
    fc.property(textOf(["{", "}", "{{", "}}", "{a}", "{b}", "a", " ", "\n", "$"]), (template) => {
      const braces = findBraces(template);
      for (const { text, offset } of braces) expect(template.startsWith(text, offset)).toBe(true);
      if (braces.some(({ name }) => name === undefined)) return;
      const details = Object.fromEntries(braces.map(({ name }) => [name, `<${name}>`]));
      const filled = renderMessage(template, details).match(/<\w+>/g) ?? [];
      expect(filled).toEqual(braces.map(({ name }) => `<${name}>`));
    }),
    FUZZ,
  );
});
