"""Loads and checks rules/, and house rules on top of it."""

from couplewise.rules.rulebook import Plan, Rulebook, Stage, load_rulebook

__all__ = ["Plan", "Rulebook", "Stage", "load_rulebook"]
