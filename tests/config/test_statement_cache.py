"""A configuration is the same whether its statements are parsed or remembered."""

import pytest
from support import built_in

from gfud import Bridge
from gfud.config import loading
from gfud.config.labels import statement_cache
from gfud.paths import shipped

FILES = [shipped("configs") / name for name in ("Gfud.labels", "GfudEng.labels")]


@pytest.fixture
def load(tmp_path, monkeypatch):
    grammar = built_in("Eng").grammar
    monkeypatch.setenv("GFUD_CACHE", str(tmp_path))

    def load(forget=False, **options):
        if forget:
            statement_cache._remembered.clear()
        config = loading.load_config(FILES, grammar, **options)
        return vars(config) | {"warnings": list(map(str, config.warnings))}

    return load


def test_remembered_rules_get_their_new_lines(load):
    moved = {path: "\n\n\n" + path.read_text("utf-8") for path in FILES}
    parsed = load(forget=True, overlay=moved)
    assert load(forget=True) != parsed
    assert load(overlay=moved) == parsed


def test_the_next_process_parses_nothing(load, monkeypatch):
    parsed = load(forget=True)
    monkeypatch.setattr(loading, "parse_statement", None)
    monkeypatch.setattr(loading, "parse_rewrite", None)
    assert load(forget=True) == parsed


def test_a_damaged_file_is_replaced(load, tmp_path):
    parsed = load(forget=True)
    (stored,) = (tmp_path / "statements").iterdir()
    stored.write_bytes(stored.read_bytes().replace(b"nsubj", b"nsubJ"))
    assert load(forget=True) == parsed
    assert b"nsubJ" not in stored.read_bytes()


def test_a_stored_configuration_gives_way_to_an_edit_and_to_a_new_file(tmp_path):
    (tmp_path / "G.gf").write_text("abstract G = {cat S ; fun Two : S -> S -> S ; a : S ;}")
    (tmp_path / "G.labels").write_text('format 1\ninclude "more.labels"\n' + "-- long\n" * 1000)

    def label():
        return Bridge(tmp_path / "G.gf").config.labellings["Two"][0].slots[1].label

    for name, wanted in ("more", "conj"), ("more", "flat"), ("GAny", "list"):
        (tmp_path / f"{name}.labels").write_text(f"format 1\nTwo head {wanted}\n")
        assert label() == label() == wanted
