import importlib
import importlib.util
import sys
from types import ModuleType
from unittest.mock import MagicMock

import pytest
from support import built_in

from gfud import Model


@pytest.fixture(scope="session")
def treebank():
    return built_in("en").bootstrap(30, seed=3, max_length=12)


@pytest.fixture(scope="session")
def model(treebank):
    return Model.train(treebank, epochs=2, order=1)


@pytest.fixture(scope="session")
def stanza():
    """Stanza's own reader of CoNLL-U, and so its own documents, without the neural pipeline.

    After `pip install --no-deps stanza` torch is missing. Documents never use it, though a module
    that they share imports it.
    """
    spec = importlib.util.find_spec("stanza")
    if spec is None:
        pytest.skip("pip install --no-deps stanza")
    package = ModuleType("stanza")
    package.__path__ = spec.submodule_search_locations
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, "stanza", package)
        for name in ("torch", "torch.nn"):
            patch.setitem(sys.modules, name, MagicMock())
        return importlib.import_module("stanza.utils.conll").CoNLL
