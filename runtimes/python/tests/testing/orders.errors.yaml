domain: orders
docs_url: https://docs.example.com/errors/orders
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message:
      en: Order {orderId} was not found.
      de: Die Bestellung {orderId} wurde nicht gefunden.
    details:
      orderId: string
      attempt: integer?
    context:
      shard: integer?
    hint: Check the order number on the receipt.
  PAYMENT_DECLINED:
    category: FailedPrecondition
    status: 402
    message:
      en: The payment of {amount} was declined.
      de: Die Zahlung über {amount} wurde abgelehnt.
    details:
      amount: int64
      reason: { enum: [insufficient_funds, expired_card] }
      at: timestamp?
      cards: list<string>?
      final: boolean?
      ratio: number?
      extra: json?
