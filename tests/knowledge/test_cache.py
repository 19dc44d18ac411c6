import pytest

from couplewise.cache import cached


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLEWISE_CACHE", str(tmp_path))
    return tmp_path


def test_the_same_content_is_built_once_and_other_content_again(folder):
    assert cached("x", "one", lambda: [1]) == [1]
    assert cached("x", "one", lambda: [2]) == [1]
    assert cached("x", "two", lambda: [2]) == [2]


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-2], lambda b: b.replace(b"[325]", b"[925]")])
def test_a_damaged_file_is_built_again(folder, damage):
    cached("x", "one", lambda: [325])
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert cached("x", "one", lambda: [325]) == [325]


def test_a_folder_that_cannot_be_written_does_no_harm(folder, monkeypatch):
    (folder / "file").touch()
    monkeypatch.setenv("COUPLEWISE_CACHE", str(folder / "file" / "cache"))
    assert cached("x", "one", lambda: [1]) == [1]


def test_a_read_only_home_uses_a_spare_folder_only_while_it_is_private(folder, monkeypatch):
    (folder / "file").touch()
    monkeypatch.delenv("COUPLEWISE_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder / "file"))
    monkeypatch.setattr("tempfile.tempdir", str(folder))
    assert cached("x", "one", lambda: [1]) == [1]
    assert cached("x", "one", lambda: [2]) == [1]
    next(folder.glob("couplewise-*")).chmod(0o777)
    assert cached("x", "one", lambda: [3]) == [3]
