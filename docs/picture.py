"""Draws docs/screen.svg from the real screen, on an invented incident: python -m docs.picture"""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from tests.tui.scribe import at_worksheet
from tests.tui.test_snapshots import NOW, hear_two_reports, said


async def draw():
    async with at_worksheet(size=(124, 32), clock=lambda: NOW) as scribe:
        await hear_two_reports(scribe)
        await scribe.press(*["enter"] * 5)
        read_back = said("8123", "eight one two three", doubtful=True, alternatives=("8132",), cause="disputed")
        await scribe.hear(text="Copy, immediate, tag eight one two three.", tag=read_back)
        await scribe.press("j")
        await scribe.pilot.pause(0.3)
        picture = scribe.app.export_screenshot(title="medcomm").replace("<svg ", '<svg xml:space="preserve" ', 1)
        # Without the links to web fonts, so that looking at the picture fetches nothing.
        return re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["MEDCOMM_HOME"] = folder
        Path(__file__).with_name("screen.svg").write_text(asyncio.run(draw()), encoding="utf-8")
