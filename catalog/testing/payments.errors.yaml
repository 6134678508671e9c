domain: payments
description: Charges and refunds.
types:
  Money:
    description: An amount in one currency.
    fields:
      amount: { type: decimal, description: In the currency's main unit. }
      currency: string
  Line:
    fields: { sku: string, quantity: integer, price: Money? }
  Network:
    description: Who runs the card's network.
    enum: [visa, amex]
  Card:
    fields:
      network: Network
      holder: { type: string, sensitive: true }
errors:
  LINES_DECLINED:
    category: FailedPrecondition
    status: 402
    message: Items for {total.amount} {total.currency} were declined.
    hint:
      en: You have {attemptsLeft} more tries.
      de: Sie haben noch {attemptsLeft} Versuche.
    details:
      total: Money
      lines: list<Line>
      labels: map<string>
      accepted: list<Network>
      attemptsLeft: integer
      holder: { type: string, sensitive: true }
  CARD_EXPIRED:
    category: FailedPrecondition
    status: 402
    message: The {card.network} card has expired.
    details:
      card: Card
      expiredAt: timestamp
  CART_NOT_FOUND:
    category: NotFound
    message: Cart {cartId} was not found.
    details:
      cartId: string
sets:
  CheckoutError: [LINES_DECLINED, CARD_EXPIRED, CART_NOT_FOUND]
  CardError:
    description: Another card may succeed.
    errors: [LINES_DECLINED, CARD_EXPIRED]
