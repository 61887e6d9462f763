"""CI names the skips that it expects, so that a missing extra cannot hide a test."""

import os
import shutil
import subprocess
import sys
from pathlib import Path


def test_a_skip_that_is_not_expected_fails(tmp_path):
    shutil.copy(Path(__file__).with_name("conftest.py"), tmp_path)
    (tmp_path / "test_module.py").write_text("import pytest\npytest.importorskip('no_extra')")
    (tmp_path / "test_each.py").write_text(
        "import pytest\ndef test_a(): pytest.skip('no plot')\ndef test_b(): pytest.skip('no TeX')"
    )
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "--continue-on-collection-errors"],
        cwd=tmp_path,
        env={**os.environ, "GFUD_EXPECTED_SKIPS": "TeX", "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
        capture_output=True,
        text=True,
    )
    assert "1 failed, 1 skipped, 1 error" in done.stdout
