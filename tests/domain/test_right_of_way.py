import threading

from floodplanner.domain import right_of_way as module
from floodplanner.domain.right_of_way import give_way, right_of_way


def test_a_worker_waits_until_the_outermost_claim_ends(monkeypatch):
    monkeypatch.setattr(module, "_PATIENCE_S", 600)
    worker = threading.Thread(target=give_way, daemon=True)
    with right_of_way():
        with right_of_way():
            give_way()
            worker.start()
        worker.join(0.05)
        assert worker.is_alive()
    worker.join(60)
    assert not worker.is_alive()


def test_a_window_that_waits_for_its_worker_does_not_wait_for_ever():
    worker = threading.Thread(target=give_way, daemon=True)
    with right_of_way():
        worker.start()
        worker.join(60)
        assert not worker.is_alive()
