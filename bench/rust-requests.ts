// Prints the requests per CPU second of Axum as JSON, with errwire and without.
import { buildRust } from "../examples/shop/demo/program.js";
import { printComparisons, startProgram } from "./load.js";

const [server] = await buildRust("bench-server", "release");

await printComparisons(["Axum/healthy", "Axum/failing"], (...args) => startProgram(server, args), { requests: 20_000 });
