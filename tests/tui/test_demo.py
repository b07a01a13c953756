"""The demo's clock and its tips."""

from medcomm.audio.inputs import InputOptions, open_source
from medcomm.folders import bundled
from medcomm.pipeline import Pipeline
from medcomm.storage import open_incident
from medcomm.tui.demo import DemoScreen, demo_screen
from tests.tui.scribe import REPORT, at_screen


def test_the_clock_reads_the_spoken_time_when_it_is_spoken():
    pipeline = demo_screen(speed=1000).pipeline
    script = open_source(str(bundled("samples/demo.txt")), InputOptions()).read()
    with pipeline.incident as incident:
        clocks = [(f"{each.at:%H:%M}", f"{incident.log.clock():%H:%M}") for each in pipeline.source.read()]
    [when] = [clock for clock, line in zip(clocks, script, strict=True) if "fourteen twenty-eight" in line.text]
    assert when == ("14:28", "14:28")


async def test_the_tips_follow_what_the_scribe_meets():
    pipeline = Pipeline(open_incident(None, drill=True))
    pipeline._load_parser = lambda: None
    async with at_screen(lambda: DemoScreen(pipeline)) as scribe:
        await scribe.hear(**REPORT)
        await scribe.sees("Tip: Check the value")
        await scribe.hear("p2", age="20", gender="F", tag={"value": "1111", "doubtful": True})
        await scribe.press(*["enter"] * 7)
        await scribe.sees("Tip: This is in doubt")
        await scribe.settle()
        await scribe.hear("p3", age="30")
        await scribe.sees("r replays those words")
