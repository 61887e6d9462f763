"""Pages with the comment ``<!-- tested -->`` are run as they stand, in an empty folder.

A block that opens with ```` ```LANG file=NAME ```` is written to that file (``append=NAME`` adds to
it). In a ``console`` block each ``$`` line is run, and must print what follows it; ``...`` stands
for any text, and runs of blanks count as one.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
TESTED = [page for page in PAGES if "<!-- tested -->" in page.read_text("utf-8")]
BLOCK = re.compile(r"^```(\w+)(?: (file|append)=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def run(command, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(
        ["bash", "-c", command],
        cwd=folder,
        env={**os.environ, "PATH": path},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ).stdout


@pytest.mark.parametrize("page", TESTED, ids=lambda page: page.stem)
def test_the_examples_of_a_page(page, tmp_path):
    folder, commands = tmp_path, 0
    for language, mode, name, text in BLOCK.findall(page.read_text("utf-8")):
        if name:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with open(folder / name, "a" if mode == "append" else "w", encoding="utf-8") as file:
                file.write(text)
        for command, expected in COMMAND.findall(text) if language == "console" else ():
            commands += 1
            if command.startswith("cd "):
                folder /= command[3:]
                continue
            printed = run(command, folder)
            pattern = r"\s*.*?\s*".join(
                re.escape(" ".join(p.split())) for p in expected.split("...")
            )
            assert re.fullmatch(pattern, " ".join(printed.split())), f"$ {command}\n{printed}"
    assert commands


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(link, page):
    file, _, anchor = link.partition("#")
    target = page.parent / file if file else page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)]+)", re.sub(r"`[^`\n]*`", "", prose(page)))
    assert [link for link in links if not leads_somewhere(link, page)] == []
