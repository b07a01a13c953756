"""Draws docs/screen.svg from the real screen, part of the way through the demo: python -m docs.picture"""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from medcomm.tui.demo import demo_screen
from tests.tui.scribe import at_screen

# The demo's read-back of this patient's tag is wrong.
LAST_PATIENT = 2


async def draw():
    async with at_screen(lambda: demo_screen(speed=1.5), size=(124, 32)) as scribe:
        state = scribe.state
        while not state.summary.disputes:
            await scribe.until(lambda: state.summary.queue or state.pipeline.finished)
            assert not state.pipeline.finished, "The wrong read-back was not noticed."
            if state.row and state.row.kind == "patient" and state.row.position == LAST_PATIENT:
                await asyncio.sleep(0.05)
            elif state.cell.proposal:
                await scribe.settle()
            else:
                await scribe.press("x", "enter")
        await scribe.press("j")
        await scribe.pilot.pause(0.3)
        picture = scribe.app.export_screenshot(title="medcomm demo").replace("<svg ", '<svg xml:space="preserve" ', 1)
        # Without the links to web fonts, so that looking at the picture fetches nothing.
        return re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["MEDCOMM_HOME"] = folder
        Path(__file__).with_name("screen.svg").write_text(asyncio.run(draw()), encoding="utf-8")
