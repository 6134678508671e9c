# The error that every benchmark sends: three details. `npm run sources` generates its code for each language.
domain: bench
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message: Order {orderId} was not found.
    details:
      orderId: string
      customer: string
      attempt: integer
