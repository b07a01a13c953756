"""Weights in parts."""

import pytest

from medcomm.errors import MedcommError
from medcomm.speech import weight_files
from medcomm.speech.models import check_model, write_checksums
from medcomm.speech.weight_files import open_weights, write_weights


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(weight_files, "_LARGEST_FILE", 10)
    for name in ("config.json", "tokenizer.json", "vocabulary.txt"):
        (tmp_path / name).write_text("{}")
    return tmp_path


def test_weights_of_any_size_come_back_whole_and_leave_no_older_part_behind(folder):
    for size, count in ((25, 3), (11, 2), (10, 1), (20, 2)):
        write_weights(folder, bytes(range(size)))
        sizes = [path.stat().st_size for path in folder.glob("*.bin")]
        assert (len(sizes), max(sizes) <= 10) == (count, True)
        with open_weights(folder) as file:
            assert file.read() == bytes(range(size))


@pytest.mark.parametrize("part", ["model-1-of-3.bin", "model-3-of-3.bin"])
def test_a_missing_or_changed_part_is_named(folder, part):
    write_weights(folder, bytes(25))
    write_checksums(folder)
    check_model(folder)
    (folder / part).write_bytes(b"other")
    with pytest.raises(MedcommError, match=f"{part} does not match"):
        check_model(folder)
    (folder / part).unlink()
    with pytest.raises(MedcommError, match=f"lacks {part}"):
        check_model(folder)
