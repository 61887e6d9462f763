"""A session at the workbench, in Chromium, against the real command."""

import re
import subprocess
import sys

import pytest
from browser import chromium, collisions, page  # noqa: F401
from playwright.sync_api import expect

# ruff: noqa: F811

expect.set_options(timeout=60_000)


@pytest.fixture
def address(project):
    command = [sys.executable, "-m", "gfud", "serve", "-g", "Toy.gf", "--port", "0", "bank.conllu"]
    with subprocess.Popen(command, cwd=project, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield next(m[0] for line in server.stderr if (m := re.search(r"http://\S+", line)))
        finally:
            server.terminate()
        assert server.stderr.read() == ""


def test_a_session(page, address, project):
    rules = project / "Toy.labels"
    saved, find = rules.read_text(), page.locator
    page.goto(address)
    expect(find("#texts td")).to_have_text(["the black cat sleeps", "the bleck cat sleeps"])
    expect(find("#measures")).to_contain_text("Interpreted 92.31%")
    assert collisions(page) == []

    # A word leads to its node and its rule.
    black = find(".word text", has_text="black").first
    black.hover()
    expect(find(".node.pointed text")).to_have_text(["amod", "black_AP"])
    expect(find("#inspector")).to_contain_text("AdjCN   amod head")
    black.click()
    assert find("#source").evaluate("s => s.value.slice(s.selectionStart)").startswith("AdjCN")

    # An error is at its line until it is mended; then the edit shows, and nothing is written.
    page.keyboard.insert_text("disable AdjC\n")
    page.keyboard.press("ArrowLeft")
    line = saved.split("\n").index("AdjCN   amod head") + 1
    expect(find("#faults")).to_contain_text(f"Toy.labels:{line}:9: unknown")
    offset = find("#marks .error").bounding_box()["y"] - find("#source").bounding_box()["y"]
    assert offset == (line - 1) * 18
    page.keyboard.type("N")
    expect(find("#lost bdi")).to_have_text(["black"])
    expect(find("#faults")).to_be_hidden()
    expect(find("#measures")).to_contain_text("Interpreted 76.92% (−15.39)")
    assert rules.read_text() == saved

    find("#changed summary").click()
    expect(find("#changed li")).to_have_count(2)
    find("#changed li").last.click()
    expect(find("#lost bdi")).to_have_text(["big"])

    find("#save").click()
    expect(find("#changed summary")).to_have_text("Changed since saving: 0")
    assert rules.read_text() == saved.replace("AdjCN ", "disable AdjCN\nAdjCN ")

    # Markup in a word stays text.
    find("#previous").click()
    expect(find("#lost bdi")).to_have_text(["<b>&"])
    expect(find("#text")).to_have_text("we sleep <b>&")
    assert find("b").count() == 0

    find("#typed").fill("AdjCN big_AP level_CN")
    expect(find(".arc text")).to_have_text(["amod", "root"])
    assert all(url.startswith(address) for url in page.requested)
