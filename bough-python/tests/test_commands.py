"""Each method gives what the command gives."""

import inspect
import json
import subprocess
from decimal import Decimal

import pandas as pd
import pytest

import _bough_runtime
import bough
from bough._commands import Commands

FILES = {
    "trees.nwk": "((a:0.1,b:0.2)90:0.1,(c:0.4,d:0.1,e:0.1)60:0.3);\n((a:1,c:2):1,(b:1,d:3,e:2):2);",
    "hosts.csv": "name,host\na,bat\nb,bat\nc,rat\nd,rat\ne,bat\n",
    "pairs.txt": "a\tc\nb\td\n",
    "rain.csv": "day,mm\n2020-01-01,1.5\n2020-01-02,0\n2020-01-03,0\n2020-01-05,4\n2020-01-06,1\n",
}
TIPS = {"among": "tips"}
ON_TREES = [
    ("longest", {"min_sum": 0.3, "max_sum": 0.6}),
    ("shortest", {"min_sum": 100}),
    ("heaviest", {**TIPS, "top": 2}),
    ("lightest", {**TIPS, "each": True, "ties": True}),
    ("lightest", {**TIPS, "each": True, "metadata": "hosts.csv", "between": "host"}),
    ("densest", {"min_length": 2, "overall": True}),
    ("sparsest", {"start": "a", "ends": "tips"}),
    ("count", {**TIPS, "each": True, "max_sum": 0.7}),
    ("list", {**TIPS, "max_sum": 3}),
    ("list", {"pairs": "pairs.txt"}),
    ("summary", {**TIPS, "quantiles": "0.1,0.9"}),
    ("summary", {**TIPS, "metadata": "hosts.csv", "within": "host"}),
    ("summary", {**TIPS, "metadata": "hosts.csv", "between": "host"}),
    ("summary", {**TIPS, "each": True}),
    ("histogram", {**TIPS, "bin_width": 0.5}),
    ("clusters", {**TIPS, "max_sum": 0.5, "method": "clade"}),
    ("info", {}),
]
ON_SERIES = [("longest", {"max_weight": 0}), ("heaviest", {"max_length": 2}), ("count", {})]


@pytest.fixture(autouse=True)
def files(folder):
    for name, text in FILES.items():
        (folder / name).write_text(text)


def run_command(name, file, options):
    words = [
        "--" + key.replace("_", "-") + ("" if value is True else f"={value}")
        for key, value in options.items()
    ]
    words = [*_bough_runtime.command(), name, file, "--format=json", *words]
    lines = subprocess.run(words, capture_output=True, text=True).stdout.splitlines()
    assert lines
    return [json.loads(line, parse_float=Decimal) for line in lines]


def assert_same(data, name, options, rows, exact):
    frame = getattr(data, name)(**options, exact=exact, quiet=True)
    for row in rows:
        row.update(row.pop("quantiles", None) or {})
    expected = [
        {
            key: value if exact or not isinstance(value, Decimal) else float(value)
            for key, value in row.items()
            if value is not None
        }
        for row in rows
    ]
    actual = [
        {key: value for key, value in row.items() if isinstance(value, list) or pd.notna(value)}
        for row in frame.to_dict("records")
    ]
    assert actual == expected


@pytest.mark.parametrize(("name", "options"), ON_TREES)
def test_trees(name, options):
    trees = bough.read("trees.nwk", quiet=True)
    for exact in (False, True):
        assert_same(trees, name, options, run_command(name, "trees.nwk", options), exact)


@pytest.mark.parametrize(("name", "options"), ON_SERIES)
def test_series(name, options):
    reading = {"series": "mm", "time": "day"}
    rain = bough.read("rain.csv", **reading, quiet=True)
    assert_same(rain, name, options, run_command(name, "rain.csv", {**reading, **options}), False)


def test_matrix(folder):
    (folder / "one.nwk").write_text(FILES["trees.nwk"].splitlines()[0])
    rows = run_command("matrix", "one.nwk", TIPS)
    matrix = bough.read("one.nwk").matrix(**TIPS, exact=True)
    assert list(matrix.index) == list(matrix.columns) == [row["node"] for row in rows]
    assert matrix.to_numpy().tolist() == [row["sums"] for row in rows]
    with pytest.raises(bough.Error, match="2 trees"):
        bough.read("trees.nwk").matrix(**TIPS)


def test_every_method_is_compared():
    methods = {name for name, _ in inspect.getmembers(Commands) if not name.startswith("_")}
    assert methods == {name for name, _ in ON_TREES} | {"matrix"}


def test_objects_stand_for_files():
    trees = bough.read("trees.nwk")
    hosts = pd.read_csv("hosts.csv")
    by_file = trees.summary(**TIPS, within="host", metadata="hosts.csv")
    for table in (hosts, hosts.set_index("name"), hosts.set_index("name")["host"], hosts[::-1]):
        answer = trees.summary(**TIPS, within="host", metadata=table)
        assert answer.sort_values(["tree", "group"], ignore_index=True).equals(by_file)
    assert trees.list(pairs=[("a", "c"), ("b", "d")]).equals(trees.list(pairs="pairs.txt"))
    bats = trees.count(among=bough.AllOf(["a", "b", "c"], "host=bat"), metadata=hosts)
    assert bats["count"].tolist() == [1, 1]


def test_chunks_are_the_list(monkeypatch):
    trees = bough.read("trees.nwk")
    whole = trees.list(**TIPS)
    monkeypatch.setattr("bough._data.CHUNK_CELLS", 20)
    chunks = list(trees.list(**TIPS, chunks=True))
    assert len(chunks) > 2
    assert pd.concat(chunks).equals(whole)
    assert trees.list(**TIPS).equals(whole)


def test_no_rows_still_have_columns(small):
    assert list(small.list(**TIPS, min_sum=99).columns) == list(small.list(**TIPS).columns)


def test_figure(small, folder):
    figure = small.plot("longest", max_sum=4)
    figure.save("path.svg")
    assert (folder / "path.svg").read_text() == figure._repr_svg_()
    assert "<svg" in figure.svg
    assert sorted(path.name for path in folder.iterdir()) == sorted([*FILES, "path.svg"])


def test_errors_and_notes(small):
    with pytest.raises(ValueError, match="nobody"):
        small.longest(start="nobody")
    with pytest.raises(bough.Error, match="--min-sum"):
        small.longest(min_sum="much")
    with pytest.raises(bough.Error, match=r"absent\.nwk"):
        bough.read("absent.nwk")
    with pytest.warns(bough.Note, match="inner nodes") as caught:
        small.summary()
    assert caught[0].filename == __file__
