// A Fastify route that always throws a declared 404, with errwire's boundary or without. It tells its parent its URL.
import { boundary } from "errwire/fastify";
import Fastify from "fastify";
import { OrderNotFoundError } from "./catalog/bench.errors.js";

const app = Fastify({ logger: false });
// The default log writes nothing for a 404.
if (process.argv[2] === "errwire") boundary(app);
app.get<{ Params: { orderId: string } }>("/orders/:orderId", async ({ params: { orderId } }) => {
  throw new OrderNotFoundError({ orderId, customer: "cus-7781", attempt: 3 });
});

process.send?.(await app.listen({ host: "127.0.0.1", port: 0 }));
process.on("disconnect", () => process.exit());
