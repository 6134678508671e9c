import type { Reader } from "../foreign/draft.js";
import { readAnyJson } from "./any-json.js";
import { readAws } from "./aws.js";
import { readConjure } from "./conjure.js";
import { readConnect } from "./connect.js";
import { readEnvelope } from "./envelope.js";
import { readFastApi } from "./fastapi.js";
import { readGoogle, readGrpcGateway } from "./google.js";
import { readJsonApi } from "./json-api.js";
import { readKratos } from "./kratos.js";
import { readNodeFramework } from "./node-frameworks.js";
import { readOAuth2 } from "./oauth2.js";
import { readProblem } from "./problem.js";
import { readTwirp } from "./twirp.js";

/** The first reader that knows a body reads it, so formats with a mark of their own come before looser ones. */
export const READERS: readonly Reader[] = [
  readProblem,
  readAws,
  readConjure,
  readJsonApi,
  readGoogle,
  readGrpcGateway,
  readConnect,
  readTwirp,
  readKratos,
  readOAuth2,
  readEnvelope,
  readNodeFramework,
  readFastApi,
  readAnyJson,
];
