domain: german
description: A service whose default language is not English.
locale: de
errors:
  LOCKED:
    category: Conflict
    message:
      de: Das Konto ist gesperrt.
      en: The account is locked.
