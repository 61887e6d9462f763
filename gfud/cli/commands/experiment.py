"""``gfud experiment``."""

from __future__ import annotations

import click

from gfud.cli.streams import FILE, Run, run_options


@click.command("experiment")
@click.argument("file", type=FILE)
@click.option(
    "--plot",
    "picture",
    type=click.Path(dir_okay=False),
    metavar="FILE",
    help="Also draw the curves, as .svg, .png or .pdf.",
)
@run_options()
def command(run: Run, file: str, picture: str | None) -> None:
    """Train parsers on real, generated and mixed data, as a YAML file says, and score them.

    The output is Markdown: the learning curves, then how the generated trees differ from the
    test trees.
    """
    from gfud.experiment import plot
    from gfud.experiment.curves import HEADER, Experiment
    from gfud.experiment.entropy import Comparison
    from gfud.experiment.plan import read_plan

    plan = read_plan(file)
    if picture:
        plot.check(picture)
    experiment = Experiment(plan, run.encoding, run.report)
    generated, points = experiment.generated, []
    with run.output() as out:
        out.write(HEADER)
        for point in experiment.points():
            points.append(point)
            print(point.row(), end="", file=out, flush=True)
        if generated:
            out.write("\n" + Comparison(experiment.test, generated).report())
    if picture:
        plot.plot(points, picture)
