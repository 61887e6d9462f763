from pathlib import Path

import pytest
from support import built_in

from gfud import conllu, gft
from gfud.bridge.translation import translate

# English does not show what the "marked" trees record, so they cannot come back through it.
TREEBANKS = [
    path
    for path in sorted((Path(__file__).parents[2] / "treebanks").glob("*.conllu"))
    if not path.stem.endswith("-marked")
]


def differences(lang):
    """The trees that say something else when translated from English, and the number of all."""
    target = built_in(lang)
    trees = [gft.decode(s.meta("ast")) for path in TREEBANKS for s in conllu.load(path)]
    # A string may come back as an entry, which translates better than the tree itself.
    trees = [tree for tree in trees if all(node.value is None for node in tree.subtrees())]
    found = []
    for tree in trees:
        english = built_in("en", cat=target.grammar.category_of(tree))
        source = english.gf2ud(tree)
        translated, direct = translate(english, target, source).text, target.gf2ud(tree).text
        if translated != direct:
            found.append((source.text, translated, direct))
    return found, len(trees)


@pytest.mark.parametrize("lang", ["sv", "fi"])
def test_translating_through_english_gives_what_the_tree_says(lang):
    found, count = differences(lang)
    assert len(found) <= 0.1 * count, found
