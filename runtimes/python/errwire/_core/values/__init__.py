"""Plain values in their wire form, within the limits."""
