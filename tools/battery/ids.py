"""Streams of ids and labels that are alike, whose words must still be independent.

Each function takes the number of a batch, and gives a table of words whose neighbouring columns
belong to neighbouring ids or labels. Read in C order, it interleaves them.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

import azar
from tools.battery.cases import seed_for
from tools.battery.pairs import Tables
from tools.battery.results import Line

ROWS, COLUMNS = 256, 64
_CELLS = np.arange(ROWS * COLUMNS).reshape(ROWS, COLUMNS)


def _words(rng: Any, size: Any = None) -> np.ndarray:
    return rng.integers(2**64, size=size, dtype=np.uint64)


def _ids(batch: int) -> np.ndarray:
    return _CELLS + batch * _CELLS.size


def neighbours(rng: azar.Generator, batch: int) -> np.ndarray:
    return _words(rng.for_ids(_ids(batch)))


def high_bits(rng: azar.Generator, batch: int) -> np.ndarray:
    """An id, and then the same with each of its top 15 bits set."""
    flips = np.append(0, 1 << np.arange(49, 64))
    return _words(rng.for_ids(_ids(batch).reshape(-1, 16)[:, :1] // 16 ^ flips))


def swapped_pairs(rng: azar.Generator, batch: int) -> np.ndarray:
    low = _ids(batch).reshape(-1, 1)[::2] // 2
    pairs = np.hstack([low // 64, low // 64 + 1 + low % 64])
    return _words(rng.for_ids(pairs, pairs[:, ::-1]))


def successive_calls(rng: azar.Generator, batch: int) -> np.ndarray:
    people = rng.for_ids(_ids(batch).ravel()[::8] // 8)
    return np.column_stack([_words(people) for _ in range(8)])


def string_ids(rng: azar.Generator, batch: int) -> np.ndarray:
    names = np.array([f"person {batch * COLUMNS + j:09}" for j in range(COLUMNS)])
    return _words(rng.for_ids(names), (COLUMNS, ROWS)).T


def integer_labels(rng: azar.Generator, batch: int) -> np.ndarray:
    labels = range(batch * 16, batch * 16 + 16)
    return np.column_stack([_words(rng.substream(label), 1024) for label in labels])


def similar_strings(rng: azar.Generator, batch: int) -> np.ndarray:
    name = f"day {batch}"
    lists = [(name,), (name + " ",), (name.upper(),), (name.encode(),), (name, ""), ("day ", batch)]
    lists += [(name[:cut], name[cut:]) for cut in range(5)]
    return np.column_stack([_words(rng.substream(*labels), 1024) for labels in lists])


STREAMS: dict[str, Callable[[azar.Generator, int], np.ndarray]] = {
    "neighbouring ids": neighbours,
    "ids one high bit apart": high_bits,
    "swapped pairs": swapped_pairs,
    "successive calls by id": successive_calls,
    "similar string ids": string_ids,
    "consecutive labels": integer_labels,
    "similar string labels": similar_strings,
}


def check_pairs(stream: str, draws: int) -> list[Line]:
    """The top and the bottom five bits of each word, against the next column's and the first's."""
    rng, tables = azar.default_rng(seed_for(f"ids {stream}")), Tables()
    for batch in range(draws // _CELLS.size + 8):
        words = STREAMS[stream](rng, batch)
        for end, bits in (("top", words >> 59), ("bottom", words & 31)):
            x = bits.astype(np.int16)
            tables.add(f"{end} bits, next", x[:, :-1].ravel(), x[:, 1:].ravel())
            tables.add(f"{end} bits, first", x[:, 0].repeat(x.shape[1] - 1), x[:, 1:].ravel())
    return [Line(stream, "neighbours", *tables.outcome())]
