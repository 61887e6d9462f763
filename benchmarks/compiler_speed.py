"""Time the compiler on the built-in grammar and on a large lexicon for each of its languages.

    python benchmarks/compiler_speed.py [--gf GF] [--entries N] [GRAMMAR_FOLDER]
    python benchmarks/compiler_speed.py --rgl CHECKOUT [--language Ger] [--dictionary FILE]

Each figure is the CPU time of a whole process. The large lexicon repeats the entries of the
language's own, with made-up syllables before the words, so it runs the real paradigms.
With --rgl, it times gf2ud on two small grammars over that library: at first, and after an edit.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from itertools import cycle, product
from pathlib import Path

from gfud.compiler.sources import find_sources
from gfud.paths import shipped

START = """import sys, pgf, gfud.compiler as c
pgf.readPGF(str(c.cached_pgf(sys.argv[1:])))"""
ENTRY = re.compile(r'^\s*\w+_(N|A|V|V2|PN) = (.*".*) ;$', re.MULTILINE)

# Each: the abstract syntax, the concrete one, and a tree
ON_THE_RGL = {
    "Shop": (
        """{cat Wish ; Item ; Who ; flags startcat = Wish ;
          fun Buy : Who -> Item -> Wish ; I : Who ; thing : Item ;}""",
        """open SyntaxLANG, ParadigmsLANG, LexiconLANG in {
          lincat Wish = Utt ; Item = CN ; Who = NP ;
          lin Buy who x = mkUtt (mkCl who want_VV (mkVP buy_V2 (mkNP the_Det x))) ;
            I = i_NP ; thing = mkCN (mkN "WORD") ;}""",
        "Buy I thing",
    ),
    "More": (
        "Lang ** {fun thing_N : N ;}",
        'LangLANG ** open ParadigmsLANG in {lin thing_N = mkN "WORD" ;}',
        "UttNP (MassNP (UseN thing_N))",
    ),
}


def measure(command, **environment):
    """CPU seconds and peak megabytes of a command."""
    process = subprocess.Popen(command, env=os.environ | environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return f"{usage.ru_utime + usage.ru_stime:6.2f} s {usage.ru_maxrss / 1024:5.0f} MB"


def write_lexicon(concrete, size, folder):
    """A concrete syntax with many entries, beside its abstract syntax."""
    sources = find_sources(concrete)
    language = concrete.stem[-3:]
    text = sources[f"Lexicon{language}"].text
    syllables = [consonant + vowel for consonant in "klmnprstv" for vowel in "ei"]
    starts = map("".join, product(syllables, repeat=4))
    funs, lins = [], []
    for number, (category, body), start in zip(range(size), cycle(ENTRY.findall(text)), starts):
        funs.append(f"w{number}_{category} : {category} ;")
        lins.append(
            f"w{number}_{category} = " + re.sub(r'"(\w[^"]*)"', rf'"{start}\1"', body) + " ;"
        )
    opers = "".join(re.findall(r"^\s*oper\b.*?(?=^\s*lin\b|^})", text, re.MULTILINE | re.DOTALL))
    header = text[text.index("concrete") :].split("{")[0]
    header = header.replace(f"Lexicon{language} of Lexicon", f"Big{language} of Big")
    path = ":".join({str(Path(source.file).parent.resolve()) for source in sources.values()})
    (folder / "Big.gf").write_text("abstract Big = Cat ** { fun\n" + "\n".join(funs) + "}", "utf-8")
    big = folder / f"Big{language}.gf"
    big.write_text(f"--# -path={path}\n{header} {{ {opers} lin\n" + "\n".join(lins) + "}", "utf-8")
    return big


def report(label, source, folder, gf):
    output = folder / "gfud.pgf"
    ours = measure(
        [sys.executable, "-m", "gfud", "compile", source, "-o", output],
        GFUD_CACHE=str(folder / label),
    )
    print(f"{label:28} gfud {ours} {output.stat().st_size / 1e6:6.2f} MB of PGF", flush=True)
    if gf:
        places = [f"--{kind}={folder}" for kind in ("gfo-dir", "output-dir", "gf-lib-path")]
        theirs = measure([gf, "-make", "-s", "--src", "--name=gf", *places, source])
        print(f"{'':28} GF   {theirs} {(folder / 'gf.pgf').stat().st_size / 1e6:6.2f} MB of PGF")


def edit_loop(language, folder, rgl):
    (folder / "Shop.labels").write_text("format 1\nBuy nsubj head\n")
    for name, flags in ("Shop", []), ("More", []), ("More", ["--wide"]):
        abstract, concrete, tree = ON_THE_RGL[name]
        source, trees = folder / f"{name}{language}.gf", folder / "tree.gft"
        (folder / f"{name}.gf").write_text(f"abstract {name} = {abstract}")
        trees.write_text(tree)
        command, times = [sys.executable, "-m", "gfud", "gf2ud", "-g", source, *flags, trees], []
        for word in "Lampe", "Ampel":
            body = concrete.replace("LANG", language).replace("WORD", word)
            source.write_text(f"concrete {source.stem} of {name} = {body}")
            times.append(measure(command, GF_LIB_PATH=rgl, GFUD_CACHE=str(folder / "cache")))
        print(
            f"{' '.join([source.stem, *flags]):16} first {times[0]}, edited {times[1]}", flush=True
        )


def on_the_rgl(options):
    with tempfile.TemporaryDirectory() as name:
        if options.dictionary:
            start = [sys.executable, "-c", START, options.dictionary]
            print(options.dictionary.stem, measure(start, GFUD_CACHE=name))
        else:
            edit_loop(options.language.replace("???", "Eng"), Path(name), options.rgl)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("grammars", nargs="?", type=Path, default=shipped("grammars"))
    parser.add_argument("--gf", help="the gf executable, to time it too")
    parser.add_argument("--entries", type=int, default=20_000, help="0 for no large lexicon")
    parser.add_argument("--language", default="???", help="only this one, such as Eng")
    parser.add_argument("--rgl", help="a checkout of the Resource Grammar Library")
    parser.add_argument("--dictionary", type=Path, help="time just this concrete syntax of it")
    options = parser.parse_args()
    if options.rgl:
        return on_the_rgl(options)
    for concrete in sorted(options.grammars.glob(f"Gfud{options.language}.gf")):
        with tempfile.TemporaryDirectory() as name:
            report(concrete.stem, concrete, Path(name), options.gf)
            start = [sys.executable, "-c", START, concrete]
            measure(start, GFUD_CACHE=name)
            print(f"{'  cached start':28} gfud {measure(start, GFUD_CACHE=name)}", flush=True)
            if options.entries:
                big = write_lexicon(concrete, options.entries, Path(name))
                report(f"  {options.entries:,} entries", big, Path(name), options.gf)


if __name__ == "__main__":
    main()
