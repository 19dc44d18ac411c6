import pytest

import couplewise


@pytest.mark.parametrize(
    ("code", "designation"),
    [
        ("EVOLASTIC® 48 E2H S 1.0 Ø52 1.0 Ø52", "EVOLASTIC 48 E2H SN"),
        ("EVOLASTIC® 48 DFH 140 S 8 1.0 Ø52", "EVOLASTIC 48 DFH SN"),
        ("BoWex® 65 HEW Compact T50 d1 Ø40 d2 Ø65", "BoWex HEW Compact 65 HEW1 T50"),
        ('BoWex® 48 FLE-PA 7 1/2" P663301 SAE-4 B-2L', "BoWex 48 FLE-PA"),
        ("BoWex-ELASTIC® 42 HE1 T40 8 70 U", "BoWex-ELASTIC 42 HE1 T40"),
        ('BoWex-ELASTIC® 125 HE3 T40 14" 186 U', "BoWex-ELASTIC 125 HE3 T40"),
        ("SINULASTIC® 53 ALC M 14 1.3 DIN 5480 - 60x2x28", "SINULASTIC 53 ALC MN"),
        ("SINULASTIC® 53 T M 14 1.0 Ø75", "SINULASTIC 53 T MN"),
        ("MINEX® SA 60/8 NdFeB di Ø20 mm da Ø24 mm", "MINEX-S SA 60/8 stainless NdFeB"),
        ("MINEX® SB 75/10 NdFeB di Ø20 mm da Ø24 mm Hastelloy", "MINEX-S SB 75/10 Hastelloy NdFeB"),
        (
            "MINEX® SB 135/20 NdFeB di Ø20 mm da Ø24 mm Oxide ceramics ZrO2MgO",
            "MINEX-S SB 135/20 ceramic NdFeB",
        ),
        ("MINEX® HB 60/16 di Ø18 mm da Ø20 mm", "MINEX-H HB 60/16"),
    ],
)
def test_an_ordering_example_names_its_product_first(code, designation):
    assert couplewise.catalogue(code)[0].designation == designation
