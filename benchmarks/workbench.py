"""How long an edit takes to show in the workbench, with the built-in English rules.

python benchmarks/workbench.py $GFUD_DATA/ud/en_ewt-ud-dev.conllu

Needs the extra `test`, and chromium on PATH.
"""

import gc
import os
import shutil
import statistics
import sys
import threading
import time

from playwright.sync_api import sync_playwright

from gfud import conllu
from gfud.cli import GC_THRESHOLDS
from gfud.workbench.edited import Setup
from gfud.workbench.server import HOST, listen
from gfud.workbench.session import Session

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]
# From the edit until the new pictures are painted
EDIT = """(rule) => new Promise((done) => {
  const start = performance.now(), source = document.getElementById("source");
  const stop = () => done(performance.now() - start);
  const painted = () => requestAnimationFrame(() => setTimeout(stop));
  new MutationObserver(painted).observe(document.getElementById("panels"), { childList: true });
  source.value += rule;
  source.dispatchEvent(new Event("input"));
})"""


def report(name, seconds):
    print(f"{name}: median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s")


def main():
    sentences = list(conllu.load(sys.argv[1]))
    longest = max(range(len(sentences)), key=lambda i: len(sentences[i].words))
    chosen = [*range(0, len(sentences), len(sentences) // 19 or 1)[:19], longest]
    rules = [f'\nword {{"edit{n}"}} => Foreign=Yes' for n in range(len(chosen))]
    print(f"{len(chosen)} edits; the longest sentence has {len(sentences[longest].words)} words")
    session = Session(Setup(), sentences)
    gc.set_threshold(*GC_THRESHOLDS)  # as the command does
    gc.freeze()
    file, seconds = session.opening()["first"], []
    for index, rule in zip(chosen, rules, strict=True):
        start = time.process_time()
        assert "view" in session.view({file: session.files[file].text + rule}, index, 750)
        seconds.append(time.process_time() - start)
    report("the server's CPU time", seconds)

    server, seconds = listen(session, 0), []
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        page = browser.new_page()
        page.goto(f"http://{HOST}:{server.port}/")
        for index, rule in zip(chosen, rules, strict=True):
            page.fill("#number", str(index + 1))
            page.press("#number", "Enter")
            page.wait_for_timeout(1000)
            seconds.append(page.evaluate(EDIT, rule) / 1000)
    report(f"from key to picture, at load {os.getloadavg()[0]:.1f}", seconds)


if __name__ == "__main__":
    main()
