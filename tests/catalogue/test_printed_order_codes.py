import pytest

import couplewise


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("ROTEX® GS 24 98 ShA-GS d 20 2.5 - Ø24 1.0 - Ø20", ("standard", "24", "98 ShA")),
        ("ROTEX® GS 38 Compact 98 ShA-GS d 28 2.8 - Ø28 2.8 - Ø45", ("Compact", "38", "98 ShA")),
        ("ROTEX® GS 24 98 ShA-GS d 20 6.0 light - Ø24 6.0 light - Ø20", ("6.0 light", "24", "98 ShA")),
        ("ROTEX® GS 24 98 ShA-GS d 20 6.0 steel - Ø24 6.0 steel - Ø20", ("6.0 steel", "24", "98 ShA")),
        ("ROTEX® GS P 24 98 ShA-GS 6.0 - Ø25 6.0 - Ø25", ("P", "24", "98 ShA")),
        ("ROTEX® GS 24 HP 98 ShA-GS d1 6.0 - Ø25 d2 6.0 - Ø25", ("HP", "24", "98 ShA")),
        ("ROTEX® GS P ETP® 24 98 ShA-GS d 20 Ø24 Ø20", ("P ETP", "24", "98 ShA")),
        ("ROTEX® GS 24 98 ShA-GS d 20 9.0 - Ø24 2.5 - Ø20", ("expansion hub", "24", "98 ShA")),
        ("ROTEX® GS 38 A-H 98 ShA-GS 7.8 - Ø38 7.9 - Ø30", ("A-H", "38", "98 ShA")),
        ("ROTEX® GS 24 DKM 98 ShA-GS d 25 1.0 - Ø25 2.5 - Ø25", ("DKM", "24", "98 ShA")),
        ("ROTEX® GS 24 ZR3 1200 mm 98 ShA-GS 7.5 - Ø24 7.5 - Ø24", ("ZR3", "24", "98 ShA")),
        ("ROTEX GS 64 Shore D 24 DKM", ("DKM", "24", "64 ShD")),
    ],
)
def test_an_ordering_example_names_one_product(code, expected):
    items = [item.to_dict() for item in couplewise.catalogue(code)]
    assert [(item["type"], item["size"], item["element"]) for item in items] == [expected]
