# yaml-language-server: $schema=../../../schema/catalog.schema.json
domain: inventory
description: Stock levels and reservations, by warehouse.
docs_url: https://shop.example.com/errors/inventory
errors:
  OUT_OF_STOCK:
    category: FailedPrecondition
    status: 409
    message: Only {available} of {sku} are in stock, and {requested} were asked for.
    details:
      sku: { type: string, description: The stock-keeping unit. }
      requested: integer
      available: integer
      restockAt: { type: timestamp, optional: true, description: When the next delivery is due. }
    context:
      warehouse: string
    hint: Order fewer, or try again after the next delivery.
  SKU_NOT_FOUND:
    category: NotFound
    message: No product has the SKU {sku}.
    details:
      sku: string
    aliases: [UNKNOWN_SKU]
  RESERVATION_EXPIRED:
    category: Conflict
    message: Reservation {reservationId} expired at {expiredAt}.
    description: A reservation holds stock for **15 minutes**.
    details:
      reservationId: string
      expiredAt: timestamp
    hint: Reserve the items again.
  STOCK_COUNT_NEGATIVE:
    category: DataLoss
    severity: critical
    visibility: internal
    message: The count of {sku} is {count}.
    description: More was shipped than the books allow. Somebody has to count the shelf.
    details:
      sku: string
      count: integer
sets:
  StockError:
    description: An item cannot be had.
    errors: [OUT_OF_STOCK, SKU_NOT_FOUND]
