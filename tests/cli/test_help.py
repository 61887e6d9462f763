from test_docs import run

from gfud.cli import gfud as group
from gfud.cli.overview import EXAMPLES, TASKS


def test_each_command_is_under_one_task():
    listed = [name for commands in TASKS.values() for name in commands]
    assert sorted(listed) == group.list_commands(None), "add the command to gfud/cli/overview.py"


def test_the_bridge_comes_first_and_no_line_is_cut(gfud):
    text = gfud("--help").stdout
    assert "Convert between GF and UD:\n  gf2ud " in text
    assert text.index("gf2ud") < text.index("bootstrap") < text.index("Examples:")
    assert all(f"  {line}\n" in text for commands in TASKS.values() for line in commands.values())
    assert max(map(len, text.splitlines())) <= 80


def test_the_examples_run(tmp_path):
    printed = run("set -eo pipefail\n" + "\n".join(EXAMPLES) + "\necho done", tmp_path)
    assert "nsubj" in printed
    assert printed.endswith("\ndone\n")
