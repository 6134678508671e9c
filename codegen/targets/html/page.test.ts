import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PAYMENTS, smallCatalog } from "../../../catalog/testing/catalog.js";
import { scratchFolder } from "../../../catalog/testing/folder.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { launchBrowser } from "../../../tests/testing/browser.js";
import { AWKWARD, MARKED_UP, MARKUP, rendered, SHOP } from "../reference/testing/catalogs.js";
import { html } from "./target.js";

const chromium = toolchain("chromium", "the tests of the HTML reference");

describe.runIf(chromium)("in Chromium, from a file", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser(chromium ?? "");
  });
  afterAll(() => browser.close());

  /** The test fails if the page throws, breaks its policy, opens a dialog or asks for anything. */
  async function visit(catalogs: string[], address = "index.html", options: BrowserContextOptions = {}) {
    // As Git leaves the files on Windows, which must not change the hashes of the policy.
    const files = Object.entries(await rendered(html, ...catalogs)).map(([path, text]) => [
      path,
      text.replaceAll("\n", "\r\n"),
    ]);
    const folder = scratchFolder(Object.fromEntries(files));
    const page = await browser.newPage({ offline: true, ...options });
    const troubles: string[] = [];
    page.on("console", (message) => troubles.push(message.text()));
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("dialog", (dialog) => troubles.push(dialog.message()) && dialog.dismiss());
    page.on("request", (request) => request.isNavigationRequest() || troubles.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(new URL(address, pathToFileURL(join(folder, "index.html"))).href);
    return page;
  }

  const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 15_000 });
  const listed = (page: Page) => page.locator("h3:visible").allTextContents();
  const opened = (page: Page) => page.locator("details[open] h3:visible").allTextContents();
  const goTo = (page: Page, fragment: string) => page.goto(new URL(fragment, page.url()).href);

  /** The code whose heading is in the window, and not under the header. */
  const inSight = (page: Page) =>
    page.locator("details[open] h3").evaluateAll((headings) =>
      headings.flatMap((heading) => {
        const { x, y } = heading.getBoundingClientRect();
        return heading.contains(document.elementFromPoint(x + 2, y + 5)) ? heading.textContent : [];
      }),
    );

  test("search finds codes, aliases, words, translations and pasted messages", async () => {
    const page = await visit(SHOP);
    for (const [query, codes] of [
      ["order_not_f", ["ORDER_NOT_FOUND", "ORDER_NOT_FULFILLABLE"]],
      ["storefront/SESSION_EXPIRED", ["SESSION_EXPIRED"]],
      ["UNKNOWN_SKU", ["SKU_NOT_FOUND"]],
      ["years purged", ["ORDER_NOT_FOUND"]],
      ["https://shop.example.com/errors/orders#CART_EMPTY", ["CART_EMPTY"]],
      ["requests", ["TOO_MANY_CHECKOUTS"]],
      ["402", ["PAYMENT_DECLINED"]],
      ["stuck", ["ITEM_UNAVAILABLE"]],
      ["在庫", ["ITEM_UNAVAILABLE"]],
      ["Error: Order X-77 was not found.", ["ORDER_NOT_FOUND"]],
      ["Von Z9 haben wir nur noch 3 Stück.", ["ITEM_UNAVAILABLE"]],
      ["zebra (", []],
    ] as const) {
      await page.getByRole("searchbox").fill(query);
      expect(await listed(page), query).toEqual(codes);
    }
    await page.getByRole("button", { name: "Show all errors" }).click();
    expect(await listed(page)).toHaveLength(12);
  });

  test("filters combine with each other and with search, and count what they would leave", async () => {
    const page = await visit(SHOP);
    await page.getByRole("radio", { name: "orders" }).check();
    await page.getByRole("radio", { name: "Conflict 2" }).check();
    expect(await listed(page)).toEqual(["ORDER_LOCKED", "ORDER_NOT_FULFILLABLE"]);
    await page.getByRole("searchbox").fill("retryable");
    expect(await listed(page)).toEqual(["ORDER_LOCKED"]);
    expect(await page.locator("h2:visible").allTextContents()).toEqual(["orders"]);
    expect(await page.locator("header").getByRole("status").textContent()).toBe("1 of 12 errors");
  });

  test("a long list comes back whole, and a deep link finds its end", async () => {
    const errors = Array.from({ length: 350 }, (_, at) => `  E_${1000 + at}: { category: NotFound, message: Gone. }`);
    const page = await visit([`domain: many\nerrors:\n${errors.join("\n")}`], "#E_1340");
    await poll(() => inSight(page)).toEqual(["E_1340"]);
    await page.getByRole("searchbox").fill("E_1001");
    await page.getByRole("searchbox").fill("");
    await poll(() => page.locator("details:not([hidden])").count()).toBe(350);
  });

  test.each([true, false])("a help_url opens its error, as does an alias (JavaScript: %s)", async (enabled) => {
    const page = await visit(SHOP, "orders/index.html#PAYMENT_DECLINED", { javaScriptEnabled: enabled });
    await poll(() => inSight(page)).toEqual(["PAYMENT_DECLINED"]);
    expect(await page.locator("details[open]").innerText()).toMatch(/amount int64.*"amount": "\d+".*catch \(thrown\)/s);
    expect(await page.getByRole("searchbox").count()).toBe(enabled ? 1 : 0);
    await goTo(page, "../index.html#UNKNOWN_SKU");
    await poll(() => inSight(page)).toEqual(["SKU_NOT_FOUND"]);
  });

  test("a deep link clears the filters that hide its error", async () => {
    const page = await visit(SHOP);
    await page.getByRole("radio", { name: "inventory" }).check();
    await page.getByRole("searchbox").fill("stock");
    await goTo(page, "#session_expired");
    await poll(() => inSight(page)).toEqual(["SESSION_EXPIRED"]);
    expect(await page.getByRole("searchbox").inputValue()).toBe("");
  });

  test("a link to a code that the page lacks says so", async () => {
    const page = await visit(SHOP, "#NO_SUCH_CODE");
    expect(await page.getByText("no error with the code NO_SUCH_CODE").isVisible()).toBe(true);
  });

  test("a code that two domains share offers both, and is plain on each domain's page", async () => {
    const page = await visit([smallCatalog("a"), smallCatalog("b")], "#GONE_AWAY");
    expect(await opened(page)).toEqual([]);
    await page.locator(".choice").getByRole("link", { name: "b" }).click();
    await poll(() => page.locator("details[open]").getAttribute("data-domain")).toBe("b");
    await goTo(page, "a/index.html#GONE_AWAY");
    await poll(() => opened(page)).toEqual(["GONE_AWAY"]);
  });

  test("the keyboard alone searches, moves and opens", async () => {
    const page = await visit(SHOP);
    await page.keyboard.type("/order_not_f");
    for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    expect(await opened(page)).toEqual(["ORDER_NOT_FULFILLABLE"]);
    await page.keyboard.type("/cart\n");
    await poll(() => opened(page)).toEqual(["CART_EMPTY"]);
    expect(page.url()).toMatch(/#CART_EMPTY$/);
  });

  test("the chosen language holds for every error, and Copy takes what is shown", async () => {
    const page = await visit(SHOP, "#CART_EMPTY", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByRole("button", { name: "Python" }).click();
    await goTo(page, "#ORDER_LOCKED");
    const entry = page.locator("details:has(#ORDER_LOCKED)");
    await entry.getByRole("button", { name: "Copy" }).last().click();
    await poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("except OrderLockedError");
  });

  test("markup in a catalog stays text, even where the policy is not enforced", async () => {
    const page = await visit([MARKED_UP], "#MARKED_UP", { bypassCSP: true });
    expect(await page.locator("body :is(script, img, [onerror], [style])").count()).toBe(0);
    const links = await page.locator("main a[href]").evaluateAll((all) => all.map((it) => it.getAttribute("href")));
    expect(links).toEqual([
      "https://example.com/chart.png",
      "https://example.com/guide",
      "#MARKED_UP",
      "#NEXT",
      "#markup/MARKED_UP",
    ]);
    expect(await page.locator("details[open] .message").allTextContents()).toEqual([MARKUP, MARKUP]);
    expect(await page.locator("details[open] .about > .prose").innerText()).toContain("<script>alert(1)</script>");
    expect(JSON.parse(await page.locator('[data-language="JSON"]').first().innerText()).message).toBe(MARKUP);
  });

  test("the policy stops a script that is not the page's own", async () => {
    const page = await visit(SHOP);
    page.removeAllListeners("console");
    await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);
  });

  test("nothing is wider than a phone, in the dark too", async () => {
    const page = await visit([AWKWARD, ...SHOP], "index.html", {
      viewport: { width: 320, height: 640 },
      colorScheme: "dark",
    });
    const widest = await page.evaluate(() => {
      for (const entry of document.querySelectorAll("details")) entry.open = true;
      return Math.max(...[...document.querySelectorAll("main *")].map((it) => it.getBoundingClientRect().right));
    });
    expect(widest).toBeLessThanOrEqual(320);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).not.toBe("rgb(255, 255, 255)");
  });

  test("a set leads to its errors, which show their types and are found by the set and by a record's field", async () => {
    const page = await visit([PAYMENTS]);
    await page.locator(".sets a", { hasText: "CARD_EXPIRED" }).first().click();
    await poll(() => opened(page)).toEqual(["CARD_EXPIRED"]);
    expect(await page.locator("details[open] h5").allTextContents()).toEqual(["Card record", "Network enum"]);
    expect(await page.locator("details[open] dt:has(.sensitive) code").allTextContents()).toEqual(["holder"]);
    await page.getByRole("searchbox").fill("CardError");
    await poll(() => listed(page)).toEqual(["CARD_EXPIRED", "LINES_DECLINED"]);
    await page.getByRole("searchbox").fill("quantity");
    await poll(() => listed(page)).toEqual(["LINES_DECLINED"]);
  });
});
