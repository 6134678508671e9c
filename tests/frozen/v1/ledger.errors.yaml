# Uses every key and every type that a catalog of release 1 can have.
domain: ledger
description: Bookings and **accounts**.
docs_url: https://docs.example.com/errors/ledger
locale: en
errors:
  BOOKING_REFUSED:
    name: RefusedError
    category: FailedPrecondition
    status: 402
    retryable: true
    retry_after_ms: 1500
    severity: warning
    visibility: public
    message:
      en: "Booking {booking} of {amount} was refused {{{reason}}} at {at}."
      de: Die Buchung {booking} wurde abgelehnt.
    details:
      booking: string
      amount: int64
      attempt: integer
      rate: number
      final: boolean
      at: timestamp
      tags: list<string>
      extra: json
      reason: { enum: [frozen, overdrawn], description: Why the account refused. }
      note: { type: string, optional: true }
    context:
      shard: integer?
    description: The account cannot take the booking.
    hint: Pay in first.
    aliases: [BOOKING_DENIED]
  BOOKS_UNBALANCED:
    category: DataLoss
    visibility: internal
    deprecated: Use the audit's own error.
    message: The books do not balance.
