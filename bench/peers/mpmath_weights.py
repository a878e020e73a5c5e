"""Processor time and right digits of mpmath on exp(-t^4) over [0, inf), as JSON.

Precisions, points and ends are tuned by hand, and no error is estimated: this is the peer's best case.
With the argument `references`, it prints ../references.json instead, from 400 working digits.
"""
import json
import sys

from timing import timed  # first, as it keeps NumPy to one thread

import mpmath
import numpy as np
from mpmath import mp, mpf
from scipy import linalg


def chebyshev(row, n):
    """alpha, beta from 2n moments."""
    old, alpha, beta = [0] * (2 * n), [row[1] / row[0]], [row[0]]
    for k in range(1, n):
        new = [0] * (2 * n)
        for j in range(k, 2 * n - k):
            new[j] = row[j + 1] - alpha[-1] * row[j] - beta[-1] * old[j]
        alpha.append(new[k + 1] / new[k] - row[k] / row[k - 1])
        beta.append(new[k] / row[k - 1])
        old, row = row, new
    return alpha, beta


def from_moments(n, dps):
    """alpha, beta of exp(-t^4) on [0, inf) by the Chebyshev algorithm."""
    with mp.workdps(dps):
        row = [mp.gamma(mpf(k + 1) / 4) / 4 for k in range(4)]
        for k in range(4, 2 * n):
            row.append(row[k - 4] * (k - 3) / 4)
        return chebyshev(row, n)


def from_weight(n, dps, points, end):
    """The same by tanh-sinh on [0, end] and the Stieltjes procedure."""
    with mp.workdps(dps):
        reach = mp.asinh(dps * mp.ln10 / mp.pi)
        h, x, w = 2 * reach / (points - 1), [], []
        for j in range(points):
            u = j * h - reach
            e = mp.exp(mp.pi * mp.sinh(u))
            x.append(end * e / (1 + e))
            w.append(h * mp.pi * mp.cosh(u) * x[-1] / (1 + e) * mp.exp(-x[-1] ** 4))
        old, p, norm, alpha, beta = [mpf(0)] * points, [mp.one] * points, 1, [], []
        for _ in range(n):
            mass = [v * q * q for v, q in zip(w, p)]
            total = mp.fsum(mass)
            a, b, norm = mp.fdot(x, mass) / total, total / norm, total
            alpha.append(a)
            beta.append(b)
            old, p = p, [(t - a) * q - b * r for t, q, r in zip(x, p, old)]
        return alpha, beta


def gauss(n, dps, moment_dps):
    """Nodes and weights: starting values in doubles, then Newton's method on the recurrence."""
    alpha, beta = from_moments(n, moment_dps)
    starts = linalg.eigvalsh_tridiagonal(np.array(alpha, float), np.sqrt(np.array(beta[1:], float)))
    with mp.workdps(dps):
        nodes, weights, norm = [], [], mp.fprod(beta)
        for x in map(mpf, starts):
            while True:
                old, p, dold, dp = 0, 1, 0, 0
                for a, b in zip(alpha, beta):
                    t = x - a
                    old, p, dold, dp = p, t * p - b * old, dp, p + t * dp - b * dold
                x -= p / dp
                if abs(p / dp) < 1000 * mp.eps:
                    break
            nodes.append(x)
            weights.append(norm / (old * dp))
        return nodes, weights


def case(f, reference):
    ms, result = timed(f)
    error = max(abs(a / b - 1) for u, v in zip(result, reference) for a, b in zip(u, v))
    return {"ms": ms, "digits": int(-mp.log10(error))}


def timings():
    references = {n: from_moments(n, 400) for n in (40, 100)}
    return {
        "version": f"mpmath {mpmath.__version__} ({mpmath.libmp.BACKEND})",
        "backend": mpmath.libmp.BACKEND,
        "weight/40": case(lambda: from_weight(40, 38, 600, 3.7), references[40]),
        "weight/100": case(lambda: from_weight(100, 38, 1100, 4.3), references[100]),
        "moments/100": case(lambda: from_moments(100, 158), references[100]),
        "rule/40": case(lambda: gauss(40, 105, 155), gauss(40, 200, 400)),
    }


def references():
    def named(names, lists, digits):
        return {name: [mp.nstr(x, digits) for x in values] for name, values in zip(names, lists)}

    # In s = 1 - t, the moments of (1 - t)^(-0.9) exp(t) on [-1, 1] are incomplete gamma functions.
    alpha, beta = chebyshev([mp.e * mp.gammainc(k + mpf("0.1"), 0, 2) for k in range(80)], 40)
    return {
        "quartic": named(("alpha", "beta"), from_moments(100, 400), 36),
        "quarticRule": named(("nodes", "weights"), gauss(40, 200, 400), 104),
        "singular": named(("alpha", "beta"), ([1 - a for a in alpha], beta), 20),
        "jacobiMass": float(2 ** mpf("0.7") * mp.beta(mpf("1.3"), mpf("0.4"))),
    }


mp.dps = 400
print(json.dumps(references() if sys.argv[1:] == ["references"] else timings()))
