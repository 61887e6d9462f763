"""Hold gfud's compiler against GF's on each language of the Resource Grammar Library.

    python benchmarks/compiler_rgl.py RGL TREE_FOLDER RESULTS [--gf GF] [--gfud] [LANGUAGE...]

Each compiler that is named compiles each language's Lang from nothing, and the pgf runtime
linearizes the trees with the result. Times, memory and strings are kept in the folder RESULTS,
and GF's are made only once. The table at the end has all that the folder holds.

GF cannot finish some languages. With --constants it gets the trees of utterances as the bodies of
constants instead, which it evaluates without compiling the language's functions. gfud's PGF is
needed first, for the functions that the language has.
"""

import argparse
import json
import os
import re
import resource
import signal
import subprocess
import sys
import tempfile
import unicodedata
from itertools import islice
from pathlib import Path

import pgf

SHARED = "abstract:common:prelude:api:romance:scandinavian:hindustani:bantu:english"
UTTERANCES = "Text", "Phr", "Utt"
TOO_SLOW = "<the runtime ran out of time>"


def measured(command, seconds, log, **environment):
    """The outcome of a command, its CPU time and its peak memory."""

    def limit():
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_DATA, (8 << 30, 8 << 30))

    with open(log, "w") as out:
        child = subprocess.Popen(
            command, stdout=out, stderr=out, preexec_fn=limit, env=os.environ | environment
        )
    _, status, usage = os.wait4(child.pid, 0)
    cpu, megabytes = usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024
    stopped = cpu > seconds - 1 or megabytes > 6000
    outcome = "compiled" if status == 0 else "stopped" if stopped else "rejected"
    return {"outcome": outcome, "seconds": round(cpu, 1), "megabytes": megabytes}


def with_gf(source, target, options, *flags, home=None):
    objects = target.with_suffix("")
    objects.mkdir(exist_ok=True)
    for old in objects.glob("*.gfo"):
        old.unlink()
    home = home or source.parent
    path = ":".join(str(home.parent / name) for name in (home.name, *SHARED.split(":")))
    command = [options.gf, "-make", "-s", f"--path={path}", f"--gfo-dir={objects}", *flags]
    command += [f"--output-dir={target.parent}", f"--name={target.stem}", source]
    command += ["+RTS", "-M7g", "-K1g", "-A32m", "-RTS"]
    return measured(command, options.seconds, target.with_suffix(".log"), LC_ALL="C.UTF-8")


def with_gfud(source, target, options):
    command = [sys.executable, "-m", "gfud", "compile", source, "-o", target]
    with tempfile.TemporaryDirectory() as cache:
        return measured(command, options.seconds, target.with_suffix(".log"), GFUD_CACHE=cache)


def well_typed(grammar, lines):
    for line in lines:
        try:
            yield line, grammar.inferExpr(pgf.readExpr(line))[0]
        except (pgf.PGFError, pgf.TypeError):
            continue


def in_time(work, items, seconds):
    """The result for each item. Only the end of its process stops the runtime."""
    found = []
    while len(found) < len(items):
        reader, writer = os.pipe()
        if not (child := os.fork()):
            with open(writer, "w", buffering=1) as pipe:
                for item in items[len(found) :]:
                    signal.setitimer(signal.ITIMER_PROF, seconds)
                    try:
                        print(json.dumps(work(item)), file=pipe)
                    except pgf.PGFError:
                        print("[null]", file=pipe)
            os._exit(0)
        os.close(writer)
        with open(reader) as pipe:
            found += [*map(json.loads, pipe), [TOO_SLOW]]
        os.waitpid(child, 0)
    return found[: len(items)]


def linearizations(file, lines, most=1):
    """Each tree's first string, or some of its variants."""
    grammar = pgf.readPGF(str(file))
    (concrete,) = grammar.languages.values()

    def strings(tree):
        if most == 1:
            return [concrete.linearize(tree)]
        return sorted({*islice(concrete.linearizeAll(tree), most)} - {None})

    trees = dict(well_typed(grammar, lines))
    return dict(zip(trees, in_time(strings, list(trees.values()), 0.1), strict=True))


def run(compiler, source, folder, lines, options):
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{source.stem}.pgf"
    result = compiler(source, target, options)
    print(folder.name, source.stem, *result.values(), file=sys.stderr, flush=True)
    if result["outcome"] == "compiled":
        result["strings"] = linearizations(target, lines)
    target.with_suffix(".json").write_text(json.dumps(result))


def run_constants(source, results, lines, options):
    """Have GF evaluate each utterance whose functions all have a rule."""
    name, folder = source.stem, results / "constants"
    folder.mkdir(exist_ok=True)
    grammar = pgf.readPGF(str(results / "gfud" / f"{name}.pgf"))
    has = grammar.languages[name].hasLinearization
    trees = {}
    for line, tree in well_typed(grammar, lines):
        category = grammar.inferExpr(tree)[1].cat
        if category in UTTERANCES and all(map(has, re.findall(r"[^\s()]+", line))):
            trees[f"t{len(trees)}"] = line, category
    inherited = f"[{', '.join(UTTERANCES)}]"
    funs = "".join(f"fun {t} : {category} ;\n" for t, (_, category) in trees.items())
    terms = {t: re.sub(r"[^\s()]+", r"L.\g<0>", line) for t, (line, _) in trees.items()}
    lins = "".join(f"lin {t} = {term} ;\n" for t, term in terms.items())
    (folder / "Trees.gf").write_text(f"abstract Trees = Lang {inherited} ** {{{funs}}}")
    heading = f"concrete TreesC of Trees = {name} {inherited} ** open (L = {name}) in"
    (folder / "TreesC.gf").write_text(f"{heading} {{{lins}}}")
    target = folder / f"{name}.pgf"
    result = with_gf(folder / "TreesC.gf", target, options, "--no-pmcfg", home=source.parent)
    print("constants", name, *result.values(), file=sys.stderr, flush=True)
    if result["outcome"] == "compiled":
        found = linearizations(target, trees)
        result["strings"] = {trees[t][0]: strings for t, strings in found.items()}
        result["names"] = {line: t for t, (line, _) in trees.items()}
    target.with_suffix(".json").write_text(json.dumps(result))


def composed(text):
    """gfud joins a letter and its accent, where a grammar has them apart."""
    return text and unicodedata.normalize("NFC", text)


def agreement(files, reference, ours, show):
    """How many trees have the same string, only the same variants, neither, or took too long."""
    theirs, names = reference["strings"], reference.get("names", {})
    pairs = {t: (composed(theirs[t][0]), composed(ours.get(t, [""])[0])) for t in theirs}
    slow = [tree for tree, pair in pairs.items() if TOO_SLOW in pair]
    odd = [tree for tree, pair in pairs.items() if pair[0] != pair[1] and TOO_SLOW not in pair]
    other = []
    if odd:
        wanted = linearizations(files[0].with_suffix(".pgf"), [names.get(t, t) for t in odd], 500)
        wanted = {tree: wanted[names.get(tree, tree)] for tree in odd}
        found = linearizations(files[1].with_suffix(".pgf"), odd, 500)
        other = [t for t in odd if wanted[t] != found.get(t) or wanted[t] in ([], [TOO_SLOW])]
    for tree in sorted(other, key=len)[:show]:
        print(f"  {tree}\n    GF:   {pairs[tree][0]}\n    gfud: {pairs[tree][1]}")
    return [len(pairs) - len(slow) - len(odd), len(odd) - len(other), len(other), len(slow)]


def report(names, results, limit, show):
    print("Language", *(f"{c:>25}" for c in ("GF", "gfud")), " same, reordered, other, too slow")
    totals, trees, both = [0, 0], {"whole": [0] * 5, "constants": [0] * 5}, 0
    for name in names:
        files = [results / compiler / f"{name}.json" for compiler in ("gf", "gfud")]
        pair = [json.loads(file.read_text()) if file.exists() else {} for file in files]
        cell = "{outcome:>8} {seconds:6.1f} s {megabytes:4} MB"
        cells = [cell.format(**each) if each else f"{'not run':>25}" for each in pair]
        reference, constants = pair[0], results / "constants" / f"{name}.json"
        if "strings" not in reference and constants.exists():
            files[0], reference = constants, json.loads(constants.read_text())
        if "strings" in reference and "strings" in pair[1]:
            kind = "constants" if files[0] == constants else "whole"
            counts = agreement(files, reference, pair[1]["strings"], show)
            cells += [*counts, kind]
            trees[kind] = [a + b for a, b in zip(trees[kind], [1, *counts], strict=True)]
        if all(each and each["outcome"] != "rejected" for each in pair):
            both += 1
            for at, each in enumerate(pair):
                totals[at] += each["seconds"] if each["outcome"] == "compiled" else limit
        print(f"{name:8}", *cells)
    print(f"{both} languages that neither rejects: GF {totals[0]:.0f} s, gfud {totals[1]:.0f} s")
    for kind, (languages, *counts) in trees.items():
        print(f"Trees of {languages} languages, {kind}:", *counts)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("rgl", type=Path, help="a checkout of the RGL")
    parser.add_argument("trees", type=Path)
    parser.add_argument("results", type=Path)
    parser.add_argument("languages", nargs="*", help="such as Eng (default: all)")
    parser.add_argument("--gf", help="run this gf executable where it has no result yet")
    parser.add_argument("--gfud", action="store_true", help="run gfud's compiler")
    parser.add_argument("--constants", action="store_true", help="GF only evaluates the trees")
    parser.add_argument("--seconds", type=int, default=240, help="the CPU time for a language")
    parser.add_argument("--show", type=int, default=0, help="list so many trees that differ")
    options = parser.parse_intermixed_args()
    found = options.rgl.resolve().glob("src/[a-z]*/Lang???.gf")
    sources = {file.stem: file for file in sorted(found) if file.parent.name != "api"}
    names = [f"Lang{code}" for code in options.languages] or sorted(sources)
    texts = (file.read_text() for file in sorted(options.trees.glob("*.txt")))
    lines = list(dict.fromkeys(line for text in texts for line in text.splitlines() if line))
    results = options.results.resolve()
    for name in names:
        if options.gf and not options.constants and not (results / "gf" / f"{name}.json").exists():
            run(with_gf, sources[name], results / "gf", lines, options)
        if options.gfud:
            run(with_gfud, sources[name], results / "gfud", lines, options)
        if options.constants:
            run_constants(sources[name], results, lines, options)
    report(names, results, options.seconds, options.show)


if __name__ == "__main__":
    main()
