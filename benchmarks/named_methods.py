"""The textbook methods, against NumPy's default for the same law."""

from dataclasses import replace

from .rows import SpeedRow, versus_numpy


def _method(call: str, method: str, floor: float, numpy: str | None = None) -> SpeedRow:
    draw = f"rng.{call[:-1]}, size=n".replace("(, ", "(")
    theirs = ("from scipy.special import ndtri", numpy or f"{draw})")
    name = f"{call.removesuffix('()')}, {method}"
    return versus_numpy(name, floor, f"{draw}, method={method!r})", numpy=theirs)


ROWS = [
    _method("normal()", "box_muller", 4),
    _method("normal()", "polar", 3),
    *(
        replace(each, group=("methods of one variate at a time", 1))
        for each in (
            _method("normal()", "inversion", 4, "ndtri(rng.random(n))"),
            _method("normal()", "ratio_of_uniforms", 1),
            _method("normal()", "exponential_rejection", 1),
            _method("gamma(0.5)", "ahrens_dieter", 2),
            _method("poisson(5)", "product", 2),
        )
    ),
]
