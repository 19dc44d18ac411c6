"""Loads and checks kb/: what the catalogue says."""

from couplewise.kb.catalogue import KEYS, Catalogue, Family, Field, Hub, Item, ProductType, load_catalogue

__all__ = ["KEYS", "Catalogue", "Family", "Field", "Hub", "Item", "ProductType", "load_catalogue"]
