# The errors that the Go runtime's tests raise. `npm run sources` generates their code.
domain: orders
docs_url: https://docs.example.com/orders
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message:
      en: Order {orderId} was not found.
      de: Bestellung {orderId} wurde nicht gefunden.
      fr: La commande {orderId} est introuvable.
    details:
      orderId: string
    context:
      shard: integer?
    hint: Check the order number.
    aliases: [NO_SUCH_ORDER]
  PAYMENT_DECLINED:
    category: FailedPrecondition
    status: 402
    message: The payment of {amount} was declined.
    details:
      amount: int64
      reason: { enum: [insufficient_funds, expired_card], description: Why the bank refused. }
      at: timestamp?
      tries: list<integer>?
      ratio: number?
      final: boolean?
      extra: json?
  LEDGER_BROKEN:
    category: DataLoss
    visibility: internal
    severity: critical
    retry_after_ms: 1500
    message:
      en: The ledger is broken.
      de: Das Hauptbuch ist beschädigt.
