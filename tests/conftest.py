import os
import re
import subprocess
import sys
from pathlib import Path

import pytest


def _failing_if_unexpected(report):
    """With GFUD_EXPECTED_SKIPS, a regular expression, a skip for any other reason fails."""
    expected = os.environ.get("GFUD_EXPECTED_SKIPS")
    if expected and report.skipped and not hasattr(report, "wasxfail"):
        reason = report.longrepr[2]
        if not re.search(expected, reason):
            report.outcome, report.longrepr = "failed", f"not expected: {reason}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _failing_if_unexpected((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _failing_if_unexpected((yield))


@pytest.fixture(scope="session")
def data():
    """The folder of public treebanks."""
    if not os.environ.get("GFUD_DATA"):
        pytest.skip("set GFUD_DATA to the folder of public treebanks")
    return Path(os.environ["GFUD_DATA"])


@pytest.fixture
def gfud(tmp_path):
    """Run the installed command in an empty folder, and check its exit status."""

    def run(*args, stdin="", status=0, env=None, cwd="."):
        done = subprocess.run(
            [Path(sys.executable).with_name("gfud"), *map(str, args)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=tmp_path / cwd,
            env={**os.environ, **(env or {})},
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run
