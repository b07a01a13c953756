"""The screen. Each widget declares its own keys in BINDINGS; the footer, help, palette and quick card read those."""

import os

# A key's result can take two frames, and at Textual's usual 60 a second that is most of the time allowed for it.
# Frames are drawn only when something has changed.
os.environ.setdefault("TEXTUAL_FPS", "240")
