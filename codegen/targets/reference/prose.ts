// A catalog's descriptions are Markdown, and anyone who can edit a catalog can write them.
import MarkdownIt from "markdown-it";
import { printable } from "../../../catalog/text/printable.js";

const safe = new MarkdownIt({ html: false });

/** Web and mail addresses, and those without a scheme. Any other link stays text. */
safe.validateLink = (url) => /^(?:https?:|mailto:|[^:]*(?:[/?#]|$))/i.test(url);

// An image becomes a link to it, so that reading the reference fetches nothing.
safe.renderer.rules.image = (tokens, index, options, env, renderer) => {
  const source = `${tokens[index]?.attrGet("src") ?? ""}`;
  const label = escapeHtml(renderer.renderInlineAsText(tokens[index]?.children ?? [], options, env) || source);
  const inLink = tokens.slice(0, index).findLast(({ tag }) => tag === "a")?.nesting === 1;
  return inLink ? label : `<a href="${escapeHtml(source)}">${label}</a>`;
};

// A heading would join the outline of the reference, and on GitHub could take an error's anchor.
safe.renderer.rules.heading_open = () => "<p><strong>";
safe.renderer.rules.heading_close = () => "</strong></p>\n";

// The page's Content-Security-Policy allows no style attribute.
safe.renderer.rules.th_open = safe.renderer.rules.td_open = (tokens, index) => {
  const side = `${tokens[index]?.attrGet("style") ?? ""}`.replace("text-align:", "");
  return `<${tokens[index]?.tag}${side && ` align="${side}"`}>`;
};

/** Stands for a renderer that trusts its input. */
const trusting = new MarkdownIt({ html: true });
trusting.validateLink = () => true;

/** For an element's content, or an attribute in double quotes. */
export function escapeHtml(text: string): string {
  return safe.utils.escapeHtml(printable(text));
}

/** HTML that runs nothing and fetches nothing. Raw HTML in the source is shown as text. */
export function proseHtml(markdown: string): string {
  return safe.render(printable(markdown)).trimEnd();
}

/**
 * Markdown that is harmless in any renderer, and leaves the rest of its document alone. It is the source itself where
 * a trusting renderer makes the same of that as `proseHtml` does, and else the HTML, on one line.
 */
export function proseMarkdown(markdown: string): string {
  const source = printable(markdown).trimEnd();
  const html = proseHtml(source);
  // The last paragraph shows whether something stays open, as a code fence can.
  const same = trusting.render(`${source}\n\nend`) === `${html}\n<p>end</p>\n`;
  // The labels of links and footnotes hold for a whole document.
  const definesLabel = source.includes("]:");
  return same && !definesLabel ? source : `<div>${html.replaceAll("\n", "&#10;")}</div>`;
}
