"""Matching, chaining and the raw trace. Knows nothing about couplings."""
