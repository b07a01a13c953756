"""Trains the parser's reader on the marked-up material. models/reader/README.md has the method."""
