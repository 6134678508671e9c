# The errors that the Rust runtime's tests raise. `npm run sources` generates their code.
domain: orders
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message:
      en: Order {orderId} was not found.
      de: Bestellung {orderId} wurde nicht gefunden.
    details:
      orderId: string
      placedAt: timestamp?
    context:
      shard: integer?
    aliases: [NO_SUCH_ORDER]
  STORE_DOWN:
    category: Unavailable
    visibility: internal
    retry_after_ms: 1500
    message: The store is down.
