"""The two-mass model. Nothing here imports from the rest of the package, so any layer may use it."""
