function membersOf(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** Holds each request to one answer and one log record under its own ID. */
export class Ledger {
  static idOf(request: number): string {
    return `storm-${request}`;
  }

  lines = 0;
  readonly #records = new Map<unknown, number>();
  readonly #wrong: string[] = [];

  constructor(requests: number) {
    for (let request = 0; request < requests; request++) this.#records.set(Ledger.idOf(request), 0);
  }

  answered(id: string, status: number | undefined, header: unknown, body: string): void {
    if (status === 500 && header === id && membersOf(body).correlation_id === id) return;
    this.#wrong.push(`${id} got ${status} under the ID ${header}: ${body}`);
  }

  /** The message is the ID that the handler found in its context, after it had let other requests run. */
  logged(line: string): void {
    this.lines++;
    const { correlation_id, message } = membersOf(line);
    const count = this.#records.get(correlation_id);
    if (count !== undefined && message === correlation_id) this.#records.set(correlation_id, count + 1);
    else this.#wrong.push(`This is no request's record: ${line.slice(0, 200)}`);
  }

  faults(): string[] {
    const miscounted = [...this.#records].filter(([, count]) => count !== 1);
    return [...this.#wrong, ...miscounted.map(([id, count]) => `${id} has ${count} log records`)];
  }
}
