"""Compare the bridge's speed with that of another release of gfud, each on one core.

    python benchmarks/release.py $GFUD_DATA OTHER

OTHER is that release's executable. Times are CPU times, the least of several runs.
"""

import argparse
from pathlib import Path

from racing import GFUD, race


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("other")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()

    def compare(title, call, text):
        commands = {"ours": [*GFUD, *call], "other": [options.other, *call]}
        ours, other = race(commands, text, options.runs).values()
        costs = (f"{r.seconds:.1f} s, {r.megabytes:.0f} MB" for r in (ours, other))
        speed = other.seconds / ours.seconds
        print(f"{title}: {' against '.join(costs)}; {speed:.2f} times as fast", flush=True)

    for language in ("en", "sv", "fi"):
        text = (options.data / f"ud/{language}_pud-ud-test.conllu").read_text("utf-8")
        compare(f"ud2gf, {language} PUD", ["ud2gf", "--lang", language], text)
    # The other release's trees, which both can read
    text = (options.data / "ud/en_ewt-ud-train.conllu").read_text("utf-8")
    trees = race({"other": [options.other, "ud2gf"]}, text)["other"].output
    compare("gf2ud, EWT train", ["gf2ud"], trees)


if __name__ == "__main__":
    main()
