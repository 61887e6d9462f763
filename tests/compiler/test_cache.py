import os
import subprocess
import sys

import pgf
import pytest

from gfud.compiler import build, cache, cached_pgf, compile_grammar

ABSTRACT = "abstract A = {cat S ; fun hi : S ;}"
WORDS = 'resource Words = {oper hello = "hello" ;}'
ENGLISH = "concrete AEng of A = open Words in {lin hi = {s = hello} ;}"
SWEDISH = 'concrete ASwe of A = {lin hi = {s = "hej"} ;}'
CALL = """import sys, gfud.compiler
print(gfud.compiler.cached_pgf(sys.argv[1:]), "lark" in sys.modules)"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("GFUD_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache" / "grammars"


@pytest.fixture
def english(write):
    return write(ABSTRACT, WORDS, ENGLISH)


def greeting(path):
    return pgf.readPGF(str(path)).languages["AEng"].linearize(pgf.readExpr("hi"))


def start(script, *arguments):
    return subprocess.Popen([sys.executable, "-c", script, *arguments], stdout=subprocess.PIPE)


def test_the_key_is_the_content_of_all_sources(write, english):
    first = cached_pgf([english])
    assert cached_pgf([write(ABSTRACT, WORDS, ENGLISH, folder="copy")]) == first
    write(WORDS.replace('"hello"', '"howdy"'))
    assert (greeting(first), greeting(cached_pgf([english]))) == ("hello", "howdy")


def test_another_language_does_not_recompile_the_first(write, english, monkeypatch):
    both = [write(SWEDISH), english]
    expected = compile_grammar(both)
    cached_pgf([english])
    compiled, concrete = [], build.Build.concrete

    def noting(self, sources):
        compiled.append(list(sources)[-1])
        return concrete(self, sources)

    monkeypatch.setattr(build.Build, "concrete", noting)
    assert cached_pgf(both).read_bytes() == expected
    assert compiled == ["ASwe"]


def test_of_processes_that_start_together_one_compiles(english):
    processes = [start(CALL, english) for _ in range(3)]
    paths, compiled = zip(*(p.communicate()[0].decode().split() for p in processes), strict=True)
    assert len(set(paths)) == 1
    assert sorted(compiled) == ["False", "False", "True"]
    assert greeting(paths[0]) == "hello"


def test_a_process_killed_while_it_holds_the_lock_harms_nobody(english):
    kill = "import os; os.replace = lambda *_: os.kill(os.getpid(), 9)\n"
    killed = start(kill + "import pathlib; pathlib.Path.replace = os.replace\n" + CALL, english)
    killed.communicate()
    assert killed.returncode == -9
    assert greeting(cached_pgf([english])) == "hello"


def test_damaged_entries_are_made_again(english, folder):
    cached_pgf([english])
    for path in [*folder.glob("*.pgf"), *folder.glob("*.part")]:
        path.write_bytes(path.read_bytes().replace(b"hello", b"jello"))
    assert greeting(cached_pgf([english])) == "hello"


def test_without_a_writable_folder(english, monkeypatch, tmp_path):
    for unusable in None, tmp_path / "gone":
        monkeypatch.setattr(cache, "cache_dir", lambda kind, unusable=unusable: unusable)
        assert greeting(cached_pgf([english])) == "hello"


def test_the_entries_used_longest_ago_are_evicted(write, english, folder, monkeypatch):
    monkeypatch.setattr(cache, "MAX_ENTRIES", 4)
    for number in range(8):
        write(WORDS.replace('"hello"', f'"{number}"'))
        assert greeting(cached_pgf([english])) == str(number)
        for path in folder.iterdir():
            os.utime(path, (0, path.stat().st_mtime - 3600))
    assert len(list(folder.iterdir())) <= 2 * (4 + 2)  # with seals, and the two just written
