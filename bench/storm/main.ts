// Fails 100,000 requests at each language's HTTP boundary, 100 at a time, and prints the server's memory on the way.
// Usage: tsx bench/storm/main.ts, after `npm run build`
import { stopChildrenOnSignals } from "../../examples/shop/demo/program.js";
import { installedLanguages } from "../../tests/interop/testing/peer.js";
import { storm } from "./storm.js";

const REQUESTS = 100_000;

stopChildrenOnSignals();
for (const language of installedLanguages("the storm")) {
  console.log(language);
  const faults = await storm(language, REQUESTS, ({ answered, mebibytes }) =>
    console.log(`${answered.toLocaleString("en").padStart(9)} answered ${mebibytes.toFixed(1).padStart(7)} MiB`),
  );
  console.log(`  ${faults.length} wrong correlation IDs, or lost or doubled log records`);
  for (const fault of faults.slice(0, 10)) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
