"""A warehouse of many areas still gives a report that can be mailed."""

from jeevan.report import left_out
from support import jeevan


def test_the_report_says_what_it_leaves_out_and_how_to_ask(odd_names_home, tmp_path, monkeypatch):
    def report(*flags):
        result = jeevan("report", "--out", tmp_path / "a.html", *flags, home=odd_names_home)
        assert result.status == 0, result.err
        return result.err, (tmp_path / "a.html").read_text()

    monkeypatch.setattr(left_out, "MOST_OTHER_AREAS", 1)
    (said, short), (nothing, whole) = report(), report("--area", "all")
    assert "3 of odd" in said and "3 of odd" in short and "--area NAME" in said
    assert (nothing, 'id="left-out"' in whole) == ("", False)
    assert len(short) < len(whole) - 1000
    assert "2 of odd" in report("--area", "=CMD()")[0]
    assert "no life table for" in jeevan("report", "--area", "Oz", home=odd_names_home).refusal(2)
