"""People at work, in real Chromium against a real server."""

import csv
import json
import re
from pathlib import Path
from urllib.parse import urlencode

from playwright.sync_api import expect

PHONE = {"width": 360, "height": 740}


def fill(page, values):
    for label, text in values.items():
        page.locator("#drive").get_by_label(label, exact=True).fill(text)


def downloaded(page, link):
    with page.expect_download() as started:
        link.click()
    return Path(started.value.path()).read_bytes()


def test_an_engineer_sizes_the_compressor_and_opens_why_rotex_75_fails(open_page):
    page = open_page("/")
    fill(page, {"Power": "160", "Speed": "1485", "Application": "screw compressor"})
    page.get_by_text("Loads and duty").click()
    fill(
        page,
        {"Rated torque of the load": "930", "Inertia of the driver": "2.9", "Inertia of the load": "6.8"},
    )
    page.get_by_text("Environment", exact=True).click()
    fill(page, {"Highest ambient temperature": "70"})
    page.keyboard.press("Enter")
    verdict = page.locator(".verdict").first
    expect(verdict).to_contain_text(re.compile(r"suitable\s+ROTEX 90 .*92 ShA"))

    # p. 17: T_KN ≥ 930 Nm · 1.45 = 1348.5 Nm, and size 75 has 1280 Nm.
    size = page.locator(".part-sizes details", has_text="ROTEX 75")
    size.locator("summary").press("Enter")
    expect(size.locator(".verdict")).to_contain_text(re.compile(r"rejected.*1280 Nm.*1348\.5 Nm", re.S))
    expect(size.locator(".part-mends")).to_contain_text("98 ShA")

    page.get_by_label("Why not …?").fill("ROTEX 75 92 ShA")
    page.get_by_role("button", name="Explain").click()
    expect(verdict).to_contain_text(re.compile(r"rejected\s+ROTEX 75"))
    expect(page.locator(".checks")).to_contain_text("930 Nm · 1.45 = 1348.5 Nm")
    shared = open_page(page.url)
    expect(shared.locator(".verdict").first).to_have_text(verdict.text_content())

    page.get_by_role("link", name="din740.rated_torque").click()
    expect(page.locator("main")).to_contain_text("T_KN >= T_N * S_t")


def test_support_enters_us_units_on_a_phone_and_copies_the_reply(open_page):
    page = open_page("/", viewport=PHONE)
    page.get_by_role("link", name="US", exact=True).click()
    expect(page.locator("#drive-power")).to_have_attribute("placeholder", "hp")
    fill(page, {"Power": "300", "Speed": "fast"})
    page.get_by_role("button", name="Select").click()
    speed = page.locator("#drive-speed")
    expect(speed).to_have_accessible_description(re.compile("Not a number"))
    expect(speed).to_have_value("fast")
    expect(speed).to_be_focused()
    speed.fill("1,750 rpm")
    speed.press("Enter")
    expect(page.locator(".verdict")).to_be_in_viewport()

    page.locator(".part-assumptions").get_by_label("Highest ambient temperature").fill("140")
    page.get_by_role("button", name="Override the assumptions").click()
    expect(page.locator("#drive-temperature")).to_have_value("140 °F")
    page.get_by_role("button", name="Copy customer reply").click()
    expect(page.get_by_role("status")).to_contain_text("copied")
    reply = page.evaluate("navigator.clipboard.readText()")
    assert re.search(r"we recommend \w+.*\n- Order code", reply)
    assert all(text in reply for text in ("Power: 300 hp", "+140 °F", "lb-in", "not a confirmation by KTR"))

    page.get_by_role("link", name="DE", exact=True).click()
    expect(page.locator(".verdict")).to_contain_text("geeignet")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_an_auditor_filters_the_matrix_and_replays_a_record(open_page, compressor):
    page = open_page(f"/?{urlencode(compressor)}")
    page.get_by_text("Download", exact=True).click()
    record = downloaded(page, page.get_by_role("link", name="Audit record (JSON)"))

    page.goto("/audit?designation=POLY")
    expect(page.locator(".matrix thead")).to_contain_text("DNV")
    page.get_by_label("Family or designation").fill("RIGIFLEX-HP")
    page.get_by_label("API 671").check()
    page.get_by_label("✓ passes").check()
    page.get_by_role("button", name="Filter").click()
    expect(page.locator(".matrix thead").first).to_have_text(re.compile(r"^\s*Variants\s+API 671\s*$"))
    expect(page.locator(".part-matrix h2")).to_have_text(["RIGIFLEX-HP"])
    expect(page.locator(".matrix td").first).to_contain_text("✓")

    page.get_by_role("link", name="Replay a record").click()
    forged = json.loads(record)
    forged["drive"]["power"] = "400 kW"
    for content, finding in ((record, "Confirmed"), (json.dumps(forged).encode(), "Not confirmed")):
        file = {"name": "record.json", "mimeType": "application/json", "buffer": content}
        page.get_by_label("Audit record (JSON)").set_input_files(file)
        page.get_by_role("button", name="Replay").click()
        expect(page.locator(".verdict h2")).to_contain_text(finding)


def test_a_motor_list_comes_back_without_any_script(open_page):
    page = open_page("/list", java_script_enabled=False)
    rows = b"Tag,Power [kW],Speed,Application\nP-1,160,1485,centrifugal pump\nP-2,much,1485,fan\n"
    page.get_by_label("List (xlsx or CSV)").set_input_files(
        {"name": "plant.csv", "mimeType": "text/csv", "buffer": rows}
    )
    page.get_by_role("button", name="Select for every row").click()
    answered = downloaded(page, page.get_by_role("link", name="Download plant-couplings.csv"))
    _, pump, fan = csv.reader(answered.decode("utf-8-sig").splitlines())
    assert pump[0] == "P-1" and "suitable" in pump
    assert fan[0] == "P-2" and "error" in fan
    expect(page.locator("progress:visible")).to_have_count(0)


def test_a_running_list_shows_its_latest_progress_and_blocks_nobody(open_page, compressor):
    page = open_page("/list")
    rows = "Power [kW],Speed\n" + "".join(f"{1 + n / 10:.1f},1485\n" for n in range(2000))
    page.get_by_label("List (xlsx or CSV)").set_input_files(
        {"name": "plant.csv", "mimeType": "text/csv", "buffer": rows.encode()}
    )
    page.get_by_role("button", name="Select for every row").click(no_wait_after=True)
    expect(page.locator(".step:visible")).to_have_text([re.compile(r"\d+ of 2000 drives")])
    other = open_page(f"/?{urlencode(compressor)}")
    expect(other.locator(".verdict")).to_contain_text("ROTEX 90")
    assert page.evaluate("document.readyState") == "loading"
