"""The engine survives whatever happens to its process."""

import multiprocessing
import os
import signal
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import processsim

posix = pytest.mark.skipif(os.name != "posix", reason="uses signals and fork")


@pytest.fixture
def own(root):
    with processsim.Engine() as engine:
        yield processsim.load(root / "flowsheets/flash-and-column.yaml", engine=engine)


def child(flowsheet):
    return flowsheet.engine._process._child


def temperature(flowsheet, value):
    return flowsheet.solve({"drum.temperature": value})["drum.temperature"]


def test_a_result_survives_the_end_of_its_process(own):
    result = own.solve({"drum.temperature": 381})
    child(own).kill()
    child(own).wait()

    assert result["drum.temperature"] == 381


@posix
def test_a_hang_is_a_timeout_and_the_next_call_works(own):
    child(own).send_signal(signal.SIGSTOP)

    with pytest.raises(processsim.EngineError) as error:
        own.solve(timeout=0.2)

    assert error.value.code == "timeout"
    assert temperature(own, 381) == 381


@pytest.mark.parametrize(("script", "words"), [("import sys; sys.exit('out of luck')", "out of luck"), ("print('hello')", "hello")])
def test_a_crash_is_an_error_with_the_last_words(script, words):
    with pytest.raises(processsim.EngineError, match=words) as error:
        processsim.loads("", engine=processsim.Engine([sys.executable, "-c", script]))

    assert error.value.code == "crashed"


def test_a_missing_program_says_how_to_name_it(tmp_path):
    with pytest.raises(processsim.EngineError, match="PROCESSSIM"):
        processsim.loads("", engine=processsim.Engine(tmp_path / "nothing"))


def test_a_file_that_changed_is_never_solved_in_place_of_the_one_loaded(root, tmp_path):
    path = tmp_path / "plant.yaml"
    path.write_bytes((root / "flowsheets/flash-and-column.yaml").read_bytes())
    with processsim.Engine() as engine:
        flowsheet = processsim.load(path, engine=engine)
        path.write_bytes(path.read_bytes().replace(b"382 K", b"381 K"))
        assert flowsheet.solve()["drum.temperature"] == 382

        engine.close()
        with pytest.raises(processsim.InvalidFlowsheet, match="has changed"):
            flowsheet.solve()


def test_threads_get_their_own_answers(plant):
    values = [380 + step / 100 for step in range(200)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(temperature, [plant] * 200, values)) == values


@posix
@pytest.mark.filterwarnings("ignore:.*fork")
def test_forked_workers_start_processes_of_their_own(plant):
    with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
        assert list(pool.map(temperature, [plant] * 4, [380, 381, 382, 383])) == [380, 381, 382, 383]

    assert temperature(plant, 384) == 384
