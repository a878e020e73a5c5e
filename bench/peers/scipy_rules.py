"""Processor time of SciPy's Gauss rules, as JSON. `finite` is false for a rule that holds NaN or infinity."""
import json
import warnings

from timing import timed  # first, as it keeps NumPy to one thread

import numpy as np
import scipy
from scipy import special

RULES = {
    "legendre": (special.roots_legendre, 10000),
    "jacobi": (lambda n: special.roots_jacobi(n, 0.3, -0.6), 10000),
    "hermite": (special.roots_hermite, 10000),
    "laguerre": (special.roots_laguerre, 1000),
}

warnings.simplefilter("ignore")
out = {"version": f"SciPy {scipy.__version__}"}
for name, (rule, large) in RULES.items():
    for n in (100, large):
        ms, result = timed(lambda: rule(n))
        out[f"{name}/{n}"] = {"ms": ms, "finite": bool(np.isfinite(result).all())}
print(json.dumps(out))
