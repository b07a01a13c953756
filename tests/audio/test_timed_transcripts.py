"""Transcripts as transcription programs and meetings save them."""

import json
from datetime import UTC, datetime, timedelta

import pytest

import medcomm
from medcomm.errors import MedcommError
from tests.audio.sounds import read

START = datetime(2025, 6, 30, 14, 32, tzinfo=UTC)
TURNS = [
    (70.5, 75.25, "Tag 4721, 34 year old male, immediate."),
    (82.0, 84.5, "Send him to Los Robles."),
    (1042.0, 1047.75, "Tag 4721 is leaving with Medic 481, ETA 12 minutes."),
]
GUID = "0b9f31aa-5208-4c1d-8e21-77aa01c0d9e4"


def clock(seconds, point="."):
    return f"{int(seconds // 3600):02}:{int(seconds // 60 % 60):02}:{seconds % 60:06.3f}".replace(".", point)


def each_turn(template, between="\n"):
    return between.join(
        template.format(
            n=number,
            a=start,
            b=end,
            ms=(round(start * 1000), round(end * 1000)),
            vtt=(clock(start), clock(end)),
            srt=(clock(start, ","), clock(end, ",")),
            short=(clock(start)[3:], clock(end)[3:]),
            text=text,
            wrapped=text.replace("Medic ", "Medic\n").replace("old ", "old\n"),
        )
        for number, (start, end, text) in enumerate(TURNS, start=1)
    )


SRT = each_turn("{n}\n{srt[0]} --> {srt[1]}\n{wrapped}\n")
TEAMS = "WEBVTT\n\n" + each_turn(GUID + "/{n}-0\n{vtt[0]} --> {vtt[1]}\n<v Medic 4817>{wrapped}</v>\n")
FORMS = {
    "faster-whisper.txt": each_turn("[{a:.2f}s -> {b:.2f}s]  {text}"),
    "no-unit.txt": each_turn("[{a} - {b}] {text}"),
    "no-brackets.txt": each_turn("{a:.2f}s --> {b:.2f}s: {text}"),
    "milliseconds.txt": each_turn("[{ms[0]}ms → {ms[1]}ms] {text}"),
    "speaker-after.txt": each_turn("[{a:.2f}s -> {b:.2f}s] SPEAKER_0{n}: {text}"),
    "speaker-before.txt": each_turn("SPEAKER_0{n} [{a:.2f}s -> {b:.2f}s]: {text}"),
    "stamp-above.txt": each_turn("[{a:.2f}s -> {b:.2f}s]\n{text}"),
    "audacity.txt": each_turn("{a:.6f}\t{b:.6f}\t{text}"),
    "whisper.txt": each_turn("[{short[0]} --> {short[1]}] {text}"),
    "whisper-cpp.txt": each_turn("[{vtt[0]} --> {vtt[1]}]   {text}"),
    "plain.srt": SRT,
    "srt.txt": SRT,
    "double-spaced.srt": SRT.replace("\n", "\n\n"),
    "no-blank-lines.srt": SRT.replace("\n\n", "\n"),
    "cut-at-a-number.srt": SRT + "\n4",
    "cut-in-a-timing.srt": SRT + "\n4\n00:17:30,250 --",
    "styled.srt": each_turn(
        '{n}\n{srt[0]} --> {srt[1]} X1:1040\n{{\\an8}}<font color="#ff1234"><i>{text}</i></font>\n'
    ),
    "whisperx.srt": each_turn("{n}\n{srt[0]} --> {srt[1]}\n[SPEAKER_00]: {wrapped}\n"),
    "teams.vtt": TEAMS,
    "teams.txt": TEAMS,
    "teams-no-blank-lines.vtt": TEAMS.replace("\n\n", "\n"),
    "teams-cut-short.vtt": f"{TEAMS}\n{GUID[:13]}",
    "teams-no-header.txt": TEAMS.removeprefix("WEBVTT\n\n"),
    "zoom.vtt": "WEBVTT\n\n" + each_turn("{n}\n{vtt[0]} --> {vtt[1]}\nDana Minor (VCFD {n}): {text}\n"),
    "caller.vtt": "WEBVTT\n\n" + each_turn("{n}\n{vtt[0]} --> {vtt[1]}\n+1 805 555 010{n}: {text}\n"),
    "notes.vtt": "WEBVTT - call 2207\nKind: captions\n\nSTYLE\n::cue { color: #123456 }\n\n"
    + each_turn("NOTE tag 9999\nconfidence 0.8712\n\nscene {n} of 3\n{short[0]} --> {short[1]} align:start\n{text}\n"),
    "youtube.sbv": each_turn("{vtt[0]},{vtt[1]}\n{wrapped}\n"),
    "whisper.tsv": "start\tend\ttext\n" + each_turn("{ms[0]}\t{ms[1]}\t{text}"),
    "whisper-cpp.csv": "start,end,speaker,text\n" + each_turn('{ms[0]},{ms[1]},{n},"{text}"'),
    "resaved.csv": "Text; Start; End\n" + each_turn("{text};{ms[0]}.0;{ms[1]}.0"),
    "seconds.csv": "start,end,text\n" + each_turn("{a},{b},{text}"),
    "whisper.json": json.dumps({"segments": [{"start": a, "end": b, "text": f" {text}"} for a, b, text in TURNS]}),
    "whisper-cpp.json": json.dumps(
        {"transcription": [{"offsets": {"from": a * 1000, "to": b * 1000}, "text": text} for a, b, text in TURNS]}
    ),
}


@pytest.fixture
def saved(tmp_path):
    def save(text, name="call.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


def texts(path):
    return [each.text for each in read(path)[0]]


@pytest.mark.parametrize("name", FORMS)
def test_each_form_gives_the_same_words_and_times(saved, name):
    transmissions, notices = read(saved(FORMS[name], name), start=START)
    assert [(each.start, each.end, each.text) for each in transmissions] == TURNS and notices == []
    assert [each.at - START for each in transmissions] == [timedelta(seconds=start) for start, _, _ in TURNS]


def test_subtitles_give_the_patients_of_plain_text(saved):
    (plain,) = medcomm.extract(str(saved(each_turn("{text}"))))["patients"]
    assert medcomm.extract(str(saved(TEAMS, "call.vtt")))["patients"] == [plain]
    assert plain["unit"]["value"] == "MED481"


@pytest.mark.parametrize(
    "line",
    ["[1042.00s -> 1047.36s] Copy.", "[1042s -> 1047s] Copy.", "[1042.5s] Copy.", "Copy. [1042.00s -> 1047.36s]"],
)
def test_a_single_stamp_is_not_speech(saved, line):
    assert texts(saved(line)) == ["Copy."]


@pytest.mark.parametrize(
    "lines",
    [
        ["30s - 40s, male, delayed.", "20s to 30s, female."],
        ["3615 - 3628 are both delayed.", "3615 -> Los Robles.", "[3615 - 3628] Copy.", "(3615) Copy."],
        ["2.1, male.", "2.3 for the other one.", "101.3 temperature."],
        ["2.1 - 2.3, I am not sure.", "Copy.", "Go on."],
        ["When did they leave?", "14:32 -> 14:35", "Copy.", "Go on."],
    ],
)
def test_spoken_numbers_are_not_seconds(saved, lines):
    assert texts(saved("\n".join(lines))) == lines


def cues(*bodies, gap=0):
    return "WEBVTT\n\n" + "".join(
        f"{clock(index * (2 + gap))} --> {clock(index * (2 + gap) + 2)}\n{body}\n\n"
        for index, body in enumerate(bodies)
    )


@pytest.mark.parametrize(
    ("bodies", "expected"),
    [
        (["Say the tag again?", "4721", "Copy."], ["Say the tag again?", "4721", "Copy."]),
        (["The tag is\n4721", "Copy."], ["The tag is 4721", "Copy."]),
        (["- How old?\n- 34."], ["How old?", "34."]),
        (["<v A>How old?</v> <v B>34.</v>"], ["How old?", "34."]),
        (["BASE: How old?\nFIELD: 34."], ["How old?", "34."]),
        (["<v A>VCMC: two beds.", "<v A>VCMC: three beds."], ["VCMC: two beds.", "VCMC: three beds."]),
        (["GCS &lt;8 &amp; BP <90, sat >94."], ["GCS <8 & BP <90, sat >94."]),
        (["", "NOTE that he is diabetic."], ["NOTE that he is diabetic."]),
    ],
)
def test_what_a_cue_says_is_kept(saved, bodies, expected):
    assert texts(saved(cues(*bodies, gap=1))) == expected


def test_a_sentence_broken_between_cues_is_joined_unless_the_speaker_changes_or_pauses(saved):
    assert texts(saved(cues("Leaving with Medic", "481.", "Copy."))) == ["Leaving with Medic 481.", "Copy."]
    assert texts(saved(cues("<v A>Tag 47", "<v B>21 beds."))) == ["Tag 47", "21 beds."]
    assert texts(saved(cues("Tag 47", "21 beds.", gap=1))) == ["Tag 47", "21 beds."]
    assert texts(saved(cues("tag 4721", "copy"))) == ["tag 4721", "copy"]


def test_captions_that_scroll_or_light_up_say_each_thing_once(saved):
    scrolling = cues("tag<00:00:01.000><c> 4721</c>", "tag 4721", "tag 4721\nmale<00:00:05.000><c> delayed</c>")
    assert texts(saved(scrolling)) == ["tag 4721", "male delayed"]
    assert texts(saved(cues("<u>Tag</u> 4721.", "Tag <u>4721.</u>"))) == ["Tag 4721."]
    assert texts(saved(cues("Copy.", "Copy."))) == ["Copy.", "Copy."]


def test_a_mistyped_timing_is_not_speech(saved):
    assert texts(saved(SRT.replace("00:01:22,000", "00:01:2z,000"))) == [text for _, _, text in TURNS]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.vtt", "WEBVTT\n\n", "holds no speech"),
        ("a.json", '{"start_time": 1751293920}', "For a call, give its folder"),
        ("a.txt", '{"segments": [{"start": 1042,', "not whole JSON"),
        ("a.csv", "tag,age\n4721,34", "start, end and text"),
        ("a.tsv", "start\tend\ttext\nTag 4721.", "Line 2 .* start and end times"),
    ],
)
def test_other_files_are_refused_with_the_reason(saved, name, text, message):
    with pytest.raises(MedcommError, match=message):
        read(saved(text, name))
