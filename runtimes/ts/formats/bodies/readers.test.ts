import { expect, test } from "vitest";
import { described } from "../testing/responses.js";
import { SAMPLES } from "../testing/samples.js";

test.each(SAMPLES)("$name", ({ status, headers, body, gives }) => {
  expect(described(status, body, headers)).toEqual({ status, message: expect.any(String), ...gives });
});
