import pytest


@pytest.fixture(params=["highs", "gurobi"])
def solver(request):
    return request.param
