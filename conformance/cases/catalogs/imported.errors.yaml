domain: imported
description: An error as `errwire import` declares one of Conjure.
errors:
  Shop:SeatTaken:
    name: SeatTakenError
    category: Conflict
    message: Row {row} is taken.
    details: { row: integer }
