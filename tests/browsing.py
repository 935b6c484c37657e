"""Using the report as a reader does."""

import io
import json
from contextlib import contextmanager
from urllib.parse import urlencode
from xml.etree import ElementTree

import pandas as pd


def square(west, district, state="Assam"):
    ring = [[west, 26], [west + 1, 26], [west + 1, 27], [west, 27], [west, 26]]
    return {
        "properties": {"DISTRICT": district, "ST_NM": state},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }


def write_boundaries(path, *features):
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


@contextmanager
def opened(browser, report, width=390, height=844):
    """Any console message, error or request fails the test, and so does a page that is too wide."""
    page = browser.new_page(offline=True, viewport={"width": width, "height": height})
    events = []
    for name in ["console", "pageerror", "request"]:
        page.on(name, lambda event: events.append(str(getattr(event, "url", event))))
    page.goto(report.as_uri())
    page.wait_for_selector("#trend-chart .main-svg")
    yield page
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.close()
    others = [x for x in events if not x.startswith(("blob:", "data:"))]
    assert others == [report.as_uri()], others


@contextmanager
def turning(page):
    """Waits for the page that a change of address brings."""
    page.evaluate("window.turned = new Promise((done) => addEventListener('hashchange', done)); 0")
    yield
    page.evaluate("window.turned.then(() => 0)")


def turn_to(page, name):
    if page.get_attribute("main", "data-page") != name:
        with turning(page):
            if page.is_visible("#go-to"):
                page.select_option("#go-to", name)
            else:
                page.click(f"#to-{name}")


def visit(page, **address):
    """As by a link that someone has sent."""
    link = "#" + urlencode({name.replace("_", "."): value for name, value in address.items()})
    if not page.url.endswith(link):
        with turning(page):
            page.evaluate("(link) => (location.hash = link)", link)


def search(page, typed, *keys):
    page.fill("#search", typed)
    with turning(page):
        for key in [*keys, "Enter"]:
            page.keyboard.press(key)
    return page.inner_text("#headline h2")


def choose(page, chooser, **choices):
    for name, value in choices.items():
        menu = page.locator(f"#{chooser}-chooser > .controls select[name={name}]")
        if menu.input_value() != value:
            menu.select_option(value)


def traces(page, chart):
    page.wait_for_selector(f"#{chart}-chart .main-svg")
    return page.evaluate(f"document.getElementById('{chart}-chart').data")


def drawn(page, chart, name=None):
    """The values that a chart shows, or that its trace of this name does."""
    own = [x for x in traces(page, chart) if "meta" in x and name in (None, x.get("name"))]
    values = pd.Series([value for trace in own for value in trace[trace["meta"]]]).explode()
    return values.dropna().astype(float).tolist()


def drawn_by_place(page, chart, name=None):
    """The same, by the name that a reader finds on pointing at each."""
    found = {}
    for trace in traces(page, chart):
        if "meta" in trace and name in (None, trace.get("name")):
            places = pd.Series(trace.get("customdata", trace["text"])).explode()
            pairs = zip(places, pd.Series(trace[trace["meta"]]).explode(), strict=True)
            found |= {place.split(", ")[0]: value for place, value in pairs if pd.notna(value)}
    return found


def download(page, chart, button):
    # Chromium drops a page's downloads past ten in a second.
    page.wait_for_timeout(150)
    with page.expect_download() as started:
        # As a click does, without waiting for the page to scroll there.
        page.locator(f"figure:has(#{chart}-chart) button", has_text=button).dispatch_event("click")
    return started.value.path().read_bytes()


def saved_rows(page, chart):
    texts = dict.fromkeys(["series", "label", "warnings", "place", "period"], str)
    return pd.read_csv(io.BytesIO(download(page, chart, "CSV")), dtype=texts).fillna(
        dict.fromkeys(texts, "")
    )


def picture(page, chart):
    """The words of its SVG."""
    texts = ElementTree.fromstring(download(page, chart, "SVG")).itertext()
    return " ".join(" ".join(texts).split())


def beside(page, chart):
    return page.locator(f"figure:has(#{chart}-chart)")
