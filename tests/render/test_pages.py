"""The HTML reports, as Chromium renders them."""

import random

import pytest
from browser import chromium, collisions, page  # noqa: F401
from support import sentence

from gfud import conllu
from gfud.evaluate.scores import score
from gfud.render import reports
from gfud.render.svg import PAGE

# ruff: noqa: F811


@pytest.fixture
def visit(gfud, page, tmp_path):
    """Open what a command writes, which must load nothing else."""

    def visit(*args, stdin=""):
        gfud(*args, "-o", "page.html", stdin=stdin)
        page.goto((tmp_path / "page.html").as_uri())
        assert page.requested == [page.url]
        assert page.locator("script, b").count() == 0

    return visit


def tangle(seed, size):
    """A random tree, with many crossing arcs."""
    rng = random.Random(seed)
    order = rng.sample(range(1, size + 1), size)
    heads = {word: rng.choice(order[:i] or [0]) for i, word in enumerate(order)}
    labels, forms = ["cc", "nmod:unmarked", "compound:prt"], ["i", "mammoth", ",", "Älvsjö"]
    rows = (f"{forms[i % 4]} _ X {heads[i]} {rng.choice(labels)}" for i in sorted(heads))
    return sentence("\n".join(rows))


def test_no_label_overlaps(visit, page, samples):
    trees = [*samples.values(), tangle(1, 60), *(tangle(seed, 7) for seed in range(8))]
    visit("show", stdin=conllu.dumps(trees))
    assert page.locator("svg").count() == len(trees)
    assert collisions(page) == []
    assert page.locator("section p").nth(5).text_content().startswith(r"<b>& \input{x} </svg>")
    page.locator("svg").first.evaluate("svg => svg.setAttribute('letter-spacing', 20)")
    assert "black meets The" in collisions(page)  # so the check can fail


def test_eval_marks_the_differences_worst_first(visit, page, samples, tmp_path):
    gold = [samples["short"], samples["hostile"], samples["hebrew"], tangle(1, 12)]
    system = [*(tree.copy() for tree in gold[:3]), tangle(2, 12)]
    system[0].words[1].head = 4
    system[0].words[0].deprel = "det:poss"  # subtypes do not count
    system[1].words[1].deprel = system[1].words[2].deprel = "<b>"
    (tmp_path / "gold").write_text(conllu.dumps(gold), "utf-8")
    visit("eval", "gold", "--html", "--baseline", "gold", stdin=conllu.dumps(system))
    headings = page.locator("h3").all_text_contents()
    assert headings[0].startswith("4: ")
    assert headings[1:] == ["hostile: 2 of 6 arcs differ", "short: 1 of 5 arcs differ"]
    marked = page.locator("section").last.locator(".arc.marked")
    assert [arc.get_attribute("data-word") for arc in marked.all()] == ["2", "2"]
    assert f"{score(gold, system)['LAS']:.2f}" in page.locator("td").all_text_contents()
    assert page.locator(".files").all_text_contents() == [
        "Gold: gold",
        "System: <stdin>",
        "Baseline: gold",
    ]
    assert page.locator("section").last.locator("mark").all_text_contents() == ["black"]
    assert collisions(page) == []


def test_columns_that_were_copied_get_no_score():
    gold = [sentence("cats cat NOUN 2 nsubj Number=Plur ; sleep sleep VERB 0 root")]
    system = [sentence("cats cat PROPN 2 obj Number=Plur ; sleep sleep VERB 0 root")]
    text = "".join(reports.evaluation(score(gold, system).summary(), gold, system))
    assert "<th>UAS</th><th>LAS</th><th>CLAS</th><th>UPOS</th><th>UEM</th>" in text
    assert "Copied from the gold trees, or not in them: XPOS, UFeats, Lemmas." in text


def test_a_long_sentence_is_drawn_in_rows_with_every_arc(visit, page):
    tree = tangle(3, 90)
    visit("show", stdin=conllu.dumps([tree]))
    assert page.locator("figure").evaluate("f => f.scrollWidth <= f.clientWidth")
    assert int(page.locator("svg").get_attribute("width")) <= PAGE
    labels = page.locator(".arc").evaluate_all(
        "all => all.map(a => [+a.dataset.word, a.textContent])"
    )
    assert len(labels) == 90
    for number, label in labels:
        word = tree.words[number - 1]
        elsewhere = f" {'↑' if word.head < number else '↓'}{tree.words[word.head - 1].form}"
        assert label in (word.deprel, word.deprel + elsewhere)


def test_roundtrip_marks_what_was_lost(visit, page):
    whole = "we we PRON 2 nsubj ; sleep sleep VERB 0 root"
    trees = [sentence(whole + " ; <b>& <b>& X 2 reparandum" * n) for n in (1, 0, 2)]
    visit("roundtrip", "--html", stdin=conllu.dumps(trees))
    assert [h.split(":")[0] for h in page.locator("h3").all_text_contents()] == ["3", "1"]
    lost = page.locator("figure").first.locator(".word.marked text:first-of-type")
    assert lost.all_text_contents() == ["<b>&", "<b>&"]
    assert page.locator("section").first.locator("mark.backup").all_text_contents() == ["<b>&"] * 2
    assert page.locator("th").first.text_content() == "forms back"
    assert page.locator(".files").first.text_content() == "Treebank: <stdin>"
    assert set(page.locator("mark.about").all_text_contents()) == {"<b>&"}
    for summary in page.locator("summary").all():
        summary.click()
    assert page.locator(".node", has_text="PredVP").first.is_visible()
    assert collisions(page) == []


def test_a_long_report_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr(reports, "MAX_SENTENCES", 2)
    gold = [sentence("a a X 0 root" + " ; b b X 1 obj" * n) for n in (1, 4, 2, 3)]
    system = [sentence("a a X 0 root" + " ; b b X 1 dep" * n) for n in (1, 4, 2, 3)]
    text = "".join(reports.evaluation(score(gold, system).summary(), gold, system))
    assert "4 of 4. The 2 worst are shown." in text
    assert [part[:4] for part in text.split("<h3>")[1:]] == ["2: 4", "4: 3"]


def test_one_format_at_a_time(gfud):
    assert "--json and --html" in gfud("roundtrip", "--json", "--html", status=2).stderr
