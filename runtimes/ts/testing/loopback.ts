import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo, Server, Socket } from "node:net";
import { onTestFinished } from "vitest";
import type { BoundaryOptions, ErrorReport } from "../logging.js";

/** Listens on a free port of the loopback until the test ends, and gives the server's URL. */
export async function listen(server: Server): Promise<string> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => sockets.add(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export function serve(listener: RequestListener): Promise<string> {
  return listen(createServer(listener));
}

/** The URL of a port of our own that no longer listens. */
export async function closedPort(): Promise<string> {
  const server = createServer();
  const url = await listen(server);
  await once(server.close(), "close");
  return url;
}

/** An `onError` that keeps what it gets. */
export function recorder(): { reports: ErrorReport[]; onError: NonNullable<BoundaryOptions<unknown>["onError"]> } {
  const reports: ErrorReport[] = [];
  return { reports, onError: (report) => reports.push(report) };
}

/** What a promise rejects with. */
export function rejection(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    () => Promise.reject(new Error("It did not reject.")),
    (thrown) => thrown,
  );
}
