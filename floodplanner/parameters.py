"""Every figure that tunes the engine. None changes what is true of a plan, only how good a one is found how soon."""

from dataclasses import dataclass


@dataclass(frozen=True)
class AnnealingParameters:
    """The scheduler's search. A heat is a temperature as a share of a scale that the search measures for itself."""

    time_heat: tuple[float, float] = 0.045, 0.015
    """At the start and at the end, as a share of the price of a step of overtime."""
    money_heat: tuple[float, float] = 0.03, 0.005
    """Likewise, of what a typical trip costs beyond its handling."""
    polishing_heat: tuple[float, float] = 0.02, 0.001
    """The money heat of the last phase, which allows no overtime."""
    polishing_share: float = 0.2
    """Of the moves."""
    step_share: float = 0.15
    """The price of any step of a truck's day, as a share of that of a step of overtime."""
    price_change: float = 1.1
    """The factor by which the price of overtime rises or falls."""
    price_changes: int = 300
    """In one search."""
    stages: int = 6
    """The fewest temperatures to pass through."""
    moves_between_stops: int = 100_000
    """A stop is noticed after at most so many."""


@dataclass(frozen=True)
class SolvingParameters:
    """How a model is handed to a solver, and how its work is counted."""

    largest_cost: float = 2.0**30
    """In a scaled objective, where ordinary costs are about 1,000. HiGHS fails from about 1e11."""
    mostly_continuous: int = 200
    """With more columns than this for each whole one, whole solutions are first sought next to the relaxation's."""
    near_share: float = 1e-6
    """How near, as a share of its cost."""
    rough_gap: float = 2e-4
    """Where a good solution soon matters more than a proof."""
    fine_gap: float = 1e-7
    """A tenth of the gap within which a plan counts as optimal."""

    @staticmethod
    def work(columns: int, rows: int, whole_columns: int, iterations: int) -> float:
        """About the microseconds that building and solving a model takes with HiGHS. Cuts make a MIP's steps dearer."""
        if whole_columns:
            return 10_000 + 8 * columns + 200 * whole_columns + (180 + rows / 25 + whole_columns / 4) * iterations
        return 1000 + 5 * columns + (6 + rows / 150) * iterations


@dataclass(frozen=True)
class SubproblemParameters:
    """The steps that one flood is taken through. Each is repeated with its effort multiplied by `effort_factor`."""

    effort_factor: int = 3
    most_effort: int = 27
    """With no time limit."""
    most_effort_in_time: int = 3**9
    brief_moves_per_trip: int = 150
    """Of the annealing that follows a linear relaxation."""
    moves_per_trip: int = 800
    fleet_nodes: int = 10
    """Linear relaxations solved while branching on the number of trucks."""
    count_nodes: int = 30
    slot_nodes: int = 30
    """Times the square of the effort: the root gives most of the bound, and the rest of a proof may take very many."""
    slot_columns_with_fleet: int = 1500
    """The largest time-indexed model that is worth solving."""
    slot_columns: int = 20_000
    """The same where the trucks are not limited, which is far easier."""
    patterns: int = 60
    """With more ways than this to fill a truck, loads are at first bounded by weight and volume alone."""
    many_patterns: int = 600
    longest_queue: int = 12
    """Longer queues of trucks are bounded as if they grew no faster."""
    work_per_lane: int = 200
    """Expected of the linear relaxation, for a lane and a truck type."""
    work_per_whole_column: int = 2000
    """Expected of whole trip counts. There is such a column for each lane and way to load a truck."""
    work_per_move: float = 1.25
    work_per_slot_column: int = 300
    work_per_first_schedule: int = 200
    floods_per_call: int = 60
    """That get their first schedules in one call to the kernel."""
    finishing_moves_per_trip: int = 400
    """For each try at ending a single flood sooner."""


@dataclass(frozen=True)
class DecompositionParameters:
    """How the work is shared out. Work is counted in about microseconds of one core, and not timed."""

    budget: int = 30_000_000
    """With no time limit, the search ends after this much."""
    budget_per_flood: int = 2000
    small_budget_factor: int = 4
    """For problems that are small enough to end in a proof."""
    small_floods: int = 10
    good_gap: float = 0.002
    good_gap_budget_share: float = 0.4
    """With no time limit, a plan within `good_gap` ends the search after this share of the budget."""
    wide_gap: float = 0.1
    """An investment that starts further from its bound is proposed afresh, with its floods' trips counted."""
    time_share_without_a_plan: float = 0.5
    """Of a time limit. The rest is kept for the plan that delivers the most."""
    least_gain: float = 0.05
    stalled_gap: float = 0.03
    stalled_budget_share: float = 0.3
    """With no time limit, after this share of the budget, a round must close `least_gain` of so small a gap."""
    first_round: int = 1_500_000
    round_growth: float = 1.4
    batch_share: float = 0.34
    """Of a round's work: what is handed to the cores at once, before the floods' gaps are looked at again."""
    least_batch: int = 4
    most_doublings: int = 8
    """The master problem's effort doubles in each of so many rounds."""
    ample_share: float = 0.005
    """Stock is ample if foresight would save less than this share of the cost of the flows."""
    cut_share: float = 0.4
    """Of a round's work, for the cuts, where stock is not ample."""
    repair_share: float = 0.3
    """Of a round's work, for the floods whose schedule with foresight ample stock could not supply after all."""
    cuts_per_flood: int = 8
    steps_before_uncovering: int = 8
    """A flood that so many steps have failed to serve in full is no longer counted on for the cover."""
    master_time_shares: tuple[float, float] = 0.9, 0.6
    """Of the time that is left, for one solve of the master problem: with free, unlimited trucks, and with others."""
    master_gap_share: float = 0.2
    """Of the whole gap, the master problem may leave this share open in its own search."""
    master_nodes: int = 2000
    master_node_columns: int = 8_000_000
    """A node of a large model takes longer, so nodes times columns stay under this, in the first round."""
    detailed_lanes: int = 400
    """The lanes whose trips the master problem may count, in the first round."""
    detailed_slot_columns: int = 6000
    most_detail_effort: int = 4
    """Those two limits grow with the effort, up to this."""
    few_hard_floods: int = 4
    """With no more, those that have few tours are taken in detail whatever their cuts say."""
    detail_share: float = 0.3
    """Of the gap between plan and bound, the floods taken in detail must account for this share."""
    largest_money_term: float = 2.0**23
    """In a row that adds up money, where ordinary costs are about 1,000. Larger ones are cut down to this."""


@dataclass(frozen=True)
class LShapedParameters:
    """When and how the master problem holds cuts in place of the floods' flows."""

    least_columns: int = 30_000
    least_floods_per_stockpile: int = 25
    groups: int = 40
    """Of floods. Each gets one cut in an iteration."""
    iterations: int = 400
    patience: int = 6
    """A cut that has been slack in so many iterations running is dropped."""
    tolerance: float = 2e-8
    """A cut is added if the model is below it by this share of the cost."""
    feasibility_cuts: int = 30
    """For one material in one iteration."""


@dataclass(frozen=True)
class AnalysisParameters:
    """The findings that come with a plan."""

    fleet_moves_per_trip: int = 200
    """For each try at serving a flood with a smaller fleet."""
    fleet_work: int = 200_000
    """For all such tries together."""
    fleet_work_per_flood: int = 50
    fleet_floods_between_stops: int = 1200
    haste_moves_per_trip: int = 50
    """For each try at ending a flood sooner at no cost."""
    haste_trips: int = 4000
    """The floods that get such tries have no more trips between them."""
    finishing_s_per_trip: float = 5e-6
    """To name, check and write it. After a stop, the findings give way to that."""
    surplus_columns: int = 2000
    """The size of the model that places the surplus of a material. More floods in it hardly change the answer."""
    curve_shares: tuple[float, ...] = 0, 0.1, 0.25, 0.5, 0.75
    """Of a plan's moves, for the saving curve. The first ones save the most, so the points lie closer there."""
    cover_attempts: int = 4
    cover_nodes: int = 500
    """Searches for the largest cover that a budget meets, and the nodes for the estimate that they start from."""
    trifle_of_demand: float = 0.005
    """Two plans deliver as much if they differ by less than this share of the mean flood."""
    trace_of_a_flood: float = 1e-3
    """Its weight while the least budget is sought. With none, purchases land anywhere, and the trucks fall short."""
    budget_points: int = 6
    """On the curve of budget against floods covered."""
    side_share: float = 0.2
    """Of the time or work, for a plan that is only there to be compared with."""
    known_gap: float = 0.005
    """A cost known less closely than this would make a saving look larger than it is."""


TIE_SHARE = 2e-7
"""The most that preferring near stockpiles may add to a cost inside a model."""

CLOSED_GAP = 5e-7
"""Half the gap within which a plan counts as optimal, which leaves room for the solvers' own tolerance."""

ANNEALING = AnnealingParameters()
SOLVING = SolvingParameters()
SUBPROBLEM = SubproblemParameters()
DECOMPOSITION = DecompositionParameters()
L_SHAPED = LShapedParameters()
ANALYSIS = AnalysisParameters()
