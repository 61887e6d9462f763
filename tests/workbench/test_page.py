"""A session at the workbench, in Chromium, against the real command."""

import re
import subprocess
import sys

import pytest
from browser import chromium, collisions, page  # noqa: F401
from playwright.sync_api import expect

from gfud.editing.tokens import tokens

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
    expect(find("#text, #back, #texts td")).to_have_text(
        ["the black cat sleeps", "the black cat sleeps", "the bleck cat sleeps"]
    )
    expect(find("#verdict")).to_have_text("Word for word.")
    expect(find("#measures")).to_contain_text(re.compile("^Forms back 96.00"))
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
    expect(find("#text mark")).to_have_text(["black"])
    expect(find("#text mark")).to_have_class("lost backup")
    expect(find("#back")).to_have_text("the cat sleeps")
    assert rules.read_text() == saved

    # A cause leads to each of its sentences in turn.
    find("#lost_forms summary").click()
    cause = find("#lost_forms li", has_text="ADJ as amod is lost")
    expect(cause).to_contain_text("2 (+2)")
    cause.click()
    expect(find("#causes")).to_have_text("big (ADJ as amod is lost)")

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


def test_rules_are_coloured_and_names_completed(page, address):
    find, keys = page.locator, page.keyboard
    page.goto(address)
    expect(find("#colours .t-comment")).to_have_text("-- my rules")
    find("#source").press("Control+Home")
    keys.insert_text('word {"kött"} => X -- å\n\n')
    keys.press("ArrowUp")

    keys.type("Comp")
    expect(find("#completions code")).to_have_text(["CompAP", "ComplV2", "ComplVV", "compound"])
    expect(find("#completions span").first).to_have_text("AP -> VP")
    keys.press("ArrowDown")
    keys.press("Enter")
    keys.type(" head .c")
    expect(find("#completions code")).to_have_text(["c2"])
    keys.press("Tab")
    keys.type(" cse obj")
    keys.press("Enter")  # takes no name, since none was steered to
    expect(find("#completions")).to_be_hidden()
    lines = find("#source").input_value().split("\n")
    assert lines[1:3] == ["ComplV2 head .c2 cse obj", ""]
    expect(find("#faults")).to_contain_text("2:18: UD has no label cse; did you mean case?")

    # The page finds the same tokens as Python does.
    shown = find("#colours span").evaluate_all("all => all.map(s => [s.className, s.textContent])")
    assert shown[:40] == [[f"t-{t.kind}", t.text] for t in tokens("\n".join(lines))][:40]

    # More faults do not cover the line that is being typed.
    keys.press("Control+End")
    keys.insert_text("\n" * 30)
    keys.type("oops one\noops two\noops three")
    expect(find("#faults li")).to_have_count(4)
    expect(find("#colours span", has_text="three")).to_be_in_viewport(ratio=0.9)

    # Nothing scrolls up and down inside the pane of results.
    scrolls = """all => all.filter(e => e.scrollHeight > e.clientHeight + 1
        && getComputedStyle(e).overflowY !== "visible").length"""
    assert find("#result *:not(svg, svg *)").evaluate_all(scrolls) == 0
