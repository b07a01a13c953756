"""Words that were heard and not used: seen without stopping the scribe, and taken up in two keys."""

from medcomm.incident import events as ev
from tests.tui.scribe import REPORT

QUESTION = {
    "text": "Can four seven two one go to Los Robles?",
    "set_aside": [("destination", "LRHMC", "Los Robles", "a question")],
}


def styles_of(scribe, words):
    strips = scribe.app.screen._compositor.render_strips()
    return [segment.style for strip in strips for segment in strip if segment.text == words]


async def test_they_are_dimmed_with_their_reason_and_do_not_stop_the_scribe(worksheet):
    async with worksheet() as scribe:
        text = "34 M immediate 4721 step 2, and Engine 27 is here"
        await scribe.hear(text=text, set_aside=[("unit", "E27", "Engine 27", "fire traffic")], **REPORT)
        await scribe.sees("set aside “Engine 27”: fire traffic", "5 waiting")
        assert [style.italic for style in styles_of(scribe, "Engine 27")] == [True, True]
        await scribe.press(*["enter"] * 5)
        assert scribe.confirmed(0) == REPORT
        await scribe.sees("Nothing waiting", "fire traffic")


async def test_two_keys_write_one_for_the_patient_named_with_it_after_showing_both(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721")
        await scribe.add("2222")
        await scribe.hear(**QUESTION)
        await scribe.press("g")
        await scribe.sees("[Los Robles]", "a question", "will write Dest LRHMC for row 1, tag 4721")
        assert scribe.confirmed(0) == {"tag": "4721"}
        await scribe.press("enter")
        assert scribe.sheet.entries[-1].event == ev.Edited(scribe.sheet.patients[0].id, "destination", "LRHMC")


async def test_an_arrow_gives_it_to_another_patient_and_what_it_replaces_is_named(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721")
        await scribe.add("2222", "", "", "", "", "", "vcmc")
        await scribe.hear(**QUESTION)
        await scribe.press("g", "right")
        await scribe.sees("for row 2, tag 2222, in place of VCMC")
        await scribe.press("enter")
        assert [row.confirmed("destination") for row in scribe.sheet.patients] == [None, "LRHMC"]


async def test_a_whole_report_that_was_set_aside_becomes_one_new_patient_at_two_keys_a_field(worksheet):
    async with worksheet() as scribe:
        await scribe.add("1111")
        words = [("age", "34", "thirty-four"), ("category", "delayed", "delayed"), ("tag", "5555", "double five 55")]
        text = "The suspect is thirty-four, delayed, tag double five 55"
        await scribe.hear(text=text, set_aside=[(*each, "police traffic") for each in words])
        await scribe.press(*["g", "enter"] * 3)
        assert [scribe.confirmed(0), scribe.confirmed(1)] == [{"tag": "1111"}, {key: value for key, value, _ in words}]


async def test_words_that_are_no_single_value_open_as_a_line_to_mend(worksheet):
    async with worksheet() as scribe:
        await scribe.press("g")
        await scribe.sees("Nothing has been set aside")
        await scribe.hear(text="Suspect is a male, 30", set_aside=[("", "", "a male, 30", "police traffic")])
        await scribe.press("g", "enter")
        await scribe.sees("Type a transmission", "> a male, 30")
        assert len(scribe.sheet.radio) == 1
