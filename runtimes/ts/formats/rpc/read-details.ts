// Reads the details of google/rpc/error_details.proto, in their JSON form. Every carrier of a Status goes through it.
import { base64Decode } from "@bufbuild/protobuf/wire";
import { isRecord, ownValue, setOwn } from "../../core/model/value.js";
import { type Draft, NO_HEAD } from "../foreign/draft.js";
import { type Kind, Reading, type Step } from "../foreign/rules.js";
import { detailSteps, rpcViolationSteps } from "../gen/rpc.js";
import { type Detail, typeNameOf } from "./details.js";
import { unpackDetails } from "./messages.js";

const read = (members: unknown, steps: readonly Step[]) =>
  new Reading(isRecord(members) ? { ...members } : {}, NO_HEAD).run(steps);

/** Of two details of one type the first counts, but violations add up. A type with no home is kept under its name. */
export function readStandardDetails(details: readonly Detail[]): Draft {
  const draft: Draft = {};
  const violations: Draft[] = [];
  const others: Record<string, unknown> = {};
  const seen = new Set<string>();
  for (const { typeName, fields } of details) {
    const steps = ownValue(detailSteps, typeName);
    const { violations: items, ...members } = read(fields, steps ?? []);
    for (const item of Array.isArray(items) ? items : []) violations.push(read(item, rpcViolationSteps));
    if (seen.has(typeName)) continue;
    seen.add(typeName);
    if (steps) Object.assign(draft, members);
    else setOwn(others, typeName, fields);
  }
  return { ...draft, details: { ...others, ...Object(draft.details) }, ...(violations.length > 0 && { violations }) };
}

/** A list of details that name their types in `@type`, or an empty one. */
export const asRpcDetails: Kind = (list) => {
  if (!Array.isArray(list)) return undefined;
  const details = list.filter(isRecord).flatMap(({ "@type": url, ...fields }) => {
    return typeof url === "string" ? [{ typeName: typeNameOf(url), fields }] : [];
  });
  return details.length || !list.length ? readStandardDetails(details) : undefined;
};

/** Connect's details. Its protocol forbids clients to depend on `debug`, so only `value` counts. */
export const asConnectDetails: Kind = (list) => {
  if (!Array.isArray(list) || !list.every((item) => isRecord(item) && typeof item.type === "string")) return undefined;
  const packed = list.flatMap(({ type, value }) => {
    const digits = typeof value === "string" ? /^([\w+/-]*)={0,2}$/.exec(value)?.[1] : undefined;
    return digits === undefined || digits.length % 4 === 1
      ? []
      : [{ typeName: typeNameOf(type), value: base64Decode(digits) }];
  });
  return readStandardDetails(unpackDetails(packed));
};
