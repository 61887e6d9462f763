"""Hold gfud's compiler against GF's, on every concrete syntax below some folders.

    python benchmarks/compiler_compare.py --gf GF [--gf-prelude DIR | --rgl DIR] FOLDER_OR_FILE...

Both PGFs are loaded by the pgf runtime. They must have the same functions, types, flags and
field names, and give each random tree the same strings in all fields, the same variants, the
same brackets and the same analyses of its words. Each string is also parsed with both.

With --rgl, only the grammars that need that checkout of the Resource Grammar Library are taken.
GF gets its modules as it would install them, and compiles each of them once, into --work.
"""

import argparse
import multiprocessing
import os
import random
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
from collections import Counter
from contextlib import suppress
from itertools import islice
from pathlib import Path

import pgf

from gfud.compiler import compile_grammar, module_header
from gfud.compiler.library import find_library
from gfud.compiler.sources import USE_GF, find_sources
from gfud.errors import GrammarError
from gfud.paths import shipped

LITERALS = {"String": ["Anna", "x1", "über"], "Int": [0, 7, 2026], "Float": [0.5, 3.25]}
SKIPPED = "left out"
MAX_VARIANTS = 5000
MAX_PARSES = 200
PARSES = "not parsed", "parsed to other trees", "parsed back", "out of time"


def random_trees(grammar, concrete, count, depth, rng):
    """Pairs of a category and a tree. The roots go through all functions, shuffled."""
    types, bound = {}, {}
    for name in filter(concrete.hasLinearization, grammar.functions):
        hypotheses, category, _ = grammar.functionType(name).unpack()
        types[name] = [type_.cat for _, _, type_ in hypotheses], category
        bound[name] = [len(type_.hypos) for _, _, type_ in hypotheses]
    heights, choices = dict.fromkeys(LITERALS, 0), {}
    while ready := [f for f in types if f not in choices and set(types[f][0]) <= set(heights)]:
        for name in ready:
            choices[name] = 1 + max((heights[c] for c in types[name][0]), default=0)
        for name in ready:
            heights.setdefault(types[name][1], choices[name])
    by_category = {}
    for name in choices:
        by_category.setdefault(types[name][1], []).append(name)

    def tree(name, room):
        arguments = [argument(category, room - 1) for category in types[name][0]]
        for at, count in enumerate(bound[name]):
            for number in range(count):
                arguments[at] = pgf.readExpr(f"\\x{number} -> {arguments[at]}")
        return pgf.Expr(name, arguments)

    def argument(category, room):
        if category in LITERALS:
            return pgf.Expr(rng.choice(LITERALS[category]))
        room = max(room, heights[category])
        return tree(rng.choice([f for f in by_category[category] if choices[f] <= room]), room)

    roots = []
    while choices and len(roots) < count:
        roots += rng.sample(sorted(choices), len(choices))
        roots += [f for f in choices if types[f][0]]
    return [(types[name][1], tree(name, depth)) for name in roots[:count]]


def brackets(items):
    return [
        (item.cat, item.fid, item.ann, item.fun, brackets(item.children))
        if isinstance(item, pgf.Bracket)
        else item
        if isinstance(item, str)
        else "BIND"
        for item in items
    ]


def attempt(work):
    try:
        return work()
    except (pgf.PGFError, pgf.ParseError):
        return None


def variants(concrete, tree):
    """How many ways there are to linearize a tree, and their strings if they are few enough."""
    strings = attempt(lambda: list(islice(concrete.linearizeAll(tree), MAX_VARIANTS))) or []
    return len(strings), set(strings) if len(strings) < MAX_VARIANTS else None


def observe(concrete, tree):
    """All that the runtime says of a tree, but for parsing."""
    string = attempt(lambda: concrete.linearize(tree))
    words = (string or "").split()
    return {
        "string": string,
        "fields": attempt(lambda: list(concrete.tabularLinearize(tree).items())),
        "brackets": attempt(lambda: brackets(concrete.bracketedLinearize(tree))),
        "analyses": [{analysis[:2] for analysis in concrete.lookupMorpho(w)} for w in words],
    }


def parse(concrete, category, tree, string):
    """The place of the outcome in `PARSES`."""
    outcome = 0
    with suppress(pgf.ParseError, pgf.PGFError):
        for _, parsed in islice(concrete.parse(string, cat=pgf.Type([], category, [])), MAX_PARSES):
            if str(parsed) == str(tree):
                return 2
            outcome = 1
    return outcome


def parse_all(concrete, cases, seconds):
    """Each outcome. Only the end of its process stops the parser, so another takes over then."""
    outcomes = b""
    while len(outcomes) < len(cases):
        reader, writer = os.pipe()
        if not (child := os.fork()):
            for case in cases[len(outcomes) :]:
                signal.setitimer(signal.ITIMER_PROF, seconds)
                os.write(writer, bytes([parse(concrete, *case)]))
            os._exit(0)
        os.close(writer)
        with open(reader, "rb") as pipe:
            outcomes += pipe.read() + b"\3"
        os.waitpid(child, 0)
    return [PARSES[outcome] for outcome in outcomes[: len(cases)]]


def outline(grammar, concrete):
    return {
        "categories": grammar.categories,
        "functions": {f"{name} : {grammar.functionType(name)}" for name in grammar.functions},
        "linearized": set(filter(concrete.hasLinearization, grammar.functions)),
        "start category": str(grammar.startCat),
        "language": concrete.languageCode,
        "print names": {(name, concrete.printName(name)) for name in grammar.functions},
    }


def compare(files, name, options, pipe):
    """Run in a process of its own, since the runtime aborts on some grammars."""
    resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (options.seconds, options.seconds))
    grammars = [pgf.readPGF(str(file)) for file in files]
    theirs, ours = concretes = [grammar.languages[name] for grammar in grammars]
    counts, examples = Counter(), {}

    def same(wanted, found, where):
        for what in wanted:
            one, other = wanted[what], found[what]
            if one != other and what not in examples:
                if isinstance(one, set) and isinstance(other, set):
                    one, other = one - other, other - one
                examples[what] = f"{where}\n    GF:   {one!s:.400}\n    gfud: {other!s:.400}"
        return wanted == found

    same(*map(outline, grammars, concretes), name)
    rng = random.Random(options.seed)
    trees = random_trees(grammars[0], theirs, options.trees, options.depth, rng)
    strings = []
    for _, tree in trees:
        wanted, found = observe(theirs, tree), observe(ours, tree)
        (ways, all_wanted), (_, all_found) = variants(theirs, tree), variants(ours, tree)
        counts["trees"] += 1
        if ways > 1 and wanted != found and all_wanted == all_found:
            # Among variants of several categories the runtime chooses by their addresses.
            counts["same but for the order of variants"] += 1
        else:
            wanted["variants"], found["variants"] = all_wanted, all_found
            counts["same"] += same(wanted, found, tree)
        strings.append(wanted["string"])
    cases = [(*pair, string) for pair, string in zip(trees, strings, strict=True) if string]
    cases = cases if options.parse else []
    outcomes = [parse_all(concrete, cases, options.parse) for concrete in concretes]
    for (_, _, string), wanted, found in zip(cases, *outcomes, strict=True):
        counts[f"{wanted} by GF's"] += 1
        counts[f"{found} by gfud's"] += 1
        if PARSES[3] not in (wanted, found):
            same({"parsed": wanted != PARSES[0]}, {"parsed": found != PARSES[0]}, string)
    pipe.send((counts, examples))


def installed(options, present):
    """A folder with all the RGL's modules side by side, for all tenses or for the present."""
    folder = options.work.resolve() / ("present" if present else "alltenses")
    if not folder.exists():
        (folder / "compiled").mkdir(parents=True)
        library = find_library([options.rgl])
        for name in {file.stem for file in Path(library.root).glob("*/*.gf")}:
            files = (Path(place, f"{name}.gf") for place in library.places(name))
            lines = next(filter(Path.exists, files)).read_bytes().splitlines(True)
            kept = (line for line in lines if not (present and b"--# notpresent" in line))
            (folder / f"{name}.gf").write_bytes(b"".join(kept))
    return folder


def compile_with_gf(source, sources, folder, options):
    """GF's PGF for a concrete syntax, None if GF rejects it, or `TimeoutError`."""
    borrowed = [f"{name}.gfo" for name, each in sources.items() if each.borrowed]
    home = options.gf_prelude
    if options.rgl:
        home = installed(options, any(each.cut for each in sources.values()))
        for name in borrowed:
            with suppress(FileNotFoundError):
                shutil.copy2(home / "compiled" / name, folder)
    library = ":".join(str(each.resolve()) for each in [*options.path, home])
    command = [options.gf, "-make", "-s", f"--gf-lib-path={library}", "--no-pmcfg"]
    command += [f"--gfo-dir={folder}", f"--output-dir={folder}", "--name=gf", source.resolve()]
    done = subprocess.run(
        [*command, "+RTS", "-M4g", "-A32m", "-RTS"],
        cwd=folder,
        capture_output=True,
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (options.seconds,) * 2),
    )
    for name in borrowed if options.rgl else ():
        with suppress(FileNotFoundError):
            shutil.copy2(folder / name, home / "compiled")
    if done.returncode in (-signal.SIGKILL, -signal.SIGXCPU, 251):  # 251: out of memory
        raise TimeoutError
    return next(folder.glob("gf.pgf"), None)


def judge(source, name, folder, options):
    """The verdict on one concrete syntax, the counts, and details to show."""
    try:
        sources = find_sources(source, options.path)
    except GrammarError:
        return SKIPPED, Counter(), ""
    if options.rgl and not any(s.borrowed for s in sources.values() if s.header.name != "Prelude"):
        return SKIPPED, Counter(), ""
    try:
        theirs, ours = compile_with_gf(source, sources, folder, options), folder / "gfud.pgf"
    except TimeoutError:
        return "GF was stopped", Counter(), ""
    if theirs is None and options.rgl:
        return "rejected by GF", Counter(), ""
    try:
        ours.write_bytes(compile_grammar([source], search_path=options.path))
    except GrammarError as error:
        if theirs is None:
            return "rejected by both", Counter(), ""
        if "encoding" in error.cause:  # GF puts U+FFFD in the words instead
            return "not in its declared encoding", Counter(), ""
        return "out of scope" if USE_GF in error.cause else "FAILED", Counter(), str(error)
    if theirs is None:
        return "rejected by GF alone", Counter(), ""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.Process(target=compare, args=((theirs, ours), name, options, sender))
    process.start()
    sender.close()
    counts, examples = Counter(), {}
    with suppress(EOFError):
        counts, examples = receiver.recv()
    process.join()
    if examples:
        return "DIFFERENT", counts, "\n  ".join(f"{k}: {v}" for k, v in examples.items())
    if process.exitcode:
        return "the runtime stopped", counts, ""
    return "same" if counts else "no trees", counts, ""


def concrete_syntaxes(paths):
    for path in paths:
        for source in sorted(path.rglob("*.gf")) if path.is_dir() else [path]:
            try:
                header = module_header(source)
            except GrammarError:
                continue
            if header.kind == "concrete" and header.complete:
                yield source, header.name


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("paths", nargs="+", type=Path, metavar="FOLDER_OR_FILE")
    parser.add_argument("--gf", required=True, help="the gf executable")
    parser.add_argument(
        "--gf-prelude",
        type=Path,
        default=shipped("grammars") / "prelude",
        help="the folder of the Prelude that GF uses (default: gfud's)",
    )
    parser.add_argument("--rgl", help="a checkout of the RGL")
    parser.add_argument("--work", type=Path, default=Path("rgl-for-gf"), help="for GF's RGL")
    parser.add_argument("--path", action="append", type=Path, default=[], help="more modules")
    parser.add_argument("--trees", type=int, default=1000)
    parser.add_argument("--depth", type=int, default=3)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=int, default=300, help="the limit for each step")
    parser.add_argument("--parse", type=float, default=0.05, help="seconds a parse; 0 for none")
    options = parser.parse_args()
    os.environ["GF_LIB_PATH"] = options.rgl or ""
    verdicts, totals = Counter(), Counter()
    for source, name in concrete_syntaxes(options.paths):
        with tempfile.TemporaryDirectory() as folder:
            verdict, counts, details = judge(source, name, Path(folder), options)
        verdicts[verdict] += 1
        totals += counts
        if verdict != SKIPPED:
            figures = ", ".join(f"{count} {what}" for what, count in sorted(counts.items()))
            print(f"{source}: {verdict}" + f" ({figures})" * bool(figures), flush=True)
        if details:
            print(f"  {details}")
    for what, count in [*sorted(verdicts.items()), *sorted(totals.items())]:
        print(f"{count:>9,}  {what}")
    sys.exit(1 if verdicts["DIFFERENT"] or verdicts["FAILED"] else 0)


if __name__ == "__main__":
    main()
