"""Bed polls and scene counts."""
