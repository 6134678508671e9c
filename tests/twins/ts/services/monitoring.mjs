// Loaded before a service, as a team loads its tracker and its tracer. It tells the test what each of them saw.
import { createRequire } from "node:module";
import * as Sentry from "@sentry/node";

const require = createRequire(import.meta.url);
const tracing = require("@opentelemetry/sdk-trace-node");
const { registerInstrumentations } = require("@opentelemetry/instrumentation");
const { ExpressInstrumentation } = require("@opentelemetry/instrumentation-express");
const { GrpcInstrumentation } = require("@opentelemetry/instrumentation-grpc");
const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");
const { trace } = require("@opentelemetry/api");

/** The test sends each request under a trace of its own. */
const currentTrace = () => trace.getActiveSpan()?.spanContext().traceId;

const seen = [];

/** Notes something that the request which is being served did. */
export function note(kind, what, traceId = currentTrace()) {
  seen.push({ traceId, kind, what });
}

const exporter = new tracing.InMemorySpanExporter();
new tracing.NodeTracerProvider({ spanProcessors: [new tracing.SimpleSpanProcessor(exporter)] }).register();
registerInstrumentations({
  instrumentations: [new HttpInstrumentation(), new ExpressInstrumentation(), new GrpcInstrumentation()],
});
require("node:http");

function send([, items]) {
  for (const [{ type }, event] of items) {
    const exception = type === "event" && event.exception?.values.at(-1);
    const frame = exception?.stacktrace?.frames.at(-1)?.function;
    if (exception) note("tracked", `${exception.type} at ${frame}`, event.tags?.trace);
  }
  return Promise.resolve({});
}

Sentry.init({
  dsn: "http://key@127.0.0.1/1",
  transport: () => ({ send, flush: async () => true }),
  // It would drop the second of two requests that fail alike.
  integrations: (all) => all.filter(({ name }) => name !== "Dedupe"),
}).on("preprocessEvent", (event) => {
  event.tags = { trace: currentTrace() };
});

process.on("message", async () => {
  await Sentry.flush();
  for (const span of exporter.getFinishedSpans()) {
    const exceptions = span.events.map(({ attributes }) => attributes["exception.message"]);
    note("spans", [span.name, span.status.code, ...exceptions].join(" | "), span.spanContext().traceId);
  }
  exporter.reset();
  process.send(seen.splice(0));
});
process.on("disconnect", () => process.exit());
