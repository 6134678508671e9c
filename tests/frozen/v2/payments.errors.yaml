# Uses every key and every type that release 2 added to a catalog.
domain: payments
types:
  Money:
    description: An amount in one currency.
    fields: { amount: decimal, currency: string }
  Line:
    fields: { sku: string, quantity: integer, price: Money? }
  Card:
    fields:
      network: Network
      holder: { type: string, sensitive: true }
  Network:
    enum: [visa, amex]
errors:
  LINES_DECLINED:
    category: FailedPrecondition
    status: 402
    message:
      en: Items for {total.amount} {total.currency} were declined.
      de: Artikel für {total.amount} {total.currency} wurden abgelehnt.
    hint:
      en: You have {attemptsLeft} more tries.
      de: Noch {attemptsLeft} Versuche.
    details:
      total: Money
      lines: list<Line>
      labels: map<string>
      accepted: list<Network>
      card: Card
      attemptsLeft: integer
      email: { type: string, optional: true, sensitive: true }
  CARD_EXPIRED:
    category: FailedPrecondition
    message: The card has expired.
  LEDGER_DOWN:
    category: Unavailable
    message: The ledger does not answer.
sets:
  CheckoutError: [LINES_DECLINED, CARD_EXPIRED]
  OutageError:
    description: Worth another try.
    errors: [LEDGER_DOWN]
