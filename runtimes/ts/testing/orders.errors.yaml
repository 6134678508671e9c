# The catalog of the runtime's own tests. `npm run sources` generates orders.errors.ts from it.
domain: orders
docs_url: https://docs.example.com/errors/orders
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message:
      en: Order {orderId} was not found.
      de: Die Bestellung {orderId} wurde nicht gefunden.
      pt-BR: O pedido {orderId} não foi encontrado.
    details:
      orderId: string
    context:
      shard: integer?
    hint: Check the order number on the receipt.
    aliases: [NO_SUCH_ORDER]
  CUSTOMER_NOT_FOUND:
    category: NotFound
    message: The customer was not found.
  PAYMENT_DECLINED:
    category: FailedPrecondition
    status: 402
    message: The payment of {amount} was declined.
    details:
      amount: int64
      reason: { enum: [insufficient_funds, expired_card] }
  TOO_MANY_ORDERS:
    category: TooManyRequests
    message: At most {limit} orders a minute.
    retry_after_ms: 1500
    details:
      limit: integer
  TOKEN_EXPIRED:
    category: Unauthorized
    message: The token of "{user}" has expired.
    details:
      user: string
  LEDGER_BROKEN:
    category: DataLoss
    severity: critical
    visibility: internal
    message: Ledger {ledger} does not add up.
    details:
      ledger: string
  EVERY_TYPE:
    category: BadRequest
    message: "{flag} {count} {ratio} {big} {at} {tags} {extra} {note}"
    details:
      flag: boolean
      count: integer
      ratio: number
      big: int64
      at: timestamp
      tags: list<string>
      extra: json
      note: string?
  AWKWARD_NAMES:
    category: Conflict
    message: "{status} {type} {errors} {message}"
    details:
      status: string
      type: string
      errors: string
      message: string
