"""The screen. Each widget declares its own keys in BINDINGS; the footer, help, palette and quick card read those."""
