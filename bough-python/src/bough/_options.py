"""Turns keywords into the words of a command line, and what must travel with those."""

import os
from collections.abc import Hashable, Iterable, Mapping
from decimal import Decimal
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from bough._columns import Restore, as_text, as_texts, encode
from bough._errors import Error
from bough._names import Labels, Names
from bough._service import Message

Number: TypeAlias = int | float | Decimal | str | np.number[Any]
File: TypeAlias = str | os.PathLike[str]
Table: TypeAlias = File | pd.DataFrame | pd.Series | Mapping[str, Any]
Pairs: TypeAlias = File | pd.DataFrame | Iterable[Iterable[Hashable]]


class AllOf:
    """The nodes that are in each of several sets, as in `AllOf("tips", "host=bat")`."""

    def __init__(self, *sets: "NodeSet") -> None:
        self.sets = sets


NodeSet: TypeAlias = File | Iterable[Hashable] | AllOf


class Request:
    """A message that is filled in from keywords."""

    def __init__(self, names: Names | None = None) -> None:
        self.message = Message({"words": [], "attachments": [], "folder": os.getcwd()})
        self.restorers: dict[str, Restore] = {}
        self._names = names

    def add_all(self, options: Mapping[str, Any], kinds: Mapping[str, str]) -> None:
        """Add the options that are given. The engine checks them all."""
        for keyword, value in options.items():
            if value is None or value is False or value is np.False_ or _is_open(keyword, value):
                continue
            flag, kind = "--" + keyword.replace("_", "-"), kinds.get(keyword)
            if value is True or value is np.True_:
                self.message.members["words"].append(flag)
            else:
                texts = self._texts(keyword, kind, value)
                self.message.members["words"] += [f"{flag}={text}" for text in texts]
        metadata, column = options.get("metadata"), options.get("within") or options.get("between")
        if (
            metadata is not None
            and not _is_file(metadata)
            and column in (table := _frame(metadata))
        ):
            restore = Labels(table[column].dropna().unique()).restore
            self.restorers = dict.fromkeys(("group", "other_group", "to_group"), restore)

    def _texts(self, keyword: str, kind: str | None, value: Any) -> list[str]:
        if isinstance(value, AllOf):
            return [text for each in value.sets for text in self._texts(keyword, kind, each)]
        if kind == "node":
            return self._node_texts([value])
        if _is_file(value):
            return [os.fspath(value)]
        if kind == "table":
            table = _frame(value)
            return [self._attach(keyword, {str(name): cells for name, cells in table.items()})]
        if kind == "pairs":
            rows = value.to_numpy(dtype=object) if isinstance(value, pd.DataFrame) else list(value)
            if any(isinstance(row, str) or len(row) != 2 for row in rows):
                raise Error("each of the pairs must be two nodes")
            ends = {str(end): self._node_texts(row[end] for row in rows) for end in (0, 1)}
            return [self._attach(keyword, ends)]
        values = list(value) if isinstance(value, Iterable) else [value]
        if kind == "set":
            return [self._attach(keyword, {"node": self._node_texts(values)})]
        return [",".join(map(as_text, values))] if kind == "numbers" else as_texts(values)

    def _node_texts(self, nodes: Iterable[Any]) -> list[str]:
        return as_texts(list(nodes)) if self._names is None else self._names.texts_of(nodes)

    def _attach(self, keyword: str, columns: Mapping[str, Any]) -> str:
        attachments = self.message.members["attachments"]
        repeats = sum(each["key"].startswith(f"<{keyword}") for each in attachments)
        key = f"<{keyword} {repeats + 1}>" if repeats else f"<{keyword}>"
        encoded = [encode(name, as_texts(cells), self.message) for name, cells in columns.items()]
        attachments.append({"key": key, "columns": encoded})
        return key


def _is_open(keyword: str, value: object) -> bool:
    """Tell whether a bound is infinite on its open side."""
    return isinstance(value, float) and value == {"min_": -np.inf, "max_": np.inf}.get(keyword[:4])


def _is_file(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def _frame(table: Any) -> pd.DataFrame:
    """Return a table of facts. An index that is more than a count of rows is its first column."""
    try:
        frame = pd.DataFrame(table)
    except ValueError as fault:
        raise Error(f"metadata must be a DataFrame, or a dict of columns ({fault})") from fault
    counts_rows = isinstance(frame.index, pd.RangeIndex) and frame.index.name is None
    if frame.shape[1] > 1 and (counts_rows or frame.index.name in frame.columns):
        return frame
    if frame.shape[1] == 0:
        raise Error("the metadata has no column of facts; give it one")
    if frame.shape[1] > 1 and frame.index.name is None and frame.index.dtype.kind == "i":
        # After rows were picked or sorted, these are the old counts. They lose any tie.
        return frame.assign(**{"<index>": frame.index})
    return frame.reset_index()
