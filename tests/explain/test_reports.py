"""What each reader is shown, in each format."""

import functools
import html
import re
from html.parser import HTMLParser

import pytest
from casebook import example
from markdown_it import MarkdownIt

import couplewise
from couplewise.explain.render import READERS, report_of
from couplewise.explain.screen import Screen

COMPRESSOR = example("screw-compressor")
DRIVES = {
    "compressor": COMPRESSOR,
    "ball screw": example("ball-screw"),
    "bare": {"power": 160, "speed": 1485},
    "zone 1": {"power": 55, "speed": 2950, "atex_zone": 1, "motor_frame": "IEC 250M", "load_shaft": 48},
    "nothing fits": {"power": 400, "speed": 2980, "temperature": 150, "require": "damping, backlash_free"},
    "limiter": {
        "product": "torque_limiter",
        "torque": 100,
        "speed": 900,
        "driver_shaft": 28,
        "load_shaft": 28,
    },
    "clamping set": {"product": "clamping_set", "torque": 1000, "driver_shaft": 50},
    "sensor": {"product": "torque_sensor", "torque": 100},
}
TEXT_FORMATS = ("text", "md", "html")
ODD_TEXT = "<script>alert(1)</script> {{7*7}} [bold]x[/bold] *a* _b_ `c` [d](e) | & #"


@functools.cache
def selected(name, lang="en"):
    return couplewise.select(DRIVES[name], lang=lang)


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.attributes, self.parts = set(), set(), []
        self.feed(re.sub(r"(?s)<style>.*?</style>", "", source))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.parts.append(data)


def as_read(result, format="text", reader=None, **options):
    """What a reader sees once the format has been displayed."""
    text = couplewise.render(result, format, reader, **options)
    if format == "md":
        text = MarkdownIt().enable("table").render(text)
    return " ".join((text if format == "text" else "".join(Page(text).parts)).split())


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("name", DRIVES)
def test_select_fits_a_screen_piped_or_wrapped(name, lang):
    result = selected(name, lang)
    assert len(couplewise.render(result).splitlines()) <= 60
    wrapped = couplewise.render(result, screen=Screen(99)).splitlines()
    assert len(wrapped) <= 60
    assert max(map(len, wrapped)) <= 99


def test_select_names_every_family_once_judged():
    result, text = selected("compressor"), as_read(selected("compressor"))
    families = {c.family for c in result.candidates} | {withheld.family for withheld in result.withheld}
    assert len(families) == 23
    assert [family for family in families if family not in text] == []
    assert "✓ ROTEX 90 standard GJL 92 ShA T-PUR: suitable" in text
    assert "Tightest margin Peak torque: T_Kmax ≥ T_S · S_Z · S_t" in text


@pytest.mark.parametrize("reader", [None, *READERS])
@pytest.mark.parametrize("format", TEXT_FORMATS)
def test_every_report_shows_what_a_reader_must_not_miss(format, reader):
    drive = {"power": "200 hp", "speed": 1780, "application": "wibbler", "only": "ROTEX"}
    text = as_read(couplewise.select(drive), format, reader)
    assert "149.14 kW" in text and "“200 hp”" in text  # 200 · 0.7457
    assert "“wibbler” is not a known machine" in text
    assert re.search("Not checked:? shaft gap, driver bore, load bore, misalignment", text)
    assert "+30 °C" in text and re.search("[Aa]ssum", text)
    assert re.search("joint.* to verify", text)
    assert "not affiliated with KTR" in text


@pytest.mark.parametrize("reader", [None, *READERS])
def test_a_repaired_figure_comes_with_its_reason(reader):
    result = selected("ball screw")
    figure = next(figure for figure in result.recommended.repaired if figure.errata)
    text = as_read(result, reader=reader)
    assert (figure.errata[0].reason in text) == (reader != "customer")  # the reply only names it
    assert f"p. {figure.source.page}, inferred" in text


@pytest.mark.parametrize("reader", [None, *READERS])
def test_a_passed_approval_comes_with_its_sentence_and_the_call_to_check_it(reader):
    result = selected("zone 1")
    approval = next(c for c in result.recommended.checks if c.check == "atex" and c.status == "pass")
    text = as_read(result, reader=reader)
    assert result.narrator.told(approval).sentence in text
    assert "certificate itself" in text


@pytest.mark.parametrize("name", DRIVES)
def test_german_reports_leave_no_placeholder_and_no_decimal_point_in_a_working(name):
    result = selected(name, "de")
    for reader in READERS:
        assert not re.search(r"\{\{|\bNone\b|\d\.\d+ (Nm|mm|kW|°C)", as_read(result, "html", reader))


def test_the_customer_gets_no_formula_and_the_auditor_every_rule():
    result = selected("compressor")
    letter, audit = (as_read(result, reader=reader) for reader in ("customer", "auditor"))
    assert result.recommended.order_code in letter
    assert "T_K" not in letter and "✓" not in letter
    applied = {check.rule for check in result.recommended.checks}
    applied |= {f.rule.id for f in result.recommended.facts.values() if f.rule and f.value is not None}
    assert [rule for rule in applied if rule not in audit] == []
    assert result.digest in audit
    assert "p. 16, printed" in audit


def test_why_says_what_would_mend_a_rejection():
    result = couplewise.why(COMPRESSOR, "ROTEX 75 standard GJL 92 ShA T-PUR")
    text, advice = as_read(result), result.to_dict()["advice"]
    # 1280 Nm / 930 Nm = 1.376, and S_t is 1.3 up to +60 °C
    assert "temperature up to +60 °C (now +70 °C): passes the check “Rated torque”" in text
    assert "Another size: ROTEX 90 standard GJL 92 ShA T-PUR is suitable." in text
    assert "ROTEX 38 to 75 with 92 ShA T-PUR Rated torque too low: at most 1280 Nm" in text
    assert all(part["text"] in text for part in advice["variants"] + advice["limits"])


def test_a_customer_is_told_when_only_some_versions_of_a_designation_suit():
    letter = as_read(couplewise.why(COMPRESSOR, "ROTEX 75 standard GJL"), reader="customer")
    assert "98 ShA T-PUR suits your drive" in letter
    # With PUR, S_t is 1.55 at +70 °C: 2592.8 Nm · 1.55 = 4018.8 Nm, above the 3840 Nm of size 75
    assert "every version of that name. Take ROTEX 75 standard GJL 98 ShA PUR: Too weak" in letter


def test_why_shows_one_working_unless_asked_for_all():
    result = couplewise.why(COMPRESSOR, "ROTEX 75 standard")
    count = len(result.candidates)
    assert count > 2
    assert as_read(result).count("T_KN ≥") == 1
    assert as_read(result, every=True).count("T_KN ≥") == count
    assert all(candidate.designation in as_read(result) for candidate in result.candidates)


@pytest.mark.parametrize("reader", [None, *READERS])
def test_when_nothing_fits_the_conflict_is_named(reader):
    text = as_read(selected("nothing fits"), reader=reader)
    assert "Nothing in the catalogue fits" in text
    assert "Highest ambient temperature: +150 °C." in text
    assert "Required properties: damping. Without this, " in text


def test_an_input_that_leaves_no_candidate_is_told_so():
    result = couplewise.select({"torque": 100, "only": "POLY", "exclude": "POLY"})
    for reader in (None, *READERS):
        assert "Nothing in the catalogue fits" in as_read(result, reader=reader)


def test_no_headroom_is_claimed_for_a_torque_that_nobody_checked():
    result = couplewise.select({"product": "joint", "torque": 10, "speed": 500})
    assert result.recommended.verdict == "consult"
    assert "torque" not in [limit.key for limit in result.advice.headroom(result.recommended)]


def test_compare_sets_the_best_of_each_designation_side_by_side():
    result = couplewise.compare(COMPRESSOR, "ROTEX 75 standard GJL 92 ShA T-PUR", "ROTEX 90")
    assert [(c.size, c.verdict) for c in result.candidates] == [("90", "suitable"), ("75", "rejected")]
    text = as_read(result, "md")
    assert "Rated torque ✓ 1348.5 / 2400 Nm (56 %) ✗ 1348.5 / 1280 Nm (105 %)" in text
    assert "Outside diameter 200 mm (p. 38) 160 mm (p. 38)" in text
    assert "Fail-safe yes yes" in text
    assert result.to_dict()["candidates"][1]["figures"]["outside_diameter"]["value"] == 160


@pytest.mark.parametrize(
    ("designations", "told"), [(["ROTEX 90"], "two designations"), (["ROTEX 90", "RUFLEX 2"], "same kind")]
)
def test_compare_refuses_what_cannot_be_compared(designations, told):
    with pytest.raises(couplewise.InputError, match=told):
        couplewise.compare(COMPRESSOR, *designations)


@pytest.fixture(scope="module")
def with_odd_texts(tmp_path_factory):
    house = tmp_path_factory.mktemp("house")
    (house / "rules.yaml").write_text(
        f'- {{id: acme.odd, check: acme_paint, status: warn, source: ACME, text: "Odd\\e[31m {ODD_TEXT}"}}\n'
        "- {id: acme.slow, check: speed, require: speed <= 1000, else: consult, source: ACME 7}\n"
    )
    return couplewise.why({"name": ODD_TEXT, "torque": 100, "speed": 1450}, "ROTEX 38", rules=house)


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("format", TEXT_FORMATS)
def test_names_and_house_texts_print_as_typed(with_odd_texts, format, reader):
    text = as_read(with_odd_texts, format, reader)
    assert text.count(ODD_TEXT) >= 2
    assert "house rule acme.odd" in text
    assert "\x1b" not in text


def test_a_house_rule_without_text_shows_its_requirement_and_its_working(with_odd_texts):
    check = next(check for check in with_odd_texts.candidates[0].checks if check.rule == "acme.slow")
    assert check.text == (
        "n = 1450 rpm > 1000 rpm (45 % over). A house rule requires speed <= 1000. "
        "[house rule acme.slow, ACME 7]"
    )


def test_html_is_one_file_without_script_or_inline_style(with_odd_texts):
    source = couplewise.render(with_odd_texts, "html", "auditor")
    page = Page(source)
    assert page.tags.isdisjoint({"script", "link", "img", "iframe"})
    assert page.attributes.isdisjoint({"style", "src", "href"})
    assert {"svg", "details"} <= page.tags
    assert "url(" not in source and html.escape(ODD_TEXT) in source


def test_the_chart_sets_the_demand_between_the_sizes_that_fail_and_pass():
    chart = report_of(selected("compressor")).section("sizes").blocks[0]
    bars = {bar.size: bar for bar in chart.bars}
    assert (bars["75"].value, bars["90"].value) == ("2560", "4800")  # T_Kmax, p. 32
    assert bars["90"].top < bars["90"].demand and bars["75"].top > bars["75"].demand
    assert [bar.size for bar in chart.bars if bar.is_own] == ["90"]


def test_colour_is_only_added_on_request():
    result = selected("compressor")
    coloured = couplewise.render(result, screen=Screen(colour=True))
    assert "\x1b[" in coloured
    assert re.sub(r"\x1b\[[\d;]*m", "", coloured).split() == couplewise.render(result).split()


def test_pdf_comes_as_bytes():
    pytest.importorskip("weasyprint")
    document = couplewise.render(selected("sensor"), "pdf", "customer")
    assert document.startswith(b"%PDF-")
    assert document.rstrip().endswith(b"%%EOF")


@pytest.mark.parametrize("arguments", [("docx",), ("html", "boss")])
def test_an_unknown_format_or_reader_is_refused(arguments):
    with pytest.raises(couplewise.InputError, match=arguments[-1]):
        couplewise.render(selected("compressor"), *arguments)
