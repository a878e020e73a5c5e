"""The same rule as in ../timing.js."""
import os
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"


def timed(f):
    """The least processor time in ms of up to 500 runs: as many as fit in 2 s, but 2 at least. And the result."""
    times = []
    while len(times) < 2 or (len(times) < 500 and sum(times) < 2):
        start = time.process_time()
        result = f()
        times.append(time.process_time() - start)
    return 1e3 * min(times), result
