"""Each job from a file to its download, in a browser. The figures must be the command's."""

import io
import json
import re
import shlex
from contextlib import chdir, contextmanager

import pandas as pd
import pytest
from axe_playwright_python.sync_playwright import Axe

from browsing import drawn
from serving_the_page import DISTRICT
from support import LABELS, ODD_NAMES, ROOT, jeevan, made_up_table, write_xlsx

pytestmark = pytest.mark.slow


@contextmanager
def visiting(browser, server, width=1280, height=800):
    """An error, a request to another host, a flag in sight or a page too wide fails the test."""
    page, events = browser.new_page(viewport={"width": width, "height": height}), []
    page.on("pageerror", lambda error: events.append(str(error)))
    page.on("console", lambda message: events.append(message.text))
    page.on("request", lambda x: x.url.startswith((server.url, "blob:")) or events.append(x.url))
    page.goto(server.url)
    yield page
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert not re.search(r"--[a-z]|upload-|`", page.text_content("main").replace(ODD_NAMES[2], ""))
    page.close()
    assert events == []


def give(page, path, field="data"):
    with page.expect_response("**/jobs/read"):
        page.set_input_files(f"[name={field}]", path)
    page.wait_for_selector("#progress:empty", state="attached")


def headline(page, job=None):
    if job:
        page.click(f"[name=job][value={job}]")
    page.wait_for_selector("#result .main-svg")
    return page.inner_text("#headline")


def downloaded(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    return started.value.path().read_bytes()


def same_as_its_command(page, folder, sheet, home):
    """Runs the command that the workbook gives, and returns what it printed."""
    sheets = pd.read_excel(
        io.BytesIO(downloaded(page, "workbook")), sheet_name=None, engine="openpyxl"
    )
    made = sheets["How it was made"].set_index("what").detail
    with chdir(folder):
        printed = jeevan(
            *shlex.split(made["The command that does the same"])[1:], home=home
        ).frame()
    numbers = sheets[sheet].select_dtypes("number").columns
    assert len(numbers) > 5 and len(printed)
    pd.testing.assert_frame_equal(sheets[sheet][numbers], printed[numbers], check_dtype=False)
    return printed


def test_the_example_runs_with_one_click_beside_the_states_figure(browser, server, warehouse):
    with visiting(browser, server) as page:
        page.click("#example")
        assert "Life expectancy at birth: Rajasthan" in headline(page)
        sql = (
            "select value from estimates where place = 'Rajasthan' and measure = 'e0' and is_latest"
        )
        [(official,)] = warehouse.sql(f"{sql} and sex = residence").fetchall()
        # The example is that official table's own rates.
        assert drawn(page, "answer") == [official, pytest.approx(official, abs=0.15)]
        found = Axe().run(page).response["violations"]
        assert [x["id"] for x in found if x["impact"] in ("serious", "critical")] == []


def test_a_life_table_through_a_question_and_then_by_its_saved_plan(browser, server, tmp_path):
    mx = made_up_table().mx
    counts = {"Age": LABELS, "Mritak": (90_000 * mx).round(), "Jan": 90_000, "Pichhla": 80_000}
    pd.DataFrame(counts).to_csv(tmp_path / "my file.csv", index=False)
    with visiting(browser, server) as page:
        give(page, tmp_path / "my file.csv")
        page.select_option(
            "#question", label="Mritak holds the deaths and Jan holds the population"
        )
        page.get_by_text("It holds 1 table").wait_for()
        roles = page.locator("#read th div").all_inner_texts()
        assert roles == ["Age", "Deaths", "Population", "Not used"]
        said = headline(page, "life-table")
        first = same_as_its_command(page, tmp_path, "Life tables", None).iloc[0]
        assert f"{first.ex:.1f} years" in said
        assert f"95% limits {first.ex_lower:.1f} to {first.ex_upper:.1f}" in said

        (tmp_path / "plan.json").write_bytes(downloaded(page, "Save this plan"))
        planned = jeevan("life-table", tmp_path / "my file.csv", "--plan", tmp_path / "plan.json")
        assert planned.frame().ex[0] == first.ex
        page.reload()
        give(page, tmp_path / "my file.csv")
        give(page, tmp_path / "plan.json", "plan")
        assert headline(page, "life-table") == said
        same_as_its_command(page, tmp_path, "Life tables", None)
    assert json.loads((tmp_path / "plan.json").read_text())[0]["file"] == "my file.csv"


def test_a_districts_deaths_alone_on_a_phone(browser, server, tmp_path):
    (tmp_path / "pasted cells.txt").write_text(cells := DISTRICT.replace(",", "\t"))
    with visiting(browser, server, 390, 844) as page:
        page.fill("#pasted", cells)
        page.locator("#pasted").blur()
        page.get_by_text("It holds 2 tables").wait_for()
        page.click("[name=job][value=register]")
        assert "needs the districts' state" in page.inner_text(".refusal")
        page.fill("#needed [name=area]", "Madhya Pradesh")
        page.keyboard.press("Tab")
        said = headline(page)
        tables = same_as_its_command(page, tmp_path, "Life tables", None).query("age == 0")
        flags = ["--registered", "--area", "Madhya Pradesh", "--expected"]
        shares = jeevan("life-table", tmp_path / "pasted cells.txt", *flags).frame()
        assert drawn(page, "shares") == pytest.approx(100 * shares.share)
        for sex, share in shares.groupby("sex").share_of_all_ages.first().items():
            assert re.search(rf"{100 * share:.0f}%\s*of the deaths expected", said)
            assert f"register has {100 * share:.0f}%" in tables.set_index("sex").caveat[sex]
        assert "No population" in page.text_content("#headline")


def test_causes_from_a_workbook(browser, server, tmp_path):
    rows = pd.read_csv(ROOT / "tests/cases/causes/causes_of_which.csv", dtype={"age": str})
    write_xlsx(tmp_path / "causes.xlsx", Deaths=[list(rows), *rows.to_numpy().tolist()])
    with visiting(browser, server) as page:
        give(page, tmp_path / "causes.xlsx")
        roles = page.locator("#read th div").all_inner_texts()
        assert roles == ["State or place", "Year", "Age", "Cause", "Deaths", "Population"]
        said = headline(page, "causes")
        whole = same_as_its_command(page, tmp_path, "Causes", None).query("part_of.isna()")
        assert drawn(page, "answer") == pytest.approx(sorted(100 * whole.share, reverse=True))
        top = whole.query("cause != 'Other causes'").nlargest(1, "share").iloc[0]
        assert f"{100 * top.share:.0f}%" in said and top.cause in said


def test_a_trend_once_a_column_is_given_its_role(browser, server, tmp_path):
    values = [58 * 0.95**n + n % 2 / 3 for n in range(15)]
    series = {"year": range(2005, 2020), "deaths": range(900, 915), "imr": values}
    pd.DataFrame(series).to_csv(tmp_path / "imr.csv", index=False)
    with visiting(browser, server) as page:
        give(page, tmp_path / "imr.csv")
        page.get_by_label("What it holds: imr").select_option("y")
        page.get_by_text("It holds 1 table").wait_for()
        said = headline(page, "joinpoint")
        [aapc] = same_as_its_command(page, tmp_path, "Trend", None).aapc
        assert f"{aapc:.1f}% a year" in said and aapc == pytest.approx(-5, abs=0.1)
        assert drawn(page, "answer", "Your series") == pytest.approx(values)


def test_a_forecast(browser, server):
    with visiting(browser, server) as page:
        give(page, ROOT / "examples/kerala_rates.csv")
        said = headline(page, "forecast")
        printed = same_as_its_command(page, ROOT / "examples", "Forecast", None)
        last = printed.query("age == 0 and year == 2040").iloc[0]
        assert (
            f"{last.ex:.1f} years" in said
            and f"Kerala, 2040 (95% limits {last.ex_lower:.1f}" in said
        )


def test_a_second_file_holds_the_populations(browser, server, tmp_path):
    deaths = pd.DataFrame({"age": LABELS, "deaths": (9000 * made_up_table().mx).round()})
    deaths.to_csv(tmp_path / "deaths.csv", index=False)
    pd.DataFrame({"age": LABELS, "population": 9000}).to_csv(tmp_path / "people.csv", index=False)
    with visiting(browser, server) as page:
        give(page, tmp_path / "deaths.csv")
        assert "“Populations”" in page.inner_text(".refusal")
        give(page, tmp_path / "people.csv", "population")
        headline(page, "life-table")
        same_as_its_command(page, tmp_path, "Life tables", None)


def test_a_refusal_points_at_its_cell_and_names_stay_text(browser, server, tmp_path):
    rates = pd.concat(made_up_table(area=name) for name in ODD_NAMES).reset_index(drop=True)
    rates.to_csv(tmp_path / "<img src=x onerror=ran=1>.csv", index=False)
    rates.assign(mx=rates.mx.astype(str).mask(rates.index == 30, "<b>few")).to_csv(
        tmp_path / "bad.csv", index=False
    )
    with visiting(browser, server) as page:
        give(page, tmp_path / "bad.csv")
        assert page.inner_text(".refusal").startswith("bad.csv, row 32, column mx: '<b>few'")
        assert page.locator(".at-fault").all_inner_texts() == ["<b>few"]
        give(page, tmp_path / "<img src=x onerror=ran=1>.csv")
        said = headline(page, "life-table")
        assert all(name in said for name in ODD_NAMES) and page.evaluate("window.ran") is None


def test_what_if_and_the_report_are_there_too(browser, server, warehouse):
    sql = "select years_gained from what_if('Bihar', rates_of := 'Kerala', to_age := 0)"
    [(gained,)] = warehouse.sql(sql).fetchall()
    with visiting(browser, server) as page:
        page.select_option("[name=place]", "Bihar")
        page.select_option("[name=rates_of]", "Kerala")
        page.fill("[name=to_age]", "0")
        page.get_by_role("button", name="Work it out").click()
        assert page.inner_text("#saved .big") == f"{gained:.2f} years"
        assert "not the effect of any programme" in page.inner_text("#saved")
        page.select_option("[name=place]", "Kerala")
        page.select_option("[name=rates_of]", "Bihar")
        page.get_by_role("button", name="Work it out").click()
        page.get_by_text("more deaths a year").wait_for()
        assert re.match(r"1\.\d\d years\s*lost \(95% limits 1", page.inner_text("#saved"))
        page.get_by_role("link", name="India's figures").click()
        page.wait_for_selector("#trend-chart .main-svg")
