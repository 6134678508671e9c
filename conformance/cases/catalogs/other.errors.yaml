domain: other
description: A second service, which shares one code with the first and translates its messages.
docs_url: https://docs.example.com/errors/other
errors:
  SHARED_CODE:
    category: Forbidden
    message: The other domain has this code.
  DECLINED:
    category: FailedPrecondition
    status: 402
    message:
      en: The payment of {amount} was declined.
      de: Die Zahlung über {amount} wurde abgelehnt.
      de-CH: Die Zahlung von {amount} ist abgelehnt.
      pt-BR: O pagamento de {amount} foi recusado.
      zh-Hant: "{amount} 的付款被拒絕。"
    details:
      amount: int64
  EXPIRED:
    category: FailedPrecondition
    message:
      en: "{cards} expired at {at}."
      fr: "{{Expiré}} à {at} : {cards}{note}"
    details:
      cards: list<string>
      at: timestamp
      note: string?
