domain: payments
description: Records, maps, decimals, sets, hints with placeholders, and sensitive details.
types:
  Money:
    description: An amount in one currency.
    fields: { amount: decimal, currency: string }
  Line:
    fields: { sku: string, quantity: integer, price: Money? }
  Network:
    enum: [visa, amex]
  Mixed:
    description: Each scalar type inside a record.
    fields:
      flag: boolean?
      ratio: number?
      id: int64?
      at: timestamp?
      extra: json?
      network: Network?
      tags: list<string>?
      counts: map<integer>?
  Note:
    fields: { body: json }
  Keywords:
    fields: { class: string, from: string, type: string, constructor: string?, __proto__: string? }
  Card:
    fields:
      network: Network
      number: { type: string, sensitive: true }
  Wallet:
    fields: { label: string, cards: list<Card> }
errors:
  A_DECIMAL:
    category: BadRequest
    message: "<{value}>"
    details: { value: decimal }
  A_RECORD:
    category: BadRequest
    message: "<{value.amount} {value.currency}>"
    details: { value: Money }
  A_LINE:
    category: BadRequest
    message: "<{value.price.amount}|{value.price}>"
    details: { value: Line? }
  A_NAMED_ENUM:
    category: BadRequest
    message: "<{value}>"
    details: { value: Network }
  A_MAP:
    category: BadRequest
    message: "<{value}>"
    details: { value: map<string> }
  MIXED:
    category: BadRequest
    message: "<{value.id}|{value.at}|{value.tags}>"
    details: { value: Mixed }
  NESTED:
    category: BadRequest
    message: Nested.
    details:
      lines: list<Line>?
      prices: map<Money>?
      ids: map<int64>?
      networks: list<Network>?
      grid: list<list<decimal>>?
      groups: map<list<Money>>?
      tables: list<map<map<timestamp>>>?
      anything: map<json>?
      note: Note?
      keywords: Keywords?
    context:
      cost: Money?
  TRY_AGAIN:
    category: FailedPrecondition
    message:
      en: Declined.
      de: Abgelehnt.
    hint:
      en: You have {attemptsLeft} more tries for {total.amount}.
      de: Noch {attemptsLeft} Versuche für {total.amount}.
      fr: Encore {attemptsLeft} essais pour {total.amount}.
    details: { attemptsLeft: integer, total: Money? }
  BRACES_IN_HINT:
    category: BadRequest
    message: Wrong body.
    hint: 'Send { "id": {id} } to /orders/{orderId}.'
    details: { id: integer }
  BARE_HINT:
    category: BadRequest
    message: Refused.
    hint: "{advice}"
    details: { advice: string? }
  HOLDER_REFUSED:
    category: Forbidden
    message: Order {orderId} was refused.
    details:
      orderId: string
      holder: { type: string, sensitive: true }
    aliases: [NAME_REFUSED]
  CARDS_REFUSED:
    category: Forbidden
    message: The cards were refused.
    details:
      card: Card?
      wallets: map<Wallet>?
      balance: { type: Money?, sensitive: true }
      spare: { type: Card?, sensitive: true }
  VAULT_BROKEN:
    category: Internal
    visibility: internal
    message: The vault is broken.
    details:
      token: { type: string, sensitive: true }
sets:
  RefusalError: [HOLDER_REFUSED, CARDS_REFUSED]
