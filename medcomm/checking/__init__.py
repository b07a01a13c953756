"""Scoring a speech model on a station's own records, against what the scribe confirmed."""
