"""Signals, closed pipes, full disks, odd locales, and input past the limits."""

import gzip
import os
import resource
import signal
import subprocess
import sys
import time

import pytest
import toy

GFUD = [sys.executable, "-m", "gfud"]
USUAL = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
CALLS = [
    "gf2ud -g Toy.gf --text text",
    "ud2gf -g Toy.gf -j 2 long",
    "roundtrip -g Toy.gf ud",
    "bootstrap -g Toy.gf -n 20",
    "convert brackets",
    "eval ud ud",
    "compile Toy.gf -o -",
    "--help",
]
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full, /proc and rlimits")


def run(folder, call, limit=None, env=USUAL, **streams):
    done = subprocess.run(
        [*GFUD, *call.split()],
        cwd=folder,
        env=env,
        stderr=subprocess.PIPE,
        preexec_fn=limit and (lambda: resource.setrlimit(limit[0], (limit[1], limit[1]))),
        **{"stdout": subprocess.PIPE} | streams,
    )
    return done.returncode, (done.stdout or b"").decode(), done.stderr.decode()


@pytest.mark.parametrize("call", CALLS)
def test_a_closed_pipe_ends_the_run_quietly(corpus, call):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        assert run(corpus, call, stdout=pipe) == (141, "", "")


@linux
@pytest.mark.parametrize("call", CALLS)
def test_standard_output_on_a_full_disk(corpus, call):
    with open("/dev/full", "wb") as full:
        assert run(corpus, call, stdout=full) == (2, "", "gfud: no space left on device\n")


@pytest.mark.parametrize("call", [*CALLS[:2], "compile Toy.gf"])
def test_a_file_that_cannot_be_finished_is_left_as_it_was(corpus, tmp_path, call):
    out = tmp_path / "out"
    out.write_text("old")
    result = run(corpus, f"{call} -o {out}", limit=(resource.RLIMIT_FSIZE, 500))
    assert result == (2, "", f"{out}: file too large\n")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_signals_leave_no_output_and_no_workers(corpus, tmp_path, number, jobs):
    command = [*GFUD, "ud2gf", "-g", "Toy.gf", f"-j{jobs}", "-o", tmp_path / "out"]
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=corpus, start_new_session=True, **pipes) as process:
        process.stdin.write((corpus / "long").read_bytes() * 2)
        process.stdin.flush()
        while not any(file.stat().st_size for file in tmp_path.iterdir()):
            assert process.poll() is None
            time.sleep(0.05)
        # A terminal sends Ctrl-C to the workers too.
        (os.killpg if number == signal.SIGINT else os.kill)(process.pid, number)
        assert process.stderr.read() == b""  # which ends only when all workers have ended
    assert not (tmp_path / "out").exists()
    if number != signal.SIGKILL:
        assert (process.returncode, list(tmp_path.iterdir())) == (128 + number, [])


@pytest.mark.parametrize("jobs", [1, 3])
def test_a_file_cut_short_loses_only_what_is_missing(corpus, tmp_path, jobs):
    cut = tmp_path / "cut.gz"
    cut.write_bytes(gzip.compress((corpus / "long").read_bytes())[:-4])
    status, output, message = run(corpus, f"ud2gf -g Toy.gf -j {jobs} {cut}")
    assert (status, output.count("\n")) == (1, 600) and "cut short" in message


def test_output_is_utf8_in_an_ascii_locale(corpus):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for call in ("gf2ud -g Toy.gf trees", "show ud"):
        result = run(corpus, call, env=USUAL | ascii_only)
        assert "kött" in result[1] and result == run(corpus, call)


def test_what_pgf_prints_stays_out_of_the_output(tmp_path):
    toy.write_toy(tmp_path, "parse Card NUM")
    source = tmp_path / "ToyEng.gf"
    text = source.read_text("utf-8").replace('{s = "two"}', '{s = CAPIT ++ "two"} | {s = "2"}')
    source.write_text(text, "utf-8")
    rows = b"1\t2\t2\tNUM\t_\t_\t0\troot\t_\t_\n"
    for env in (USUAL, USUAL | {"PYTHONUNBUFFERED": "1"}):
        assert "PGF" not in run(tmp_path, "gf2ud -g Toy.gf --text", env=env, input=b"2 cats")[1]
        assert run(tmp_path, "ud2gf -g Toy.gf --cat Card", env=env, input=rows)[1] == "two_Card\n"


def chain(size):
    return "".join(f"{i + 1}\tcat\tcat\tNOUN\t_\t_\t{i}\tconj\t_\t_\n" for i in range(size))


DOUBLING = "let a0 = x\n" + "".join(f"let a{i + 1} = $a{i} $a{i}\n" for i in range(60))
LOOPS = "for x in a, b, c, d\n" * 20 + "-- nothing\n" + "end\n" * 20
TOO_MUCH = {
    "line": ("ud2gf F", lambda: "x" * 30_000_000, "longer than 1,000,000"),
    "sentence": ("ud2gf F", lambda: chain(100_000), "more than 2,000 words"),
    "height": ("ud2gf F", lambda: chain(2000), "deep"),
    "depth": ("gf2ud F", lambda: "Idle (" * 100_000 + "x" + ")" * 100_000, "4,000 deep"),
    "quotes": ("gf2ud F", lambda: '"\\' * 400_000, "never closed"),
    "arguments": ("gf2ud F", lambda: "(" * 3000 + "f " + ("x " * 99 + ")") * 3000, "1,000 arg"),
    "phrases": ("convert F", lambda: "(S " * 200_000 + "x" + ")" * 200_000, "20,000 nodes"),
    "macros": ("gf2ud -c F F", lambda: DOUBLING, "5,000,000"),
    "loops": ("gf2ud -c F F", lambda: LOOPS, "5,000,000"),
}


@linux
@pytest.mark.parametrize("kind", TOO_MUCH)
def test_limits_hold_under_a_memory_cap(corpus, tmp_path, kind):
    call, text, cause = TOO_MUCH[kind]
    (tmp_path / "f").write_text(text())
    call = call.replace("F", str(tmp_path / "f")) + " -g Toy.gf" * (kind != "phrases")
    status, _, message = run(corpus, call, limit=(resource.RLIMIT_AS, 250 << 20))
    assert status == 1 + (" -c " in call)
    assert message.startswith(f"{tmp_path / 'f'}:") and cause in message
