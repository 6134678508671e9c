domain: billing
docs_url: https://example.com/errors/billing
errors:
  PAYMENT_DECLINED:
    category: FailedPrecondition
    status: 402
    message:
      en: The payment of {amount} was declined.
      de: Die Zahlung über {amount} wurde abgelehnt.
      pt-BR: O pagamento de {amount} foi recusado.
    details:
      amount: int64
      at: timestamp
      tries: list<integer>
      final: boolean
    context:
      bank: string
    hint: Use another card.
  ACCOUNT_LOCKED:
    category: Forbidden
    message:
      en: Account {account} is locked.
      de: Konto {account} ist gesperrt.
      pt-BR: A conta {account} está bloqueada.
    details:
      account: integer
  LEDGER_BROKEN:
    category: DataLoss
    severity: critical
    visibility: internal
    message:
      en: The ledger is broken.
      de: Das Hauptbuch ist beschädigt.
  CARD_LIMIT_REACHED:
    category: TooManyRequests
    retry_after_ms: 30000
    message:
      en: The card has reached its limit.
      de: Das Limit der Karte ist erreicht.
      pt-BR: O cartão atingiu o limite.
