"""Act from a second thread in the middle of a fill, which is recognised without a clock."""

import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np


class LongFill:
    """A fill of a slow distribution whose values are never zero, into an array of zeros."""

    def __init__(self, rng):
        self.rng = rng
        self.out = np.zeros(2**26, dtype=np.float32)
        self._returned = False

    @property
    def finished(self):
        return bool(self.out[-1])

    def run(self, meanwhile):
        """Fill in this thread; return the result of `meanwhile()`, called once values appear."""

        def watch():
            while not self.out[0] and not self._returned:
                time.sleep(0.001)
            return meanwhile()

        with ThreadPoolExecutor(1) as pool:
            watcher = pool.submit(watch)
            try:
                self.rng.standard_gamma(0.9, dtype=np.float32, out=self.out)
            finally:
                self._returned = True
            return watcher.result()
