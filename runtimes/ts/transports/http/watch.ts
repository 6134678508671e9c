import type { ApplicationError } from "../../core/errors/application-error.js";
import { REQUEST_ID } from "../correlation.js";
import { recategorise } from "../recategorise.js";

/** The same bytes, with a word to `onFailure` where the stream fails. The failure still aborts the response. */
export function watchBody<T>(body: ReadableStream<T>, onFailure: (thrown: unknown) => void): ReadableStream<T> {
  const reader = body.getReader();
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await reader.read().catch((thrown) => {
          onFailure(thrown);
          throw thrown;
        });
        if (cancelled) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel(reason) {
        cancelled = true;
        return reader.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}

/** Where Node's streams keep the promise of their end, for `stream.finished` and its copies on npm. */
const CLOSED = Symbol.for("nodejs.webstream.isClosedPromise");

/** The response itself where its stream tells of a failure, since a second stream costs more than a small request. */
function watchResponse(response: Response, onFailure: (thrown: unknown) => void): Response {
  const { body } = response;
  if (!body || response.bodyUsed) return response;
  const closed: unknown = Reflect.get(body, CLOSED)?.promise;
  if (!(closed instanceof Promise)) return new Response(watchBody(body, onFailure), response);
  closed.catch(onFailure);
  return response;
}

/** What `new Response(text)` sets. */
const STRING_TYPE = "text/plain;charset=UTF-8";

/** A handler's response with the correlation ID. With `onFailure`, its body is watched. */
export function finishResponse(response: Response, id: string, onFailure?: (thrown: unknown) => void): Response {
  // A switch of protocols and `Response.error()` cannot be copied.
  if (response.status < 200) return response;
  const hasId = response.headers.has(REQUEST_ID);
  // A string's body cannot fail, nor can what `toResponse` made, and a server knows their length only while untouched.
  const isWhole = () =>
    response.headers.get("content-type") === STRING_TYPE || (hasId && response.headers.has("x-error-code"));
  const finished = onFailure && !isWhole() ? watchResponse(response, onFailure) : response;
  try {
    if (!hasId) finished.headers.set(REQUEST_ID, id);
    return finished;
  } catch {
    // The headers of a redirect and of a fetched response are immutable.
    return finishResponse(new Response(finished.body, finished), id);
  }
}

const malformed = new WeakSet<object>();

/** A request's `json()` that remembers its failure, which is the caller's fault where any other `SyntaxError` is not. */
export function watchedJson(request: Pick<Request, "json">): Request["json"] {
  const { json } = request;
  return () =>
    json.call(request).catch((thrown: unknown) => {
      if (thrown instanceof SyntaxError) malformed.add(thrown);
      throw thrown;
    });
}

export function fromMalformedJson(thrown: unknown): ApplicationError | undefined {
  return thrown instanceof SyntaxError && malformed.has(thrown) ? recategorise(thrown, "BadRequest") : undefined;
}
