import os
import random

import numpy as np
import pandas as pd
import pytest

import bough
from bough._service import service


@pytest.fixture
def small():
    return bough.from_tree("((a:1,b:2)x:1,c:4)root;")


@pytest.fixture(scope="session")
def large_edges():
    """Enough edges that a summary with many quantiles takes several seconds."""
    size, generator = 1_000_000, np.random.default_rng(1)
    children = np.arange(1, size)
    parents = np.maximum(0, children - generator.integers(1, 50, size - 1))
    weights = generator.integers(1, 10**9, size - 1)
    return pd.DataFrame({"source": parents, "target": children, "weight": weights})


@pytest.fixture
def random_edges():
    def make(seed, size=30):
        generator = random.Random(seed)
        return [
            (generator.randrange(node), node, generator.randint(0, 40) / 4)
            for node in range(1, size)
        ]

    return make


@pytest.fixture
def engine_pid():
    def find():
        with service.child() as child:
            return child.process.pid

    return find


@pytest.fixture
def folder(tmp_path):
    before = os.getcwd()
    os.chdir(tmp_path)
    yield tmp_path
    os.chdir(before)
