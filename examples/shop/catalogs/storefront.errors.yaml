# yaml-language-server: $schema=../../../schema/catalog.schema.json
domain: storefront
description: What shoppers' browsers and apps are told.
docs_url: https://shop.example.com/errors/storefront
errors:
  ITEM_UNAVAILABLE:
    category: Conflict
    message:
      en: We have only {available} of {sku} left.
      de: Von {sku} haben wir nur noch {available} Stück.
      ja: "{sku} の在庫は残り {available} 点です。"
    details:
      sku: string
      available: integer
    hint: Lower the quantity, and check out again.
  SESSION_EXPIRED:
    category: Unauthorized
    message:
      en: Your session has expired.
      de: Ihre Sitzung ist abgelaufen.
      ja: セッションの有効期限が切れました。
    hint: Sign in again. Your cart is kept.
  COUPONS_NOT_COMBINABLE:
    category: BadRequest
    message:
      en: The coupons {coupons} cannot be used together.
      de: Die Gutscheine {coupons} lassen sich nicht kombinieren.
      ja: クーポン {coupons} は併用できません。
    details:
      coupons: list<string>
  TOO_MANY_CHECKOUTS:
    category: TooManyRequests
    retry_after_ms: 30000
    message:
      en: Please wait a moment before you check out again.
      de: Bitte warten Sie kurz, bevor Sie erneut bestellen.
      ja: しばらく待ってから、もう一度お試しください。
