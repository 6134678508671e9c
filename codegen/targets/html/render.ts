import { createHash } from "node:crypto";
import type { Domain } from "../../../catalog/model.js";
import { messageParts } from "../reference/facts.js";
import { escapeHtml, proseHtml } from "../reference/prose.js";
import { published } from "../reference/published.js";
import type { GeneratedFile } from "../target.js";
import { template } from "../template.js";
import entryStyle from "./entry.css.hbs";
import entry from "./entry.html.hbs";
import examplesStyle from "./examples.css.hbs";
import examplesScript from "./examples.js.hbs";
import fields from "./fields.html.hbs";
import pageStyle from "./page.css.hbs";
import page from "./page.html.hbs";
import searchScript from "./search.js.hbs";
import theme from "./theme.css.hbs";
import typesStyle from "./types.css.hbs";
import { type entryView, pageView } from "./view.js";

const joined = (...parts: TemplateSpecification[]) => `\n${parts.map((part) => template(part)({})).join("\n")}`;
const style = joined(theme, pageStyle, entryStyle, typesStyle, examplesStyle);
const script = joined(searchScript, examplesScript);

const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; img-src data:; base-uri 'none'; form-action 'none'`;

const helpers = {
  text: escapeHtml,
  prose: proseHtml,
  /** A long code breaks between its words on a narrow screen. */
  breakable: (code: string) => escapeHtml(code).replace(/(?<=[^_.:][_.:])/g, "<wbr>"),
  template: (message: string) =>
    messageParts(message)
      .map(({ text, placeholder }) => (placeholder ? `<var>${text}</var>` : escapeHtml(text)))
      .join(""),
};

const renderEntry = template<ReturnType<typeof entryView>>(entry, { ...helpers, fieldList: template(fields, helpers) });
const renderPage = template<ReturnType<typeof pageView> & Record<"policy" | "style" | "script", string>>(page, {
  ...helpers,
  entry: renderEntry,
});

/** A page of all domains and, where there are several, a page for each, on which `#CODE` has one meaning. */
export function render(all: readonly Domain[]): GeneratedFile[] {
  const domains = published(all);
  const file = (path: string, shown: readonly Domain[], home?: string) => ({
    path,
    text: renderPage({ ...pageView(shown, home), policy, style, script }),
  });
  const own = domains.length > 1 ? domains : [];
  return [file("index.html", domains), ...own.map((each) => file(`${each.name}/index.html`, [each], "../index.html"))];
}
