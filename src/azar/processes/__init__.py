"""Poisson processes on a line, with a constant or a varying rate."""

from azar.processes._piecewise import Piecewise
from azar.processes._poisson import arrivals, poisson

__all__ = ["Piecewise", "arrivals", "poisson"]
