import { setImmediate } from "node:timers/promises";
import * as errwire from "errwire";
import { currentCorrelationId } from "errwire/logging";
import type { Plan } from "../peer.js";
import { send } from "./client.js";
import { AccountLockedError, catalog, LedgerBrokenError, PaymentDeclinedError } from "./gen/billing.errors.js";

function classOf(category: string): typeof errwire.ConflictError {
  return Reflect.get(errwire, `${category}Error`);
}

export async function carryOut(text: string): Promise<unknown> {
  const plan: Plan = JSON.parse(text);
  switch (plan.do) {
    case "succeed":
      return;
    case "decline": {
      const locked = new AccountLockedError({ account: 7 }, { cause: new Error("row 7 is locked") });
      const details = { amount: 2n ** 53n + 1n, at: new Date(1_769_846_400_123), tries: [1, 2], final: true };
      throw new PaymentDeclinedError(details, { context: { bank: "north" }, cause: errwire.wrap(locked, "charge") });
    }
    case "break ledger":
      throw new LedgerBrokenError();
    case "throw foreign":
      throw new Error("row 7 is locked");
    case "name the ID":
      await setImmediate();
      throw new errwire.InternalError(currentCorrelationId());
    case "raise": {
      const [Class, message] = [classOf(plan.category), plan.text.repeat(plan.times ?? 1)];
      let cause: Error | undefined;
      for (let level = 0; level < (plan.causes ?? 0); level++) cause = new Class(`cause ${level}`, { cause });
      throw new Class(message, { cause, code: plan.code, retryAfterMs: plan.delay });
    }
    case "refuse":
      throw new (classOf(plan.category))("", {
        violations: [{ field: "items[0].sku", description: "It is too long.", code: "TOO_LONG" }],
      });
    case "relay":
      throw errwire.decode(plan.text, { catalogs: [catalog] });
    case "call":
      return send(plan.call);
  }
}
