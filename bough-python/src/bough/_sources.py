"""Makes trees and sequences of files and of objects in memory."""

import os
from collections.abc import Hashable, Iterable, Mapping
from typing import IO, Any, Literal

import numpy as np
import pandas as pd

from bough._columns import Array, as_text, encode, objects
from bough._data import Data, stamp
from bough._errors import Error, tell
from bough._names import Labels, Names
from bough._options import File, Number, Request
from bough._service import Message

# A larger file is not kept in memory, so a pickle of it holds only its path.
LARGEST_KEPT_FILE = 256 << 20


def _source(name: str, options: Mapping[str, Any]) -> Message:
    request = Request()
    request.add_all(options, {})
    return Message({"name": name, "words": request.message.members["words"]})


def read_file(file: File | IO[bytes] | IO[str], keywords: Mapping[str, Any]) -> Data:
    options = {name: value for name, value in keywords.items() if name not in ("file", "quiet")}
    is_path = isinstance(file, str | os.PathLike)
    source = _source(os.fspath(file) if is_path else "<stream>", options)  # type: ignore[arg-type]
    try:
        if not isinstance(file, str | os.PathLike):
            content = file.read()
        elif os.path.getsize(path := os.path.abspath(os.path.expanduser(file))) > LARGEST_KEPT_FILE:
            source.members.update(path=path, stamp=stamp(path))
            return Data(source, quiet=keywords["quiet"])
        else:
            with open(path, "rb") as stream:
                content = stream.read()
    except OSError as failure:
        name = source.members["name"]
        raise Error(
            f"{name}: {failure.strerror or failure}; check the name and folder"
        ) from failure
    source.members["content"] = source.attach(
        content.encode() if isinstance(content, str) else content
    )
    return Data(source, quiet=keywords["quiet"])


def from_edges(
    frame: pd.DataFrame | Mapping[Any, Any],
    source: Hashable | None = None,
    target: Hashable | None = None,
    weight: Hashable | None = "weight",
    length: Hashable | None = None,
    *,
    missing_weight: Number | None = None,
    spanning: Literal["lightest", "heaviest"] | None = None,
    quiet: bool = False,
) -> Data:
    """Make a tree of each connected part of some edges. Nodes may be any hashable objects.

    Args:
        frame: A DataFrame with one edge a row, or a dict of columns.
        source: The column of each edge's first node. The default is "source" or "from".
        target: The column of its second node. The default is "target" or "to".
        weight: The column of weights. With None, or no column "weight", each edge weighs 1.
        length: The column of lengths. Without it, each edge has length 1.
        missing_weight: The weight of edges that have none. Without it, they are an error.
        spanning: Cut a network with cycles down to this spanning forest.
        quiet: Give no notes and show no progress.
    """
    table = _edge_table(frame)
    source, target = _end_columns(table, source, target, quiet)
    ends = [_column(table, source), _column(table, target)]
    same_type = ends[0].dtype == ends[1].dtype or {end.dtype.kind for end in ends} == {"i"}
    both = np.stack([end.to_numpy(dtype=None if same_type else object) for end in ends], axis=1)
    codes, nodes = _number_nodes(both.ravel())
    if (codes < 0).any():
        row = int(np.argmax(codes < 0)) // 2 + 1
        raise Error(f"<edges>, row {row}: the edge lacks a node; name it, or drop the row")
    options = {"missing_weight": missing_weight, "spanning": spanning}
    message = _source("<edges>", {**options, "weight": "none" if weight is None else None})
    if weight is not None and (weight != "weight" or weight in table):
        message.members["weights"] = encode(weight, _column(table, weight), message)
    if length is not None:
        message.members["lengths"] = encode(length, _column(table, length), message)
    names = Names(nodes)
    _add_edges(message, names.texts, codes[0::2], codes[1::2])
    return Data(message, names, quiet=quiet)


def _edge_table(frame: Any) -> pd.DataFrame:
    if isinstance(frame, pd.DataFrame):
        return frame
    if not isinstance(frame, Mapping):
        raise Error(f"edges must be a DataFrame or a dict of columns, not {type(frame).__name__}")
    if len({len(cells) for cells in frame.values()}) > 1:
        raise Error("the columns differ in length; give each one value for each edge")
    return pd.DataFrame({name: _as_column(cells) for name, cells in frame.items()})


def _as_column(cells: Any) -> "pd.Series[Any]":
    """A list keeps its objects, unless all are of one plain type."""
    if isinstance(cells, pd.Series | pd.Index | np.ndarray | pd.api.extensions.ExtensionArray):
        return pd.Series(cells).reset_index(drop=True)
    listed = list(cells)
    plain = set(map(type, listed)) in ({int}, {float}, {bool})
    return pd.Series(listed) if plain else pd.Series(objects(listed), dtype=object)


def _end_columns(table: pd.DataFrame, source: Any, target: Any, quiet: bool) -> tuple[Any, Any]:
    for usual in (("source", "target"), ("from", "to")):
        pair = (usual[0] if source is None else source, usual[1] if target is None else target)
        if (source is not None or pair[0] in table) and (target is not None or pair[1] in table):
            return pair
    if source is not None or target is not None or table.shape[1] < 2:
        raise Error("name the columns of both ends, with source and target")
    source, target = table.columns[:2]
    tell(() if quiet else [f"edges run from {source!r} to {target!r}; choose with source, target"])
    return source, target


def _column(table: pd.DataFrame, name: Any) -> "pd.Series[Any]":
    column = table.get(name)
    if not isinstance(column, pd.Series):
        raise Error(f"the edges have no single column {name!r}; they have {list(table.columns)}")
    return column


def _number_nodes(ends: Array) -> tuple[Array, Array]:
    """Number nodes in the order of their first mention, with -1 for none."""
    try:
        codes, nodes = pd.factorize(ends)
    except TypeError as unhashable:
        raise Error(f"nodes must be hashable ({unhashable})") from unhashable
    # pandas compares strings only up to their first zero byte.
    if ends.dtype == object and not (nodes[codes] == ends).all() and (codes >= 0).all():
        numbers: dict[Any, int] = {}
        codes = np.array([numbers.setdefault(end, len(numbers)) for end in ends])
        nodes = objects(list(numbers))
    return codes, nodes if nodes.dtype.kind in "iO" else objects(list(pd.Index(nodes)))


def _add_edges(message: Message, nodes: Any, sources: Any, targets: Any) -> None:
    message.members["nodes"] = encode("nodes", nodes, message)
    for key, ends in (("sources", sources), ("targets", targets)):
        message.members[key] = encode(key, np.asarray(ends, dtype=np.int32), message)


def from_tree(
    tree: Any,
    weight: Hashable | None = "weight",
    length: Hashable | None = None,
    *,
    missing_weight: Number | None = None,
    quiet: bool = False,
) -> Data:
    """Make a tree of a NetworkX graph, a tree of DendroPy or Bio.Phylo, or a string of Newick.

    Args:
        tree: The graph, tree or string.
        weight: The attribute of a graph's weights. With None, each edge of any tree weighs 1.
        length: The attribute of a graph's lengths. Without it, each edge has length 1.
        missing_weight: The weight of edges that have none. Without it, they are an error.
        quiet: Give no notes and show no progress.
    """
    options = {"missing_weight": missing_weight, "weight": "none" if weight is None else None}
    if hasattr(tree, "is_directed") and hasattr(tree, "adj"):
        return _from_graph(tree, weight, length, _source("<graph>", options), quiet)
    if weight not in ("weight", None) or length is not None:
        raise Error("weight and length name attributes of a graph; leave them out for a phylogeny")
    if isinstance(tree, str):
        if "(" not in tree and ";" not in tree:
            raise Error(f"{tree[:60]!r} is no Newick; for a file, call bough.read")
        message = _source("<newick>", {**options, "input_format": "newick"})
        message.members["content"] = message.attach(tree.encode())
    else:
        message = _source("<tree>", options)
        _add_clades(message, tree)
    return Data(message, quiet=quiet)


def _from_graph(graph: Any, weight: Any, length: Any, message: Message, quiet: bool) -> Data:
    numbers = {node: number for number, node in enumerate(graph.nodes)}
    edges = list(graph.edges(data=True))
    for key, attribute in (("weights", weight), ("lengths", length)):
        values = [facts.get(attribute) for _, _, facts in edges]
        if edges and attribute not in (None, "weight") and all(each is None for each in values):
            raise Error(f"no edge has the attribute {attribute!r}; check its name")
        if attribute is not None:
            message.members[key] = encode(attribute, values, message)
    integers = all(type(node) is int and abs(node) < 2**63 for node in numbers)
    names = Names(np.array(list(numbers), np.int64) if integers else objects(list(numbers)))
    sources, targets = ([numbers[edge[end]] for edge in edges] for end in (0, 1))
    _add_edges(message, names.texts, sources, targets)
    message.members["undirected"] = not graph.is_directed()
    return Data(message, names, quiet=quiet)


def _add_clades(message: Message, tree: Any) -> None:
    if hasattr(tree, "seed_node"):
        root, describe = tree.seed_node, _describe_dendropy
    elif hasattr(getattr(tree, "root", None), "clades"):
        root, describe = tree.root, _describe_biopython
    else:
        raise Error(
            f"a {type(tree).__name__} is no tree that Bough knows; give NetworkX, DendroPy,"
            " Bio.Phylo or Newick, or call from_edges"
        )
    clades, parents, facts = [root], [], []
    for number, clade in enumerate(clades):
        children, *own = describe(clade)
        clades += children
        parents += [number] * len(children)
        facts.append(own)
    labels, lengths, supports = map(list, zip(*facts, strict=True))
    _add_edges(message, labels, parents, range(1, len(clades)))
    message.members["weights"] = encode("branch length", lengths[1:], message)
    message.members["supports"] = encode("support", supports, message)
    message.members["phylogeny"] = True


def _describe_dendropy(node: Any) -> tuple[Any, Any, Any, Any]:
    label = node.label if node.taxon is None else node.taxon.label
    return node.child_nodes(), label, node.edge_length, None


def _describe_biopython(node: Any) -> tuple[Any, Any, Any, Any]:
    confidences = getattr(node, "confidences", None)
    supports = [each.value for each in confidences] if confidences else [node.confidence]
    return node.clades, node.name, node.branch_length, "/".join(map(as_text, supports))


def from_series(
    series: Any,
    *,
    length: Iterable[Any] | None = None,
    group: Iterable[Any] | None = None,
    time: Literal["index"] | Iterable[Any] | None = None,
    quiet: bool = False,
    **options: Any,
) -> Data:
    """Make a sequence of a pandas Series, whose index labels it, or of any 1-D array.

    Args:
        series: The values. NaN is a gap, which no segment spans unless `gaps` says so.
        length: The length of each item. Without it, each has length 1.
        group: A group for each item, such as its station. Each group is a sequence of its own.
        time: A time for each item, or "index". Each absent step is then a gap.
        quiet: Give no notes and show no progress.
        options: More of the options that `read` has for a series, such as `gaps`, `period`
            and `cumulative`. With `period`, the times are those of the index unless given.
    """
    columns = {"series": _one_dimension("series", series)}
    if columns["series"].empty:
        raise Error("the series is empty")
    if columns["series"].dtype.kind == "O" and str in set(map(type, columns["series"])):
        raise Error("the series holds strings; make numbers of them, as pandas.to_numeric does")
    roles = {"series": "series"}
    has_period = options.get("period") is not None
    by_index = time == "index" if isinstance(time, str) else time is None and has_period
    if isinstance(series, pd.Series) and (time is None or by_index):
        columns["index"], roles["time" if by_index else "label"] = series.index, "index"
    elif by_index:
        raise Error("only a pandas Series has an index; give time the times themselves")
    for role, cells in (("length", length), ("group", group), ("time", None if by_index else time)):
        if cells is not None:
            columns[role], roles[role] = _one_dimension(role, cells), role
            if len(columns[role]) != len(columns["series"]):
                raise Error(f"{role} must have one value for each item of the series")
    message = _source("<series>", {**options, **roles})
    labels = {}
    for name, fields in (("group", ["tree"]), ("index", ["from", "to"]), ("time", ["from", "to"])):
        if name in columns:
            labels.update(dict.fromkeys(fields, Labels(columns[name])))
            columns[name] = labels[fields[0]].texts()
    message.members["table"] = [encode(name, cells, message) for name, cells in columns.items()]
    return Data(message, labels=labels, quiet=quiet)


def _one_dimension(name: str, values: Any) -> Any:
    if isinstance(values, str | pd.DataFrame | Mapping) or not isinstance(values, Iterable):
        raise Error(f"{name} must be a Series or a 1-D array, not {type(values).__name__}")
    if getattr(values, "ndim", 1) != 1:
        raise Error(f"{name} must have one dimension")
    return _as_column(values)
