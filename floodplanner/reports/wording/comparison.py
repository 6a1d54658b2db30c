"""What a comparison of allocations shows."""

from functools import partial

from floodplanner.domain.comparison import Comparison, Score
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.project import CURRENT, Project
from floodplanner.reports.wording.numbers import floods, money, names, percent, span

_METHODS = {
    "deterministic": tr_later("Deterministic plan"),
    "heuristic": tr_later("Heuristic plan"),
    "stochastic": tr_later("Stochastic plan"),
}


def score_name(score: Score) -> str:
    return score.name if score.kind == "named" else tr(_METHODS[score.kind])


def current_score(comparison: Comparison) -> Score | None:
    """Current practice, if the project records it."""
    return next((score for score in comparison.scores if (score.kind, score.name) == ("named", CURRENT)), None)


def comparison_headline(project: Project, comparison: Comparison) -> str:
    """Is the stochastic plan better than current practice or, failing that, than planning for the average?"""
    if comparison.hn is None:
        return tr("No plan was found that serves every flood, so there is no optimum to compare with.")
    currency = project.settings.currency
    cost = comparison.hn.value
    rival = current_score(comparison) or next((s for s in comparison.scores if s.kind == "deterministic"), None)
    if rival is None or (rival.expected_cost is None and not rival.failed_scenarios):
        return tr("The stochastic plan has an expected cost of {cost}.").format(cost=money(cost, currency))
    if rival.expected_cost is None:
        text = tr("The stochastic plan serves every flood, at an expected cost of {cost}; “{name}” fails {floods}.")
        return text.format(
            cost=money(cost, currency), name=score_name(rival), floods=floods(len(rival.failed_scenarios))
        )
    saving = round(rival.expected_cost - cost, 2)
    if saving > 0:
        text = tr("The stochastic plan has an expected cost of {cost}, which is {saving} ({share}) less than “{name}”.")
    elif saving < 0:
        text = tr("The stochastic plan has an expected cost of {cost}, which is {saving} more than “{name}”.")
    else:
        text = tr("The stochastic plan has an expected cost of {cost}, and “{name}” does just as well.")
    share = percent(saving / rival.expected_cost if rival.expected_cost else 0)
    return text.format(
        cost=money(cost, currency), saving=money(abs(saving), currency), share=share, name=score_name(rival)
    )


def failure_notes(score: Score) -> list[str]:
    """The floods that an allocation cannot serve, or was not shown to."""
    failed = tr("“{name}” cannot serve {floods}: {names}.")
    undecided = tr("For “{name}”, the search ended with neither a dispatch nor a proof in {floods}: {names}.")
    return [
        text.format(name=score_name(score), floods=floods(len(listed)), names=names(listed))
        for text, listed in ((failed, score.failed_scenarios), (undecided, score.undecided_scenarios))
        if listed
    ]


def comparison_notes(project: Project, comparison: Comparison) -> list[str]:
    show = partial(money, currency=project.settings.currency)
    notes = [note for score in comparison.scores for note in failure_notes(score)]
    if comparison.evpi:
        text = tr("Knowing each flood beforehand would save {saving} (EVPI).")
        notes.append(text.format(saving=span(comparison.evpi, show)))
    if comparison.vss:
        text = tr("Planning for all floods, and not just the average one, saves {saving} (VSS).")
        notes.append(text.format(saving=span(comparison.vss, show)))
        notes.append(
            tr(
                "VSS depends on the tie-break. Many allocations can be optimal for the average flood; floodplanner "
                "takes one that also suits larger floods, and another could do much worse."
            )
        )
    if any(figure and not figure.exact for figure in (comparison.ws, comparison.hn, comparison.eev)):
        notes.append(tr("Where an optimum is not proven, the figure is a range that the true value lies in."))
    if comparison.stopped:
        notes.append(tr("The run was stopped early, so some figures may be missing."))
    return notes
