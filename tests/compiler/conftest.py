import pgf
import pytest

from gfud.compiler import compile_grammar
from gfud.compiler.sources import read_source


@pytest.fixture
def write(tmp_path):
    """Write modules, each to the file of its name; returns the last file."""

    def write_modules(*modules, folder="."):
        (tmp_path / folder).mkdir(exist_ok=True)
        for text in modules:
            draft = tmp_path / folder / "draft"
            draft.write_text(text, "utf-8")
            path = draft.replace(draft.with_name(f"{read_source(draft).header.name}.gf"))
        return path

    return write_modules


@pytest.fixture
def load(tmp_path):
    """Compile source files, and load the result in the runtime."""

    def load_files(*paths, **options):
        (tmp_path / "test.pgf").write_bytes(compile_grammar(paths, **options))
        return pgf.readPGF(str(tmp_path / "test.pgf"))

    return load_files


@pytest.fixture
def language(write, load):
    """The concrete syntax in the last of some modules."""

    def compile_modules(*modules, **options):
        path = write(*modules)
        return load(path, **options).languages[path.stem]

    return compile_modules
