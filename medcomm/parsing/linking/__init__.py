"""Tying mentions to patients, and proposing their values."""
