"""What goes in comes back as it was."""

import io
import pickle
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from Bio import Phylo

import bough

NEWICK = "((a:0.1,b:0.2)90:0.1,(c:0.4,d:0.1)60:0.3);"


def chain(nodes):
    return bough.from_edges({"source": nodes[:-1], "target": nodes[1:]}, weight=None)


@pytest.mark.parametrize(
    "nodes",
    [
        [7, 0, -1, 2**40],
        ["007", "7", "NA", "", "null", "0", "-1", " a ", "a", "total", "#3", "tips"],
        ["a\tb", "a\nb", "a\r\nb", '"a"', "a'b", "a,b", "a\\b", "a\0b", "a\0c", "a"],
        ["橡", "بلوط", "🌳", "é", "e\u0301", "\ufeffa", "\u2028"],
        [1, "1", (1, 2), frozenset([1]), 2.5, 10**30],
        [0.5, 1.0, 1e300],
        list(pd.date_range("2020-01-01", periods=3)),
    ],
)
def test_nodes_keep_their_identity(nodes):
    for tree in (chain(nodes), bough.from_tree(nx.path_graph(nodes), weight=None)):
        path = tree.longest(start=nodes[0]).loc[0, "path"]
        assert path == nodes
        assert list(map(type, path)) == list(map(type, nodes))
        assert tree.count(among=nodes[1:]).loc[0, "count"] == len(tree.list(among=nodes[1:]))
        assert tree.list(pairs=[(nodes[0], nodes[-1])]).loc[0, "length"] == len(nodes) - 1


def test_columns_of_integers_stay_integers():
    nearest = chain([10, 20, 30]).lightest(each=True)
    assert nearest["node"].dtype == nearest["to"].dtype == nearest["edges"].dtype == np.int64


@pytest.mark.parametrize(
    "weights",
    [
        [0.1, 0.2],
        np.array([0.1, 0.2], dtype=np.float32),
        pd.array([0.1, 0.2], dtype="Float64"),
        pd.array([0.1, 0.2], dtype="Float32"),
        [Decimal("0.1"), Decimal("0.20")],
        ["0.1", "2e-1"],
    ],
)
def test_a_float_is_its_shortest_decimal(weights):
    tree = bough.from_edges({"from": [1, 2], "to": [2, 3], "km": weights}, weight="km")
    assert tree.longest(min_sum=0.3, max_sum=0.3, exact=True).loc[0, "sum"] == Decimal("0.3")


def test_nothing_is_guessed_about_a_frame():
    frame = pd.DataFrame({"a": ["x", "y"], "b": ["y", "total"], "km": [2, 3], "poles": [4, 5]})
    best = bough.from_edges(frame, "a", "b", "km", "poles").longest().iloc[0]
    assert (best["sum"], best["length"], best["edges"]) == (5, 9, 2)
    with pytest.warns(bough.Note, match="each edge weighs 1"):
        assert bough.from_edges(frame, "a", "b").heaviest().loc[0, "sum"] == 2


def test_later_changes_to_a_frame_do_not_reach_the_tree():
    frame = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"], "weight": [1.0, 2.0]})
    tree = bough.from_edges(frame)
    frame.iloc[0] = ["z", "b", 9.0]
    assert pickle.loads(pickle.dumps(tree)).heaviest(start="a").loc[0, "sum"] == 3


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"source": [1, 2], "target": [2, None]}, "row 2: the edge lacks a node"),
        ({"source": [1, 2], "target": [2, 3], "weight": [1, np.nan]}, "row 2.*--missing-weight"),
        ({"source": [1, 2], "target": [2, 3], "weight": [1, np.inf]}, "row 2"),
        ({"source": [1, 2], "target": [2, 3], "weight": [1, "far"]}, "'far' in row 2"),
        ({"source": [1, 2, 3], "target": [2, 3, 1], "weight": [1, 1, 1]}, "--spanning"),
        ({"source": [1], "target": [2, 3]}, "differ in length"),
        ({"source": [], "target": []}, "no edge"),
    ],
)
def test_bad_edges(columns, message):
    with pytest.raises(bough.Error, match=message):
        bough.from_edges(columns)


def test_forest_cycles_and_missing_weights():
    edges = {"source": [1, 2, 3, 8], "target": [2, 3, 1, 9], "weight": [1, 2, 5, None]}
    forest = bough.from_edges(edges, spanning="lightest", missing_weight=7, quiet=True)
    assert forest.heaviest()["sum"].tolist() == [3, 7]


def test_direction_of_a_graph():
    graph = nx.DiGraph([("a", "b", {"km": 1}), ("c", "b", {"km": 2})])
    assert bough.from_tree(graph, "km").heaviest(directed=True).loc[0, "path"] == ["c", "b"]
    with pytest.raises(bough.Error, match="'miles'"):
        bough.from_tree(graph, "miles")


@pytest.mark.parametrize(
    "make",
    [
        lambda: pytest.importorskip("dendropy").Tree.get(data=NEWICK, schema="newick"),
        lambda: Phylo.read(io.StringIO(NEWICK), "newick"),
        lambda: Phylo.read(io.StringIO(NEWICK), "newick").as_phyloxml(),
    ],
)
def test_phylogenies_answer_as_their_newick(make):
    options = {"among": "tips", "max_sum": 0.6, "method": "clade", "min_support": 80}
    tree, newick = bough.from_tree(make()), bough.from_tree(NEWICK)
    assert tree.matrix(among="tips").equals(newick.matrix(among="tips"))
    assert tree.longest().loc[0, "path"] == newick.longest().loc[0, "path"]
    clusters = [each.clusters(**options, quiet=True)["cluster"].tolist() for each in (tree, newick)]
    assert clusters[0] == clusters[1] == [1, 1, 2, 3]


def test_a_deep_phylogeny():
    tree = node = Phylo.BaseTree.Clade()
    for _ in range(5000):
        node.clades.append(node := Phylo.BaseTree.Clade(branch_length=1))
    assert bough.from_tree(tree).heaviest().loc[0, "sum"] == 5000


def test_series_is_labelled_by_its_index():
    days = pd.to_datetime(["2020-01-01", "2020-01-02", "2020-01-03", "2020-01-05", "2020-01-06"])
    rain = pd.Series([3, 0, 0, 0, 2.5], index=days)
    with pytest.warns(bough.Note, match="--time index"):
        spell = bough.from_series(rain).longest(max_weight=0).iloc[0]
    assert (spell["from"], spell["to"], spell["length"]) == (days[1], days[3], 3)
    by_time = bough.from_series(rain, time="index", quiet=True).longest(max_weight=0).iloc[0]
    assert (by_time["from"], by_time["to"]) == (days[1], days[2])


@pytest.mark.parametrize("make", [list, np.array, pd.Series])
def test_nan_is_a_gap(make):
    values = make([1, 2, np.nan, 0.1, 0.2, 0.3])
    assert bough.from_series(values, quiet=True).longest().loc[0, "sum"] == 0.6


@pytest.mark.parametrize("dtype", [bool, "boolean", np.uint8])
def test_true_is_one(dtype):
    wet = bough.from_series(pd.Series([True, False, True, True], dtype=dtype))
    assert wet.longest(min_weight=1, max_sum=np.inf).loc[0, "length"] == 2


@pytest.mark.parametrize("values", [[], ["mm", 1], [[1, 2]], np.ones((2, 2)), [1, np.inf], "12"])
def test_bad_series(values):
    with pytest.raises(bough.Error):
        bough.from_series(values)


def test_periods_and_running_totals():
    days = pd.date_range("2020-12-29", periods=6)
    prices = bough.from_series(pd.Series([5, 9, 7, 8, 3, 1], days), period="year", cumulative=True)
    falls = prices.lightest(below=0)[["period", "from", "to", "sum"]]
    assert falls.values.tolist() == [["2020", days[1], days[2], -2], ["2021", days[3], days[5], -7]]


def test_groups_and_lengths_of_a_series():
    series = bough.from_series([1, 2, 3, 4], group=[7, 7, 9, 9], length=[1, 2, 3, 4])
    assert series.heaviest()[["tree", "length", "sum"]].values.tolist() == [[7, 3, 3], [9, 7, 7]]


def test_odd_labels_of_a_series():
    labels = ["NA", " a", "a", "a\nb", '"', "total"]
    series = bough.from_series(pd.Series(range(6), index=labels))
    assert series.heaviest(max_length=1, top=6)["from"].tolist() == labels[::-1]


@pytest.mark.parametrize("make", [io.StringIO, lambda text: io.BytesIO(text.encode())])
def test_open_files(make):
    assert bough.read(make(NEWICK)).heaviest().loc[0, "sum"] == 1


def test_a_large_file_is_read_from_its_path(folder, monkeypatch):
    monkeypatch.setattr("bough._sources.LARGEST_KEPT_FILE", 10)
    (folder / "tree.nwk").write_text(NEWICK)
    pickled = pickle.dumps(bough.read("tree.nwk"))
    assert pickle.loads(pickled).heaviest().loc[0, "sum"] == 1
    (folder / "tree.nwk").write_text("(a:1,b:1);")
    with pytest.raises(bough.Error, match="has changed"):
        pickle.loads(pickled).heaviest()
