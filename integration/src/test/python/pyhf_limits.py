"""Prints pyhf's asymptotic 95% CLs limits on the signal events of one bin.

Each argument is BACKGROUND,ERROR,OBSERVED, and gives a line with the observed limit and the five
expected ones.
"""

import math
import sys
from functools import cache

import pyhf
from scipy.optimize import brentq


def limits(background: float, error: float, observed: float) -> list[float]:
    unit = 2 * math.sqrt(background + error**2)
    kappa = 1 + error / background
    strength = {"name": "mu", "type": "normfactor", "data": None}
    log_normal = {"name": "theta", "type": "normsys", "data": {"hi": kappa, "lo": 1 / kappa}}
    samples = [
        {"name": "signal", "data": [unit], "modifiers": [strength]},
        {"name": "background", "data": [background], "modifiers": [log_normal]},
    ]
    model = pyhf.Model({"channels": [{"name": "region", "samples": samples}]}, poi_name="mu")

    @cache
    def cls(mu: float) -> list[float]:
        data = [observed, *model.config.auxdata]
        seen, expected = pyhf.infer.hypotest(mu, data, model, return_expected_set=True)
        return [float(each) for each in (seen, *expected)]

    def excess(mu: float, place: int) -> float:
        return math.log(cls(mu)[place] / 0.05)

    return [unit * brentq(excess, 0.3, 2.5, args=(place,), xtol=1e-3) for place in range(6)]


for argument in sys.argv[1:]:
    print(*limits(*map(float, argument.split(","))))
