"""Loads, with pandas' defaults, the tables that AnalysisIT left in the working folder."""

import json
from pathlib import Path

import numpy
import pandas

for name in ("particles", "events"):
    csv = pandas.read_csv(f"{name}.csv")
    jsonl = pandas.read_json(f"{name}.jsonl.gz", lines=True)
    assert len(csv) > 0
    pandas.testing.assert_frame_equal(
        csv.replace([numpy.inf, -numpy.inf], numpy.nan), jsonl, check_dtype=False
    )
    empty = pandas.read_csv(f"no-{name}.csv")
    assert empty.empty and list(empty.columns) == list(csv.columns)
    assert pandas.read_json(f"no-{name}.jsonl.gz", lines=True).empty

particles = pandas.read_csv("particles.csv")
assert "".join(kind.kind for kind in particles.dtypes) == "iiifffbf", particles.dtypes
assert list(particles.pseudorapidity[:2]) == [numpy.inf, -numpy.inf]

rows = pandas.read_csv("histograms.csv")
saved = json.loads(Path("histograms.json").read_text())
assert list(rows.histogram.unique()) == [each["name"] for each in saved["histograms"]]
energy = rows[(rows.histogram == "sqrt_shat") & numpy.isfinite(rows.high - rows.low)]
assert set(energy.label) == {'a "label", with a comma'}
assert numpy.allclose(energy.value, saved["histograms"][0]["series"][0]["values"])
assert numpy.isclose((energy.value * (energy.high - energy.low)).sum(), 2.5)
