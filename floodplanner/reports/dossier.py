"""Everything that a season's report draws on."""

from collections.abc import Sequence
from typing import NamedTuple

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.domain.what_if_results import current_what_ifs


class Dossier(NamedTuple):
    """A plan, and what has been worked out beside it."""

    project: Project
    plan: Plan
    comparison: Comparison | None = None

    @property
    def what_ifs(self) -> Sequence[tuple[str, Project, Plan]]:
        """Those that are worked out and fresh, each with its name and the project as it changes it."""
        return current_what_ifs(self.project, self.plan)
