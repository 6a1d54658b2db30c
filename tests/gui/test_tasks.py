import threading

from floodplanner.domain.errors import InputError
from floodplanner.domain.progress import Progress


def test_work_runs_on_a_thread_and_is_delivered_on_this_one(document, finish):
    seen = []
    document.tasks.start(
        "job",
        "Job",
        lambda _: threading.current_thread(),
        lambda worker: seen.extend([worker, threading.current_thread()]),
    )
    finish(document)
    assert seen[0] is not threading.main_thread()
    assert seen[1] is threading.main_thread()


def test_a_superseded_result_never_appears_even_if_it_was_already_on_its_way(document, finish):
    seen, workers = [], []
    document.tasks.start("job", "Job", lambda _: workers.append(threading.current_thread()) or "old", seen.append)
    while not workers:
        pass
    workers[0].join()
    document.tasks.start("job", "Job", lambda _: "new", seen.append)
    finish(document)
    assert seen == ["new"]


def test_stop_returns_at_once_and_keeps_the_best_result(document, finish):
    seen, release = [], threading.Event()

    def work(task):
        task.stop.wait(30)
        release.wait(30)
        return "best so far"

    document.tasks.start("job", "Job", work, seen.append, stoppable=True)
    document.tasks.stop()
    assert document.tasks.running("job")
    release.set()
    finish(document)
    assert seen == ["best so far"]


def test_stop_leaves_a_file_that_is_being_written_alone(document, finish):
    seen, release = [], threading.Event()
    document.tasks.start("write", "Writing", lambda task: release.wait(30) and task.stop.is_set(), seen.append)
    document.tasks.stop()
    release.set()
    finish(document)
    assert seen == [False]


def test_progress_is_thinned_to_the_latest(document, qtbot):
    ticks, reported = [], threading.Event()

    def work(task):
        for step in range(10_000):
            task.report(Progress(str(step)))
        reported.set()
        task.stop.wait(30)

    document.tasks.progressed.connect(lambda: ticks.append(document.tasks.shown[0].progress.stage))
    document.tasks.start("job", "Job", work, print)
    reported.wait(30)
    qtbot.waitUntil(lambda: bool(ticks))
    assert set(ticks) == {"9999"}
    assert len(ticks) < 100


def test_an_expected_error_goes_to_the_handler(document, finish):
    def work(_):
        raise InputError("No such thing.")

    errors = []
    document.tasks.start("job", "Job", work, print, errors.append)
    finish(document)
    assert [str(error) for error in errors] == ["No such thing."]


def test_a_bug_in_a_worker_surfaces_in_a_slot_where_it_fails_a_test(document, finish, qtbot):
    with qtbot.captureExceptions() as caught:
        document.tasks.start("job", "Job", lambda _: 1 / 0, print)
        finish(document)
    assert [kind for kind, *_ in caught] == [ZeroDivisionError]
    assert document.tasks.idle
