"""Pickles of samplers name `Function` here."""

from azar._callables.function import Function

__all__ = ["Function"]
