"""Trees and sequences that the engine holds, and the answers about them."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from bough._columns import Restore, decode
from bough._commands import KINDS, Commands
from bough._errors import Error, ServiceError, tell
from bough._names import Labels, Names
from bough._options import File, Request
from bough._service import Child, Message, service

# The rows of one reply hold about this many values.
CHUNK_CELLS = 1 << 20


@dataclass(frozen=True, repr=False)
class Figure:
    """A picture of an answer. It shows itself in a notebook."""

    svg: str

    def save(self, path: File) -> None:
        """Write the picture as SVG."""
        if not os.fspath(path).lower().endswith(".svg"):
            raise Error("a figure is saved as SVG; give a name that ends in .svg")
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg


class Data(Commands):
    """The trees or sequences of one file or object. Each gets its own rows in an answer.

    It keeps what it was made from, so it can be pickled, and outlives the engine's process.
    """

    def __init__(
        self,
        source: Message,
        names: Names | None = None,
        labels: Mapping[str, Labels] | None = None,
        quiet: bool = False,
    ) -> None:
        """Not for direct use: call `read`, `from_edges`, `from_tree` or `from_series`."""
        self._source, self._names, self._labels = source, names, dict(labels or {})
        self._handle = service.new_handle(self)
        with service.child() as child:
            reply = self._load(child, quiet)
        _check(reply, quiet)
        self._count, self._size = reply.members["count"], reply.members["size"]
        self._nouns = ("sequence", "items") if reply.members["sequences"] else ("tree", "nodes")

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._handle = service.new_handle(self)

    def __repr__(self) -> str:
        whole, parts = self._nouns
        count = f"{self._count:,} {whole}" + ("" if self._count == 1 else "s")
        return f"<bough.Data {self._source.members['name']}: {count}, {self._size:,} {parts}>"

    def _load(self, child: Child, quiet: bool) -> Message:
        members = self._source.members
        if "path" in members and stamp(members["path"]) != members["stamp"]:
            raise Error(f"{members['name']} has changed or gone since it was read; read it again")
        request = Message({**members, "op": "load", "handle": self._handle}, self._source.buffers)
        reply = child.call(request, not quiet)
        if "error" not in reply.members:
            child.handles.add(self._handle)
        return reply

    def _ask(self, request: Message, quiet: bool, cursor: int = 0) -> Message:
        request.members.update(op="ask", handle=self._handle, cursor=cursor, cells=CHUNK_CELLS)
        with service.child() as child:
            if self._handle not in child.handles:
                _check(self._load(child, quiet), quiet=True)
            child.handles.add(cursor)
            reply = child.call(request, not quiet)
        return _check(reply, quiet)

    def _request(self, command: str, options: Mapping[str, Any]) -> Request:
        request = Request(self._names)
        request.message.members["words"].append(command)
        request.add_all(options, KINDS)
        return request

    def _answer(self, command: str, keywords: Mapping[str, Any]) -> Any:
        options = dict(keywords)
        del options["self"]
        exact, lazy = bool(options.pop("exact")), options.pop("chunks", False)
        request = self._request(command, options)
        request.message.members["exact"] = exact
        restorers = {name: labels.restore for name, labels in self._labels.items()}
        if self._names is not None:
            restorers["node"] = self._names.restore
        rows = _Rows(self, request.message, {**restorers, **request.restorers}, options["quiet"])
        if command == "matrix":
            return _matrix(list(rows))
        if lazy:
            return _numbered(rows)
        frames = list(_numbered(rows))
        return frames[0] if len(frames) == 1 else pd.concat(frames, ignore_index=True)

    def plot(self, command: str, **options: Any) -> Figure:
        """Draw the answer of a goal such as "longest", of "histogram" or of "clusters".

        The options are those of the command's own method.
        """
        request = self._request(command, {**options, "plot": "figure.svg"})
        return Figure(self._ask(request.message, bool(options.get("quiet"))).members["svg"])


class _Rows:
    """An answer, as the columns of one reply after another."""

    def __init__(
        self, data: Data, request: Message, restorers: Mapping[str, Restore], quiet: bool
    ) -> None:
        self._restorers, self._quiet = restorers, quiet
        self._cursor = service.new_handle(self)
        self._first = data._ask(request, quiet, self._cursor)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        reply = self._first
        yield decode(reply, self._restorers)
        while reply.members["more"]:
            request = Message({"op": "more", "cursor": self._cursor, "cells": CHUNK_CELLS})
            with service.child() as child:
                if self._cursor not in child.handles:
                    raise ServiceError("the engine ended before the last chunk; ask again")
                reply = child.call(request, not self._quiet)
            yield decode(_check(reply, self._quiet), self._restorers)


def stamp(path: str) -> list[int]:
    """Return what shows that a file has not changed."""
    try:
        status = os.stat(path)
    except OSError:
        return []
    return [status.st_size, status.st_mtime_ns]


def _check(reply: Message, quiet: bool) -> Message:
    tell(() if quiet else reply.members.get("notes", ()))
    if "error" in reply.members:
        raise Error(reply.members["error"])
    return reply


def _numbered(rows: _Rows) -> Iterator[pd.DataFrame]:
    count = 0
    for columns in rows:
        frame = pd.DataFrame(columns, copy=False)
        frame.index += count
        count += len(frame)
        yield frame


def _matrix(chunks: list[dict[str, Any]]) -> pd.DataFrame:
    headers = [ends for chunk in chunks for ends in chunk["ends"] if ends is not None]
    if len(headers) > 1:
        raise Error(f"there are {len(headers)} trees; choose one with among or starts, or use list")
    rows = [row for chunk in chunks for row in chunk["sums"]]
    starts = np.concatenate([chunk["node"] for chunk in chunks])
    return (
        pd.DataFrame(
            np.array(rows),
            index=pd.Index(starts.tolist(), tupleize_cols=False),
            columns=pd.Index(headers[0] if headers else [], tupleize_cols=False),
        )
        if rows
        else pd.DataFrame()
    )
