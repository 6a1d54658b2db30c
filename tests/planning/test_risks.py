from floodplanner import solve
from floodplanner.domain.coverage import coverage
from floodplanner.domain.findings import Coverage, Loss, StorageValue
from floodplanner.domain.project import Stockpile
from floodplanner.planning.risks import add_risks
from tests.builders import blocks, flood, valley


def test_losses_and_the_value_of_storage(solver):
    stockpiles = Stockpile("A", capacity={"Block": 4}), Stockpile("B", capacity={"Block": 8})
    project = valley(flood("small", X=2), flood("large", X=7), stockpiles=stockpiles)
    risks = add_risks(project, solve(project, solver=solver), solver=solver).risks
    # The plan keeps 4 at A and 6 at B. Without A the large flood is 1 short, and without B 3.
    assert risks.losses == (
        Loss("A", (2 + 6) * 140 / 2, 0.5, 0.5, True, {"Block": 0.5}),
        Loss("B", (2 + 4) * 110 / 2, 1.5, 0.5, True, {"Block": 1.5}),
    )
    # Three more at A save 30 each in one flood of two.
    assert risks.storage == (StorageValue("A", 45, {"Block": 3}, True), StorageValue("B", 0, {}, True))


def test_coverage_counts_the_floods_that_the_stock_meets_in_full():
    project = valley(flood("a", 0.9, X=4, Y=1), flood("b", 0.0625, X=12), flood("c", 0.0375, Y=30))
    assert coverage(project, blocks(A=6, B=4)) == (Coverage("Block", 10, 0.9, 5, 12, 30),)
