"""Imports run one way: `read`, `write`, `foreign`, `model`, `values`."""
