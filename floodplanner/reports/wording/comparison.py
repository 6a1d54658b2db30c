"""What a comparison of allocations shows."""

from functools import partial

from floodplanner.domain.comparison import Comparison, Score
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.payback import floods_to_pay, is_rough, saving_over
from floodplanner.domain.project import Project
from floodplanner.reports.wording.moves import payback_note
from floodplanner.reports.wording.numbers import chance, floods, money, names, sentences, span

_KINDS = {
    "plan": tr_later("The stockpile plan"),
    "deterministic": tr_later("Best for the average flood"),
    "heuristic": tr_later("The paper's heuristic"),
    "stochastic": tr_later("Best if moving were free"),
}


def score_name(score: Score) -> str:
    return shown_name(score.name) if score.kind == "named" else tr(_KINDS[score.kind])


def current_score(comparison: Comparison) -> Score | None:
    """What the others are set against, if the project records it."""
    return next((s for s in comparison.scores if (s.kind, s.name) == ("named", comparison.start)), None)


def comparison_headline(project: Project, comparison: Comparison) -> str:
    """Is the user's plan, or else the best placement, better than today's stock or than planning for the average?"""
    by_kind = {score.kind: score for score in comparison.scores}
    subject = by_kind.get("plan") or by_kind.get("stochastic") or comparison.scores[-1]
    today = current_score(comparison)
    rival = today or by_kind.get("deterministic")
    notes = [_standing(project, subject)]
    if rival is None or rival is subject:
        return notes[0]
    saving, show = saving_over(rival, subject), partial(money, currency=project.settings.currency)
    if saving is None:
        notes.append(_standing(project, rival))
    elif round(saving, 2) == 0:
        notes.append(tr("“{name}” does just as well.").format(name=score_name(rival)))
    else:
        text = tr("That is {saving} less than “{name}”.") if saving > 0 else tr("That is {saving} more than “{name}”.")
        if saving > 0 and is_rough(rival):
            text = tr("That is at most {saving} less than “{name}”.")
        notes.append(text.format(saving=show(abs(saving)), name=score_name(rival)))
    if today and subject.outlay is not None and (extra := subject.outlay - (today.outlay or 0)) > 0:
        notes.append(
            tr("“{name}” spends {cost} more for the period.").format(name=score_name(subject), cost=show(extra))
        )
        notes.append("" if saving is None else payback_note(floods_to_pay(extra, saving)))
    return sentences(notes)


def _standing(project: Project, score: Score) -> str:
    if score.expected_cost is None:
        text = tr("“{name}” runs short in {share} of floods, and what it delivers costs {cost} a flood.")
    elif score.shortage_chance:
        text = tr("“{name}” runs short in {share} of floods, and costs {cost} a flood, shortages included.")
    else:
        text = tr("“{name}” serves every flood, at {cost} a flood.")
    cost = money(
        score.delivered_cost if score.expected_cost is None else score.expected_cost, project.settings.currency
    )
    return text.format(name=score_name(score), share=chance(score.shortage_chance), cost=cost)


def failure_notes(score: Score) -> list[str]:
    """The floods that an allocation cannot serve, or was not shown to."""
    failed = tr("“{name}” cannot serve {floods}: {names}.")
    undecided = tr("For “{name}”, no dispatch was found that serves {floods} in full: {names}.")
    return [
        text.format(name=score_name(score), floods=floods(len(listed)), names=names(listed))
        for text, listed in ((failed, score.failed_scenarios), (undecided, score.undecided_scenarios))
        if listed
    ]


def comparison_notes(project: Project, comparison: Comparison) -> list[str]:
    show = partial(money, currency=project.settings.currency)
    notes = [note for score in comparison.scores for note in failure_notes(score)]
    if comparison.evpi:
        text = tr("Knowing each flood beforehand would save {saving} a flood (EVPI).")
        notes.append(text.format(saving=span(comparison.evpi, show)))
    if comparison.vss:
        text = tr("Planning for all floods, and not just the average one, saves {saving} a flood (VSS).")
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
