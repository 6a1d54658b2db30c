from floodplanner.domain.study import Candidate
from floodplanner.planning.scenarios.trials import judge
from floodplanner.reports.scenario_study import study_table, study_verdict
from tests.builders import valley

AT_A, AT_B = {"A": {"Block": 10}}, {"B": {"Block": 10}}


def plan(count, planned_cost, status="optimal"):
    return Candidate(count, AT_A, (100, 100, 100), planned_cost, status)


def test_the_verdict_claims_no_more_than_was_seen():
    assert study_verdict(judge([plan(5, 100), plan(10, 100)], False)).startswith("5 scenarios are enough")
    assert "still changing at 10" in study_verdict(judge([plan(5, 90), plan(10, 100)], False))
    assert "Too few" in study_verdict(judge([plan(5, 100)], True))


def test_the_table_says_what_its_costs_leave_out():
    study = judge([plan(5, 100, "partial"), Candidate("Current", AT_B, (140, 140, None))], stopped=True)
    table = study_table(valley(), study)
    assert table.texts(table.rows[0]) == ["Current", "", "140", "0", "40", "0", "1", "100%"]
    assert all(words in table.note for words in ("stopped early", "served: 2 floods", "leave demand unmet"))


def test_an_allocation_with_purchases_is_not_shown_as_a_saving():
    study = judge([plan(5, 100), Candidate("Bought", {"A": {"Block": 30}}, (40, 40, 40))], stopped=False)
    table = study_table(valley(), study)
    assert table.texts(table.rows[0]) == ["Bought", "", "40", "0", "", "", "0", ""]
    assert "only what is Available: Bought" in table.note
