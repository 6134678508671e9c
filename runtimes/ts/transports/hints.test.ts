import { expect, it } from "vitest";
import { readStatus } from "../formats/rpc-status.js";
import { fromResponse, toResponse } from "../http.js";
import { TryAgainError, translations } from "../testing/payments.errors.js";
import { answerRpc } from "./rpc.js";

const error = new TryAgainError({ attemptsLeft: 2, total: { amount: "19.90", currency: "EUR" } });
const options = { translations: [translations] };
const HINTS = [
  ["de-AT", "Noch 2 Versuche für 19.90."],
  ["fi", "You have 2 more tries for 19.90."],
];

it.each(HINTS)("an HTTP answer has the hint for %s, and the report the default one", async (language, hint) => {
  const request = new Request("http://localhost/", { headers: { "accept-language": language } });
  const reported = [];
  const response = toResponse(error, { ...options, request, onError: (report) => reported.push(report.error.hint) });
  expect((await fromResponse(response)).hint).toBe(hint);
  expect(reported).toEqual([error.hint]);
});

it.each(HINTS)("gRPC's Help has the hint for %s", (language, hint) => {
  const header = (name) => (name === "accept-language" ? language : undefined);
  const { status } = answerRpc(error, { header, correlationId: "req-1", method: "POST", url: "/a.B/C" }, options, []);
  expect(readStatus({ code: status.code, message: status.message, bytes: status.bytes }).hint).toBe(hint);
});
