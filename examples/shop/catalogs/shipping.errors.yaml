# yaml-language-server: $schema=../../../schema/catalog.schema.json
domain: shipping
description: Booking parcels with a carrier.
docs_url: https://shop.example.com/errors/shipping
errors:
  PARCEL_CANCELLED:
    category: Conflict
    message: The parcel for order {orderId} was cancelled.
    details:
      orderId: string
