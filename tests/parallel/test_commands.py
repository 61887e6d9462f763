"""Commands write the same bytes on one process, on several, and on a Dask cluster."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from functools import cache

import pytest

LARGE = [
    "gf2ud -g Toy.gf trees",
    "ud2gf -g Toy.gf -k 2 -f jsonl ud",
    "parse -m model long",
    "bootstrap -g Toy.gf -n 40",
    "project ud ud --align links --em selection",
]
OTHERS = [
    "gf2ud -g Toy.gf --text text",
    "roundtrip -g Toy.gf ud",
    "translate -g Toy.gf --to Eng ud",
    "compress -g Toy.gf ud",
    "probs -g Toy.gf ud",
    "show ud",
    "check -g Toy.gf",
    "convert brackets",
    "grep w[NOUN] --tally w.form ud",
    "rewrite -e w=det=>prune\tw ud",
    "vote ud ud",
    "oov replace --train ud --strategy suffix ud",
]
GFUD = [sys.executable, "-m", "gfud"]
STARTED_BY = (
    "import multiprocessing as m, gfud.cli; m.set_start_method('{}'); gfud.cli.main()".format
)


def run(folder, call, program=GFUD):
    done = subprocess.run([*program, *call.split(" ")], cwd=folder, capture_output=True)
    assert b"Traceback" not in done.stderr, done.stderr.decode()
    return done.returncode, done.stdout.decode(), done.stderr.decode()


@cache
def alone(folder, call):
    status, output, messages = result = run(folder, call)
    assert output and status == ("trees" in call), messages
    return result


@pytest.mark.parametrize("call", LARGE + OTHERS)
def test_spawned_workers(corpus, call):
    program = [sys.executable, "-c", STARTED_BY("spawn")]
    assert run(corpus, f"{call} -j 2", program) == alone(corpus, call)


@pytest.mark.parametrize("method", ["fork", "forkserver"])
@pytest.mark.parametrize("call", LARGE[:2])
def test_other_start_methods(corpus, call, method):
    program = [sys.executable, "-c", STARTED_BY(method)]
    assert run(corpus, f"{call} -j 3", program) == alone(corpus, call)


@contextmanager
def started(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.kill()


class LocalCluster:
    """A scheduler and workers on loopback, each a process, in a folder without the user's files."""

    def __init__(self, folder, stack):
        self._stack, self._folder = stack, folder
        log = folder / "scheduler.log"
        self.scheduler = self._start("scheduler", "--port=0", "--dashboard-address=127.0.0.1:0")
        wait_until(lambda: "Scheduler at:" in log.read_text())
        self.address = re.search(r"Scheduler at: +(\S+)", log.read_text())[1]

    def add_worker(self, threads=1):
        options = ("--no-nanny", f"--nthreads={threads}", "--dashboard-address=127.0.0.1:0")
        return self._start("worker", self.address, *options)

    def _start(self, kind, *options):
        command = [sys.executable, "-m", f"distributed.cli.dask_{kind}", *options]
        log = self._stack.enter_context(open(self._folder / f"{kind}.log", "a"))  # noqa: SIM115
        own = {"GFUD_CACHE": str(self._folder), "DASK_TEMPORARY_DIRECTORY": str(self._folder)}
        command += ["--host=127.0.0.1", "--no-dashboard"]
        process = started(command, cwd=self._folder, stderr=log, env=os.environ | own)
        return self._stack.enter_context(process)


def wait_until(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("waited in vain")


@pytest.fixture
def cluster(tmp_path_factory):
    pytest.importorskip("distributed")
    with ExitStack() as stack:
        yield LocalCluster(tmp_path_factory.mktemp("cluster"), stack)


def test_a_cluster_gives_the_same_bytes(corpus, cluster):
    cluster.add_worker(threads=2)
    for call in [*LARGE, OTHERS[0]]:
        assert run(corpus, f"{call} --scheduler {cluster.address}") == alone(corpus, call)


def test_workers_may_die_and_join_in_mid_run_and_need_no_files(corpus, cluster, tmp_path):
    import distributed

    first = cluster.add_worker()
    folder = shutil.copytree(corpus, tmp_path / "user")
    assert run(folder, "compile ToyEng.gf --probs Toy.probs")[0] == 0
    text = (corpus / "long").read_bytes() * 2
    expected = run(folder, "ud2gf -g Toy.pgf long long long long")[1].encode()
    command = [*GFUD, "ud2gf", "-g", "Toy.pgf", "--scheduler", cluster.address]
    output = tmp_path / "output"
    with (
        open(output, "wb") as out,
        started(command, cwd=folder, stdin=subprocess.PIPE, stdout=out) as process,
    ):
        process.stdin.write(text)
        process.stdin.flush()
        wait_until(lambda: output.stat().st_size)  # while the input is still open
        first.kill()
        shutil.rmtree(folder)
        cluster.add_worker()
        process.communicate(text)
    assert (process.returncode, output.read_bytes()) == (0, expected)
    with distributed.Client(cluster.address) as client:
        [plugins] = client.run(lambda dask_worker: list(dask_worker.plugins)).values()
    assert not any("gfud" in name for name in plugins)


@pytest.mark.parametrize("stop", ["interrupt", "scheduler"])
def test_a_run_that_waits_for_workers_can_end(corpus, cluster, tmp_path, stop):
    command = [*GFUD, *LARGE[1].split(), "--scheduler", cluster.address, "-o", tmp_path / "out"]
    with started(command, cwd=corpus, stderr=subprocess.PIPE, text=True) as process:
        assert "waiting for a worker" in process.stderr.readline()
        if stop == "interrupt":
            process.send_signal(signal.SIGINT)
        else:
            cluster.scheduler.kill()
        messages = process.communicate(timeout=200)[1].splitlines()
    if stop == "interrupt":
        assert (process.returncode, messages) == (130, [])
    else:
        assert process.returncode == 2 and len(messages) == 1 and "cluster failed" in messages[0]
    assert not list(tmp_path.iterdir())


def test_an_address_without_a_scheduler(corpus):
    pytest.importorskip("distributed")
    code = "import gfud.cli, gfud.parallel.cluster as c; c.CONNECT_SECONDS = 1; gfud.cli.main()"
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{deaf.getsockname()[1]}"
        call = f"convert brackets --scheduler {address}"
        status, _, message = run(corpus, call, [sys.executable, "-c", code])
    assert status == 2 and message.startswith(f"{address}: cannot reach a Dask scheduler")


def test_without_dask(corpus):
    code = "import sys, gfud.cli; sys.modules['distributed'] = None; gfud.cli.main()"
    status, _, message = run(corpus, "ud2gf ud --scheduler a:1", [sys.executable, "-c", code])
    assert (status, message) == (2, "--scheduler needs Dask: pip install 'gfud[cluster]'\n")
