/** The same messages, with each step of the stream taken through `around`. */
export function interceptStream<T>(
  messages: AsyncIterable<T>,
  around: (step: () => Promise<IteratorResult<T>>) => Promise<IteratorResult<T>>,
): AsyncIterable<T> {
  return {
    [Symbol.asyncIterator]() {
      const iterator = messages[Symbol.asyncIterator]();
      const close = async (value?: unknown) => (await iterator.return?.(value)) ?? { done: true as const, value };
      return {
        next: () => around(() => iterator.next()),
        return: (value) => around(() => close(value)),
        // This is how Connect closes a stream that it cannot deliver. The failure is its own, and not the stream's.
        throw: (reason) => iterator.throw?.(reason) ?? Promise.reject(reason),
      };
    },
  };
}
