"""The error class, its members and its causes, and what a catalog declares."""
