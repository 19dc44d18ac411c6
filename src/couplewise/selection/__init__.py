"""Runs the rules over a drive and the catalogue, ranks the candidates, and hands back a finished result."""
