"""Loads explain/, and tells a finished result in words. It decides nothing."""
