import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { FUZZ, textOf } from "../../../catalog/testing/fuzz.js";
import { proseHtml, proseMarkdown } from "./prose.js";

const trusting = new MarkdownIt({ html: true });
trusting.validateLink = () => true;

const PIECES = [
  ...'\n\n []()<>!`*#\\"|:a',
  ...["\n\n", "```", "~~~", "    ", "- ", "> ", "===", "\n-|-\n", "[x]: ", "[x]", "![x](", "[x](", "<!--", "<script>"],
  ...["<img src=x>", "javascript:x", "java&#9;script:x", "&#106;avascript:x", "data:x", "https://example.com/", "\r"],
];

const HARMLESS_TAG =
  /<\/?(?:p|div|em|strong|s|br|hr|ul|ol|li|blockquote|pre|code|table|thead|tbody|tr|th|td|a)(?: (?:href|title|class|start|align)="[^"<]*")*>/g;

function expectHarmless(html: string): void {
  expect(html.replace(HARMLESS_TAG, "")).not.toContain("<");
  for (const [, href = ""] of html.matchAll(/<a href="([^"]*)"/g)) {
    const address = trusting.utils.unescapeAll(href);
    if (URL.canParse(address)) expect(new URL(address).protocol).toMatch(/^(?:https?|mailto):$/);
  }
}

test("no description runs or fetches anything, or reaches into what follows it", () => {
  const after = "<h2>[x]</h2>\n";
  fc.assert(
    fc.property(textOf(PIECES), (source) => {
      expectHarmless(proseHtml(source));
      const html = trusting.render(`${proseMarkdown(source)}\n\n## [x]`);
      expect(html.slice(-after.length)).toBe(after);
      expectHarmless(html.slice(0, -after.length));
    }),
    FUZZ,
  );
});

test("usual Markdown is copied as it is", () => {
  const source = "Wait **a little**, as `<b>` [says](https://example.com).\n\n- one\n- two\n\n```sh\nretry\n```";
  expect(proseMarkdown(source)).toBe(source);
});
