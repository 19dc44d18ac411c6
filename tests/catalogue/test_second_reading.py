"""The ratings against a second, independent model transcription of the same pages, kept in expected/."""

from pathlib import Path

import pytest

import couplewise
from couplewise.folders import yaml_files
from couplewise.kb.catalogue import placeholders
from couplewise.yamlfile import YamlFile


@pytest.mark.parametrize("path", yaml_files(Path(__file__).parent / "expected"), ids=lambda path: path.stem)
def test_ratings_match_the_second_reading(path):
    tables = YamlFile(path).data
    assert tables
    for table in tables:
        for cells in table["rows"]:
            row = dict(zip(table["columns"], cells, strict=True))
            expected = {name: value for name, value in row.items() if name not in placeholders(table["fits"])}
            assert expected
            for item in couplewise.catalogue(table["fits"].format(**row)):
                assert {name: getattr(item, name) for name in expected} == expected, item.designation
