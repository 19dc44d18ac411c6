"""Tab completion, asked for as the shells' scripts ask."""

import sys

import pytest

from couplewise.cli import main


@pytest.fixture
def complete(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "spindle.yaml").touch()

    def completing(shell, *words):
        monkeypatch.setattr(sys, "argv", ["couplewise"])
        monkeypatch.setenv("_COUPLEWISE_COMPLETE", f"complete_{shell}")
        monkeypatch.setenv("COMP_WORDS", "\n".join(["couplewise", *words]))
        monkeypatch.setenv("COMP_CWORD", str(len(words)))
        monkeypatch.setenv("_TYPER_COMPLETE_ARGS", " ".join(["couplewise", *words]))
        with pytest.raises(SystemExit):
            main()
        return capsys.readouterr().out

    return completing


@pytest.mark.parametrize(
    ("words", "offered"),
    [
        (["sel"], ["select"]),
        (["select", "--for", "c"], ["customer"]),
        (["select", "atex_"], ["atex_zone=", "atex_zone=VALUE"]),
        (["select", "shock", "="], ["moderate", "medium", "heavy"]),
        (["select", "shock", "=", "h"], ["heavy"]),
        (["select", "standards", "=", "API"], ["API_610", "API_671"]),
        (["select", "only", "=", "POLY"], ["POLY", "POLY-NORM"]),
        (["select", "spi"], []),  # left to the shell, which finds the file
        (["why", "spindle.yaml", "RO"], ["ROFLEX", "ROTEX"]),
        (["catalogue", "GEA"], ["GEARex"]),
        (["rules", "din740.rated_torq"], ["din740.rated_torque"]),
    ],
)
def test_bash(complete, words, offered):
    assert complete("bash", *words).split() == offered


def test_zsh_keeps_key_and_value_in_one_word(complete):
    assert '(("shock=heavy"))' in complete("zsh", "select", "shock=h")
