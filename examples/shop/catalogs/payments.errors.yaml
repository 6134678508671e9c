# yaml-language-server: $schema=../../../schema/catalog.schema.json
domain: payments
description: Holding and taking the money for an order.
docs_url: https://shop.example.com/errors/payments
errors:
  HOLD_RELEASED:
    category: Conflict
    message: Nothing was charged for order {orderId}.
    description: The order cannot be sent, so the money that was held for it is free again.
    details:
      orderId: string
      held: decimal
