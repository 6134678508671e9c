// The errors of a system that has a wire format are imported, generated, and restored from what that system sends.
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { languages } from "../conformance/languages/index.js";
import { startLanguage } from "../conformance/languages/start.js";
import type { Testee } from "../conformance/testee.js";
import { writeResponse } from "../conformance/wire/response.js";
import { writeStatus } from "../conformance/wire/write-status.js";
import { toolchain } from "../scripts/toolchain.js";
import { CONJURE, imported, PROTO } from "../tools/import/testing/imported.js";

const present = languages.filter(({ name }) => name === "ts" || toolchain(name, `imported errors in ${name}`));
const catalogs = ["orders", "cards"];

describe.each(present)("in $name", (language) => {
  let testee: Testee;
  beforeAll(async () => {
    const conjure = await imported("a.yml", CONJURE, { domain: "orders" });
    const kratos = await imported("a.proto", PROTO, { domain: "cards" });
    testee = await startLanguage(language, [conjure.domain, kratos.domain]);
  }, 600_000);
  afterAll(() => testee.stop());

  const restored = async (op, input) => (await testee.ask({ op, input: { ...input, catalogs } })).error;

  it("a Conjure error restores as its class, under whatever domain it was imported", async () => {
    const parameters = { size: "LARGE", orderId: "o-7" };
    const body = { errorCode: "NOT_FOUND", errorName: "Shop:OrderNotFound", errorInstanceId: "i-1", parameters };
    expect(await restored("response", writeResponse({ status: 404, body }))).toMatchObject({
      class: "orders/Shop:OrderNotFound",
      message: "No such order.",
      correlation_id: "i-1",
      details: parameters,
    });
  });

  const DECLINED = { class: "cards/CardDeclined", status: 402, message: "No.", details: { last4: "4242" } };

  it("a Kratos error over HTTP restores as its class", async () => {
    const body = { code: 402, reason: "CardDeclined", message: "No.", metadata: { last4: "4242" } };
    expect(await restored("response", writeResponse({ status: 402, body }))).toMatchObject(DECLINED);
  });

  it("a Kratos error over gRPC restores as its class", async () => {
    const details = [{ "google.rpc.ErrorInfo": { 1: "CardDeclined", 3: { 1: "last4", 2: "4242" } } }];
    const payload = writeStatus({ code: 2, message: "No.", details }, (it) => it).toString("base64");
    expect(await restored("status", { payload })).toMatchObject(DECLINED);
  });
});
