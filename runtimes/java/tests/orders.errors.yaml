domain: orders
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message:
      en: Order {orderId} was not found.
      de: Bestellung {orderId} wurde nicht gefunden.
    details: { orderId: string, note: string? }
    context: { shard: int64? }
  SLOW_DOWN:
    category: TooManyRequests
    retry_after_ms: 1500
    message: Too fast.
  LEDGER_BROKEN:
    category: DataLoss
    visibility: internal
    severity: critical
    message: The ledger is broken.
