# yaml-language-server: $schema=../../../schema/catalog.schema.json
domain: orders
description: Placing, paying for and looking up orders.
docs_url: https://shop.example.com/errors/orders
types:
  Recipient:
    description: Who an order is sent to.
    fields:
      name: { type: string, sensitive: true }
      city: string
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message: Order {orderId} was not found.
    description: The order never existed, or was purged after 7 years.
    details:
      orderId: string
    context:
      shard: integer?
    hint: Check the order number on the receipt.
  ORDER_NOT_FULFILLABLE:
    category: Conflict
    message: Order {orderId} cannot be fulfilled.
    description: An item could not be reserved. The cause says which, and why.
    details:
      orderId: string
      shipTo: Recipient?
  PAYMENT_DECLINED:
    category: FailedPrecondition
    status: 402
    message: The payment of {amount} {currency} was declined.
    details:
      amount: { type: int64, description: "In the currency's smallest unit, such as cents." }
      currency: { type: string, description: An ISO 4217 code. }
      reason: { enum: [insufficient_funds, expired_card, suspected_fraud], description: Why the bank refused. }
    hint: Use another card.
  ORDER_LOCKED:
    category: Conflict
    retryable: true
    retry_after_ms: 500
    message: Order {orderId} is being changed by another request.
    details:
      orderId: string
  CART_EMPTY:
    category: BadRequest
    message: The cart is empty.
    deprecated: An empty cart now fails validation, as VALIDATION_FAILED.
