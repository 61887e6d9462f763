import signal

import pytest
import toy

from gfud.formats import conllu
from gfud.parser.settings import TrainingSettings
from gfud.parser.training import train


@pytest.fixture(scope="session")
def corpus(tmp_path_factory):
    """A folder with a grammar, trees (one of them bad), their CoNLL-U, links and a model."""
    folder = tmp_path_factory.mktemp("corpus")
    bridge = toy.toy(folder)
    trees = [
        f"UseCl PPos (PredVP (CNIntNP level_CN {n}) (ComplV2 see_V2 (DetCN the_Det {noun})))"
        for n in range(20)
        for noun in ("cat_CN", "(AdjCN big_AP 'kött_CN')")
    ]
    sentences = [bridge.gf2ud(tree) for tree in trees]
    large = "(AdjCN big_AP " * 200 + "cat_CN" + ")" * 200  # linearized in a child process
    (folder / "trees").write_text("\n".join([*trees, "UseCl (", large, *trees]), "utf-8")
    (folder / "ud").write_text(conllu.dumps(sentences), "utf-8")
    (folder / "long").write_text(conllu.dumps(sentences) * 15, "utf-8")
    (folder / "text").write_text("we see the cat\n" * 8)
    (folder / "links").write_text("0-0 1-1 2-2 3-3 4-4\n" * len(trees))
    (folder / "brackets").write_text("(S (NP-SBJ (PRP We)) (VP (VBP go)))\n" * 20)
    (folder / "Toy.probs").write_text("cat_CN 0.5\nIdle 0\n")
    train(sentences, TrainingSettings(epochs=1, order=1)).save(folder / "model")
    return folder


@pytest.fixture(autouse=True)
def interruptible():
    """A test run in the background ignores SIGINT, and so would the commands that it starts."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)
