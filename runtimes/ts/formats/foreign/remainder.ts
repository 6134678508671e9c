import { isErrorStatus } from "../../core/category.js";
import { isDelay } from "../../core/members.js";
import { parseDuration, parseSeconds } from "../duration.js";
import { asCorrelationId, type Draft } from "./draft.js";
import { plainName, type Unread } from "./unread.js";
import { readViolations } from "./violations.js";

const IDS = ["correlationid", "requestid", "traceid", "errorid"];
const LINKS = ["helpurl", "documentationurl", "docurl", "docsurl", "moreinfo", "helplink"];
const FIELD_ERRORS = ["violations", "errors", "fielderrors", "validationerrors", "invalidparams"];

/** Details are public, so whatever tells of a service's insides goes to the context. */
const DEBUG_DATA =
  /^(stack|stacktrace|trace|traceback|backtrace|exception\w*|inner(error|exception)|debug\w*|causes?)$/;

/** Completes what a format's reader found with the members that it left: by their common names, or else as they are. */
export function withRemainder(draft: Draft, members: Unread): Draft {
  const status = members.take(asStatus, "status", "statuscode", "httpstatus");
  const correlationId = draft.correlation_id ?? members.take(asCorrelationId, ...IDS);
  const saysNothingNew = (id: unknown) => typeof id === "string" && (id === correlationId || !asCorrelationId(id));
  for (const name of IDS) members.take((id) => saysNothingNew(id) || undefined, name);
  const completed: Draft = {
    ...draft,
    status: draft.status ?? status,
    correlation_id: correlationId,
    retryable: draft.retryable ?? members.take((flag) => (typeof flag === "boolean" ? flag : undefined), "retryable"),
    retry_after_ms:
      draft.retry_after_ms ??
      members.take((delay) => (isDelay(delay) ? delay : undefined), "retryafterms") ??
      members.take(asDelay, "retryafter", "retryafterseconds"),
    hint: draft.hint ?? members.text("hint"),
    help_url: draft.help_url ?? members.text(...LINKS),
    violations: draft.violations ?? members.take(readViolations, ...FIELD_ERRORS),
  };
  const details = draft.details ?? members.record("details", "metadata", "meta");
  const rest = members.rest();
  const isDebugData = ([key]: [string, unknown]) => DEBUG_DATA.test(plainName(key));
  completed.details = { ...Object.fromEntries(rest.filter((entry) => !isDebugData(entry))), ...details };
  completed.context = { ...Object.fromEntries(rest.filter(isDebugData)), ...draft.context };
  return completed;
}

/** Some formats write the status as a string. */
export function asStatus(value: unknown): number | undefined {
  const status = typeof value === "string" && value.length === 3 ? Number(value) : value;
  return isErrorStatus(status) ? status : undefined;
}

/** Seconds, as in the header, or a Go duration. */
function asDelay(value: unknown): number | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  return parseSeconds(`${value}`) ?? parseDuration(`${value}`);
}
