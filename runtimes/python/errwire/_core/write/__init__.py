"""From an error to its description, its JSON and its printed form."""
