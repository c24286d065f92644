"""Times the Python package, and prints rows of a table. The argument is a large Newick file."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

import _bough_runtime
import bough


def random_edges(size: int) -> pd.DataFrame:
    generator = np.random.default_rng(1)
    children = np.arange(1, size + 1)
    parents = generator.integers(0, children)
    names = generator.permutation(size + 1)
    columns = {"source": names[parents], "target": names[children]}
    return pd.DataFrame({**columns, "weight": generator.random(size)}).sample(
        frac=1, random_state=1
    )


def milliseconds(rounds: int, *jobs: Callable[[], object]) -> list[float]:
    """Return the median time of each job, from runs that alternate."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds):
        for job, own in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            own.append(1000 * (time.perf_counter() - start))
    return list(map(statistics.median, times))


def compare(
    call: str, ours: Callable[[], object], other: str, theirs: Callable[[], object]
) -> None:
    own, beside = milliseconds(5, ours, theirs)
    print(f"| {call} | {own:.0f} | {other} | {beside:.0f} | {own / beside:.2f} |")


def main() -> None:
    newick = Path(sys.argv[1])
    output = newick.with_name("output")
    small = bough.from_edges(random_edges(99))
    [call] = milliseconds(200, lambda: small.longest(max_sum=2))
    print(f"| a further call on 100 nodes | {call:.2f} | | | |")

    edges = random_edges(1_000_000)
    compare(
        "a million edges in, and `heaviest` out",
        lambda: bough.from_edges(edges).heaviest(),
        "`to_csv` of the edges",
        lambda: edges.to_csv(output, index=False),
    )
    words = ["lightest", "--each", "--among=tips", "--format=tsv", f"--output={output}"]
    compare(
        "reading a million tips, and the nearest for each",
        lambda: bough.read(newick).lightest(each=True, among="tips"),
        "the command, writing TSV",
        lambda: subprocess.run([*_bough_runtime.command(), *words, newick], check=True),
    )


if __name__ == "__main__":
    main()
