"""Answers on random trees, beside all the distances that NetworkX finds."""

import itertools

import networkx as nx
import numpy as np
import pytest

import bough


@pytest.fixture(params=range(8))
def graph(request, random_edges):
    graph = nx.Graph()
    graph.add_weighted_edges_from(random_edges(request.param))
    return graph


def distances(graph):
    """Weights are quarters, so floats add them exactly."""
    return dict(nx.all_pairs_dijkstra_path_length(graph))


def test_matrix(graph):
    assert bough.from_tree(graph).matrix(quiet=True).to_dict() == distances(graph)


def test_longest_path_is_a_path(graph):
    sums = distances(graph)
    fitting = [(a, b) for a, b in itertools.combinations(graph, 2) if 8 <= sums[a][b] <= 14]
    best = bough.from_tree(graph).longest(min_sum=8, max_sum=14).iloc[0]
    assert best["length"] == max(nx.shortest_path_length(graph, *pair) for pair in fitting)
    assert nx.path_weight(graph, best["path"], "weight") == best["sum"]


def test_nearest_of_a_set(graph):
    sums, ends = distances(graph), [3, 7, 20]
    nearest = bough.from_tree(graph).lightest(each=True, ends=ends)
    expected = {node: min(sums[node][end] for end in ends if end != node) for node in graph}
    assert dict(zip(nearest["node"], nearest["sum"], strict=True)) == expected


def test_summary(graph):
    sums = distances(graph)
    values = [sums[a][b] for a, b in itertools.combinations(graph, 2)]
    summary = bough.from_tree(graph).summary(quiet=True).iloc[0]
    assert summary["count"] == len(values)
    assert summary["mean"] == pytest.approx(np.mean(values), rel=1e-12)
    assert summary["0.5"] == np.quantile(values, 0.5, method="inverted_cdf")


def test_clusters(graph):
    sums = distances(graph)
    near = nx.Graph((a, b) for a in graph for b in graph if sums[a][b] <= 4)
    clusters = bough.from_tree(graph).clusters(max_sum=4, quiet=True).groupby("cluster")["node"]
    assert {frozenset(nodes) for _, nodes in clusters} == set(
        map(frozenset, nx.connected_components(near))
    )
