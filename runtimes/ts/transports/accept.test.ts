import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runs, text } from "../testing/arbitraries.js";
import { acceptedLanguages, prefersProblem } from "./accept.js";

const weight = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
const space = fc.constantFrom("", " ", "\t ");
const noise = fc
  .array(fc.oneof(text, fc.constantFrom(",", ";", "q=", '"', "\\", "0.5", "de", "application/problem+json")))
  .map((parts) => parts.join(""));

describe("Accept", () => {
  it.each([
    ["application/problem+json", true],
    ["Application/Problem+JSON; charset=UTF-8", true],
    ["application/json, application/problem+json", true],
    ["application/json, application/problem+json;q=0.9", false],
    ["application/problem+json;q=0", false],
    ["application/problem+json;q=high", false],
    ['text/plain;note="a,application/problem+json,b"', false],
    ["*/*", false],
    [undefined, false],
  ])("takes %j as a wish for problem documents: %j", (accept, expected) => {
    expect(prefersProblem(accept)).toBe(expected);
  });

  it("goes by the two weights, whatever the order, the spaces and the other types", () => {
    const property = fc.property(weight, weight, weight, space, fc.boolean(), (problem, json, html, gap, reversed) => {
      const items = [
        `application/problem+json${gap};${gap}q=${problem}`,
        `text/html;q=${html}`,
        `application/json;Q=${json}`,
      ];
      const header = (reversed ? items.reverse() : items).join(`${gap},${gap}`);
      return prefersProblem(header) === (problem > 0 && problem >= json);
    });
    fc.assert(property, runs);
  });

  it("never chooses problem documents for a header that does not name them", () => {
    fc.assert(
      fc.property(noise, (header) => !prefersProblem(header) || /application\/problem\+json/i.test(header)),
      runs,
    );
  });
});

describe("Accept-Language", () => {
  it("gives the tags by falling weight, keeps the order of equals, and drops the refused", () => {
    const items = fc.uniqueArray(fc.tuple(fc.stringMatching(/^[a-z]{2}(-[A-Z]{2})?$/), weight), {
      selector: ([tag]) => tag,
    });
    const property = fc.property(items, space, (list, gap) => {
      const tags = acceptedLanguages(list.map(([tag, q]) => `${tag}${gap};${gap}q=${q}`).join(`,${gap}`));
      const weights = [...new Set(list.map(([, q]) => q))].filter((q) => q > 0).sort((a, b) => b - a);
      const expected = weights.flatMap((q) => list.filter((item) => item[1] === q).map(([tag]) => tag.toLowerCase()));
      return tags.join() === expected.join();
    });
    fc.assert(property, runs);
  });

  it("gives nothing but tags, for any text", () => {
    fc.assert(
      fc.property(noise, (header) => acceptedLanguages(header).every((tag) => /^[a-z][a-z\d_-]*$/.test(tag))),
      runs,
    );
  });
});
