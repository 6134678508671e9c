// Prints the requests per CPU second of Python's servers as JSON, with errwire and without.
import { devPython } from "../scripts/python-env.js";
import { printComparisons, startProgram } from "./load.js";

const SERVICES = ["FastAPI", "Starlette", "ASGI", "Flask", "WSGI", "Django", "Django on ASGI"];
const ALL = ["healthy", "failing"].flatMap((route) => SERVICES.map((name) => `${name}/${route}`));

const start = (...args: string[]) => startProgram(devPython(), ["bench/python/server.py", ...args]);
await printComparisons(ALL, start, { requests: 1000 });
