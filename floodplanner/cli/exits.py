"""Exit codes, and the errors that lead to them."""

from floodplanner.cli import console
from floodplanner.domain.errors import FloodplannerError, ImpossibleError, InputError, NoPlanError, SaveError
from floodplanner.domain.language import tr

SUCCESS, BAD_INPUT, IMPOSSIBLE, NO_PLAN = 0, 2, 3, 4


def explain(error: FloodplannerError) -> int:
    """Tells the user what went wrong, and returns the exit code for it."""
    if isinstance(error, InputError):
        for problem in error.problems:
            console.note(console.problem_line(problem))
        return BAD_INPUT
    console.error(str(error))
    if isinstance(error, SaveError) and error.other_path:
        console.note(tr("This name is free: {path}").format(path=error.other_path))
    if isinstance(error, ImpossibleError):
        return IMPOSSIBLE
    return NO_PLAN if isinstance(error, NoPlanError) else BAD_INPUT
