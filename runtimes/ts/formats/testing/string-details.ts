import { everyType } from "../../testing/arbitraries.js";

/**
 * Details that a carrier of strings keeps exactly. In a `json` detail, it cannot tell a string from the JSON that the
 * string spells, or a float beyond 2^53 from an integer.
 */
export const stringSafeDetails = everyType.filter(
  ({ extra }) => typeof extra !== "string" && !/(?<![\d.])\d{16}/.test(JSON.stringify(extra)),
);
