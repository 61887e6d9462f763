"""Learning curves as a picture, by matplotlib."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from gfud.errors import Position, SetupError
from gfud.experiment.curves import Point
from gfud.paths import StrPath, written_whole

_FORMATS = (".svg", ".png", ".pdf")


def check(path: StrPath) -> None:
    """Fail now, rather than after the training, if the plot cannot be made."""
    if Path(path).suffix.lower() not in _FORMATS:
        raise SetupError(f"a plot's name must end in {', '.join(_FORMATS)}", Position(str(path)))
    if not Path(path).parent.is_dir():
        raise SetupError("no such folder", Position(str(Path(path).parent)))
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise SetupError("a plot needs matplotlib: pip install 'gfud[plot]'") from None


def plot(points: Iterable[Point], path: StrPath) -> None:
    """Draw LAS against the number of real sentences, or of generated ones where they are alone."""
    from matplotlib.figure import Figure

    curves: dict[str, list[tuple[int, float]]] = {}
    for training, real, generated, _, las in points:
        mixed = training in ("stack", "concatenate")
        name = f"{training}: real with {generated:,} generated" if mixed else training
        curves.setdefault(name, []).append((real or generated, las))
    figure = Figure(figsize=(7, 4.5), layout="constrained")
    axes = figure.add_subplot(xscale="log", ylabel="LAS")
    for name, curve in curves.items():
        axes.plot(*zip(*sorted(curve), strict=True), marker="o", label=name)
    sizes = sorted({size for curve in curves.values() for size, _ in curve})
    axes.set_xticks(sizes, [f"{size:,}" for size in sizes])
    axes.set_xlabel("sentences (in mixed training, the real ones)")
    axes.minorticks_off()
    axes.grid(alpha=0.3)
    axes.legend()
    with written_whole(path) as stream:
        figure.savefig(stream, format=Path(path).suffix[1:].lower())
