import html
import re
from html.parser import HTMLParser
from urllib.parse import parse_qsl, urlsplit

import pytest
from fastapi.testclient import TestClient

import couplewise
from couplewise.explain.blocks import Prose, Section
from couplewise.explain.wording import load_wording
from couplewise.facts import load_vocabulary, read_drive
from couplewise.web import form, panels
from couplewise.web.app import create_app
from couplewise.web.service import Service

VOCABULARY = load_vocabulary()
MARKUP = '"></textarea><b id="mine">{{ 7 * 7 }}'
PAGES = ["/", "/?torque=1e9", "/catalogue", "/catalogue?q=POLY", "/rules?q=peak", "/replay", "/list"]


class Page(HTMLParser):
    def __init__(self, response):
        super().__init__()
        self.tags, self.drive = [], {}
        self._form = self._menu = None
        self.feed(response.text)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.append((tag, attributes))
        if tag == "form":
            self._form = attributes.get("id")
        if self._form == "drive" and tag in ("input", "select"):
            self._menu = self.drive.setdefault(attributes["name"], [])
        is_sent = {"input": attributes.get("type") != "checkbox" or "checked" in attributes}
        if self._form == "drive" and is_sent.get(tag, "selected" in attributes):
            self._menu.append(attributes["value"])

    def values(self, name, tag=None):
        return [found[name] for its_tag, found in self.tags if name in found and tag in (None, its_tag)]


def applied(client, fields):
    address = client.get("/apply", params=fields, follow_redirects=False).headers["location"]
    return dict(parse_qsl(urlsplit(address).query))


@pytest.mark.parametrize("product", VOCABULARY.keys["product"].choices)
def test_the_form_asks_for_the_facts_of_its_product(client, product):
    keys = VOCABULARY.keys.values()
    expected = {key.name for key in keys if key.settable and product in (key.products or [product])}
    assert set(Page(client.get("/", params={"product": product})).drive) == expected


def test_every_group_and_example_is_worded():
    wording = load_wording()
    assert {key.group for key in VOCABULARY.keys.values()} <= set(wording["groups"])
    assert set(wording["examples"]) <= {example.name for example in form.examples()}


@pytest.mark.parametrize("example", form.examples(), ids=lambda example: example.name)
def test_an_example_survives_the_form_in_other_units(client, example):
    shown = Page(client.get("/", params=[*example.case.pairs, ("units", "us"), ("lang", "de")]))
    sent = applied(client, shown.drive)
    assert (sent.pop("units"), sent.pop("lang")) == ("us", "de")
    file = couplewise.folders.ROOT / "facts" / "examples" / f"{example.name}.yaml"
    assert read_drive(sent, VOCABULARY).values == read_drive(file, VOCABULARY).values


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_bare_number_is_read_in_the_unit_that_its_field_shows(client, units):
    for key in VOCABULARY.keys.values():
        if key.kind == "number" and key.unit:
            shown = VOCABULARY.to_us(1, key.unit)[1] if units == "us" else key.unit
            number = next(n for n in (2, 0.5, 50) if (key.minimum or 0) <= n <= (key.maximum or n))
            text = applied(client, {key.name: number, "units": units})[key.name]
            read = couplewise.facts.read_value(key, text, VOCABULARY).value
            assert read == pytest.approx(key.quantity.units[shown].to_base(number)), key.name


def test_a_range_takes_the_shown_unit_and_empty_fields_leave_the_address(client):
    sent = applied(client, {"torque": "100", "temperature": "-4 - 140", "power": "", "units": "us"})
    assert sent == {"torque": "100 lb-in", "temperature": "-4 - 140 °F", "units": "us"}


def test_switching_units_never_changes_the_drive(client):
    page = Page(client.get("/?power=160&speed=1485&units=us"))
    assert page.drive["power"] == ["160 kW"]
    assert applied(client, page.drive)["power"] == "160 kW"


def test_each_error_stands_beside_its_field_and_the_input_is_kept(client):
    typed = {"power": "viel", "speed": "1485", "shock": "brutal", "marine": "DNV, Navy", "lang": "de"}
    answer = client.get("/", params=typed)
    page = Page(answer)
    assert answer.status_code == 422
    assert page.values("aria-describedby") == [f"drive-{key}-error" for key in ("power", "shock", "marine")]
    assert [page.drive[key] for key in ("power", "shock", "marine")] == [
        ["viel"],
        ["brutal"],
        ["DNV", "Navy"],
    ]
    assert "Keine Zahl." in answer.text


def test_a_repeated_number_is_refused(client):
    assert client.get("/?power=7&power=5&speed=1485").status_code == 422


def test_a_mistyped_designation_keeps_the_selection(client, compressor):
    answer = client.get("/", params=compressor | {"designation": "ROTAX 75"})
    assert Page(answer).values("aria-describedby") == ["why-not-error"]
    assert "ROTEX 90" in answer.text and "Did you mean" in answer.text


def test_a_doubt_about_the_input_stands_right_below_the_verdict(client):
    text = client.get("/?power=160&speed=1485&application=compresor").text
    assert re.findall(r'class="part part-(\w+)', text)[:2] == ["verdict", "warnings"]


def test_a_new_section_of_the_report_appears_by_itself(client, compressor, monkeypatch):
    shared = panels.report_of

    def longer(result):
        report = shared(result)
        report.sections.append(Section("new", "News", [Prose("Something new.")]))
        return report

    monkeypatch.setattr(panels, "report_of", longer)
    assert "Something new." in client.get("/", params=compressor).text


def test_a_rejected_family_opens_onto_its_nearest_size(client, compressor):
    page = Page(client.get("/", params=compressor | {"require": "damping"}))
    source = next(s for s in page.values("data-source") if "/family?" in s and "designation=GEARex" in s)
    inside = client.get(source)
    assert "damping" in inside.text and Page(inside).values("data-source")
    assert "Rated torque too low" not in inside.text


def test_comparison_and_order_codes(client, compressor):
    text = client.get("/", params=compressor | {"designation": ["ROTEX 90 92 ShA", "POLY-NORM 100"]}).text
    assert re.search(r"<th[^>]*>ROTEX 90[^<]*</th>\s*<th[^>]*>POLY-NORM 100", text)
    # p. 32: size 38 with 92 ShA has T_KN = 190 Nm.
    assert "190 Nm" in client.get("/catalogue", params={"q": "ROTEX® 38 GJL 92 ShA 1a Ø45 1 Ø25"}).text


@pytest.mark.parametrize("address", [*PAGES, "/audit?designation=POLY", "/rules/din740.peak_torque"])
def test_pages_are_labelled_and_self_contained(client, address):
    answer = client.get(address, headers={"Accept-Language": "fr, de-CH;q=0.8, en;q=0.5"})
    page = Page(answer)
    assert (answer.status_code, page.values("lang", "html")) == (200, ["de"])
    ids = page.values("id")
    assert len(ids) == len(set(ids))
    labelled = set(page.values("for"))
    for tag, found in page.tags:
        if tag in ("input", "select", "textarea") and found.get("type") not in ("hidden", "checkbox"):
            assert found["id"] in labelled
    assert all(re.match("/(?!/)|#", target) for target in page.values("href") + page.values("src"))
    for asset in page.values("href", "link") + page.values("src"):
        assert client.get(asset).status_code == 200


def test_every_rule_has_an_address_that_a_trace_can_link(client):
    listed = {link.rpartition("/")[2] for link in Page(client.get("/rules")).values("href", "a")}
    assert listed >= set(client.app.state.service.knowledge.rulebook.rules)


@pytest.mark.parametrize(
    ("address", "fields"),
    [
        ("/", {"torque": "100", "name": MARKUP, "application": MARKUP}),
        ("/", {"torque": "100", "designation": MARKUP}),
        ("/", {"power": MARKUP, "shock": MARKUP, "marine": MARKUP, MARKUP: "1", "lang": MARKUP}),
        ("/download/report.html", {"torque": "100", "name": MARKUP}),
        ("/catalogue", {"q": MARKUP}),
        ("/rules", {"q": MARKUP}),
        ("/audit", {"designation": MARKUP}),
    ],
    ids=range(7),
)
def test_a_users_text_stays_text(client, address, fields):
    answer = client.get(address, params=fields)
    assert "mine" not in Page(answer).values("id")
    assert MARKUP in html.unescape(answer.text)


def test_a_download_has_a_harmless_name(client):
    answer = client.get("/download/record.json", params={"torque": 100, "name": '../Förderer "7"\r\nX: y'})
    assert answer.headers["content-disposition"] == 'attachment; filename="Forderer-7-X-y-record.json"'


def test_bad_uploads_are_told_on_their_page(client):
    assert "No file was chosen" in client.post("/replay", data={"file": "r.json"}).text
    answer = client.post("/list", files={"file": ("l.csv", b"P\n1\n")}, data={"for_all": "warm"})
    assert answer.status_code == 422 and ">warm</textarea>" in answer.text
    assert client.post("/list", files={"file": ("l.csv", b" " * (17 << 20))}).status_code == 413
    text = client.post("/list", files={"file": ("<i>.csv", b"no list here\n")}).text
    assert 'role="alert"' in text and "<i>" not in text and text.rstrip().endswith("</html>")


@pytest.mark.parametrize(
    "address",
    ["/", "/static/app.js", "/static/page.j2", "/nowhere", "/apply", "/api/select", "/openapi.json"],
)
def test_every_response_has_the_policy(client, address):
    headers = client.get(address, follow_redirects=False).headers
    assert headers["content-security-policy"].startswith("default-src 'none'; script-src 'self';")
    assert headers["x-content-type-options"] == "nosniff"


def test_a_crash_shows_no_traceback_and_has_the_policy(monkeypatch):
    monkeypatch.setattr(Service, "judge", lambda *_: 1 / 0)
    answer = TestClient(create_app(), raise_server_exceptions=False).get("/?torque=1")
    assert answer.status_code == 500 and "content-security-policy" in answer.headers
    assert "ZeroDivisionError" not in answer.text
