import { expect, it } from "vitest";
import { installedLanguages } from "../../tests/interop/testing/peer.js";
import { Ledger } from "./ledger.js";
import { storm } from "./storm.js";

it.each(installedLanguages("the storm"))(
  "the boundary in %s answers and logs each of 2,000 requests once, under its own ID",
  { timeout: 600_000 },
  async (language) => expect(await storm(language, 2000)).toEqual([]),
);

it("the ledger finds wrong IDs, and lost and doubled records", () => {
  const ledger = new Ledger(4);
  const record = (correlation_id: string, message = correlation_id) => JSON.stringify({ correlation_id, message });
  ledger.answered("storm-0", 500, "storm-0", record("storm-0"));
  ledger.answered("storm-1", 500, "storm-0", record("storm-1"));
  ledger.answered("storm-2", 500, "storm-2", record("storm-0"));
  for (const line of [record("storm-0"), record("storm-1"), record("storm-1"), record("storm-2", "storm-3"), "{"]) {
    ledger.logged(line);
  }
  expect(ledger.faults().map((fault) => fault.split(":")[0])).toEqual([
    "storm-1 got 500 under the ID storm-0",
    "storm-2 got 500 under the ID storm-2",
    "This is no request's record",
    "This is no request's record",
    "storm-1 has 2 log records",
    "storm-2 has 0 log records",
    "storm-3 has 0 log records",
  ]);
});
