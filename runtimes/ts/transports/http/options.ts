import { FORMATS, type Format } from "../../formats/write.js";
import { type BoundaryOptions, checkOptions, refuseOption } from "../options.js";

export interface Challenge {
  readonly scheme: string;
  readonly parameters?: Readonly<Record<string, string>> | undefined;
}

/** What every HTTP boundary takes. `Request` is the framework's own request. */
export interface HttpBoundaryOptions<Request> extends BoundaryOptions<Request> {
  /** The body's format. Without it, `Accept` chooses between `native` and `problem`. */
  readonly format?: Format | undefined;
  /** The `WWW-Authenticate` of a 401. The default is `Bearer realm="api"`. */
  readonly challenge?: Challenge | undefined;
}

const isToken = (text: unknown) => typeof text === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(text);

export function checkHttpOptions(options: HttpBoundaryOptions<never>): void {
  checkOptions(options);
  const { format = "native", challenge } = options;
  if (!FORMATS.includes(format)) refuseOption("format", `one of ${FORMATS.join(", ")}`);
  if (challenge && ![challenge.scheme, ...Object.keys(challenge.parameters ?? {})].every(isToken)) {
    refuseOption("challenge", "{ scheme, parameters }, where the scheme and each parameter's name is one word");
  }
}
