"""Columns as they travel to and from the engine."""

from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

import numpy as np
import numpy.typing as npt
import pandas as pd

from bough._errors import Error
from bough._service import Message

Array = npt.NDArray[Any]
Restore = Callable[[Array], Array]

# A zero byte ends each text, so a zero inside one travels in this form, which UTF-8 never uses.
INNER_ZERO = b"\xc0\x80"


def as_text(value: object) -> str:
    """Return a value as the engine knows it. A float becomes its shortest decimal."""
    if isinstance(value, str):
        return value
    if value is None or value is pd.NaT or value is pd.NA:
        return ""
    if isinstance(value, float | np.floating):
        return "" if np.isnan(value) else str(value).removesuffix(".0")
    if isinstance(value, np.datetime64):
        return as_text(pd.Timestamp(value))
    if isinstance(value, date):
        return value.isoformat().removesuffix("T00:00:00")
    return str(value)


def as_texts(values: Any) -> list[str]:
    """Do what `as_text` does for a column, quickly if it holds strings."""
    listed: list[Any] = values if isinstance(values, list) else values.tolist()
    return listed if set(map(type, listed)) <= {str} else list(map(as_text, listed))


def objects(values: list[Any]) -> Array:
    """Return an array of one dimension, even if the values are tuples or lists."""
    return np.fromiter(values, dtype=object, count=len(values))


def encode(name: object, values: Any, message: Message) -> dict[str, Any]:
    """Attach a list, an array, an index or a Series to a message, and describe it."""
    dtype = getattr(values, "dtype", None)
    if isinstance(dtype, pd.Float32Dtype | pd.BooleanDtype):
        dtype = np.dtype(np.float32)
        values = values.to_numpy(dtype=dtype, na_value=np.nan)
    if isinstance(dtype, np.dtype) and (dtype.kind in "bi" or dtype in (np.float32, np.float64)):
        kind = dtype.name if dtype.kind == "f" or dtype == np.int32 else "int64"
        buffer = np.asarray(values, dtype=np.dtype(kind).newbyteorder("<")).tobytes()
    else:
        kind, buffer = "text", _join(as_texts(values))
    return {"name": str(name), "type": kind, "values": message.attach(buffer)}


def _join(texts: list[str]) -> bytes:
    try:
        joined = "\0".join([*texts, ""]).encode()
        if joined.count(0) == len(texts):
            return joined
        return b"".join(text.encode().replace(b"\0", INNER_ZERO) + b"\0" for text in texts)
    except UnicodeEncodeError as fault:
        raise Error("a name holds half of a surrogate pair; decode it as Unicode") from fault


def _split(buffer: bytes) -> list[str]:
    try:
        return buffer.decode().split("\0")[:-1]
    except UnicodeDecodeError:
        return [text.replace(INNER_ZERO, b"\0").decode() for text in buffer.split(b"\0")[:-1]]


def decode(reply: Message, restorers: Mapping[str, Restore]) -> dict[str, Any]:
    """Return the columns of a reply. Functions, by a column's name or type, restore its values."""
    columns: dict[str, Any] = {}
    for column in reply.members["columns"]:
        restore = restorers.get(column["name"]) or restorers.get(column["type"])
        values = _elements(column, reply, restore)
        if "sizes" not in column:
            columns[column["name"]] = _typed(values, column["type"])
            continue
        sizes = _doubles(reply, column["sizes"])
        if column["type"] == "decimal":
            columns.update(_spread(column, values, sizes))
        else:
            listed, ends = values.tolist(), np.nancumsum(sizes).astype(np.int64).tolist()
            columns[column["name"]] = objects(
                [
                    None if size != size else listed[end - int(size) : end]
                    for size, end in zip(sizes.tolist(), ends, strict=True)
                ]
            )
    return columns


def _doubles(reply: Message, buffer: int) -> Array:
    return np.frombuffer(reply.buffers[buffer], dtype="<f8")


def _elements(column: Mapping[str, Any], reply: Message, restore: Restore | None) -> Array:
    if "numbers" in column:
        return _doubles(reply, column["numbers"]).copy()
    repeats = _doubles(reply, column["repeats"]).astype(np.int64)
    values = objects(_split(reply.buffers[column["texts"]]))
    present = repeats > 0
    parse = {"decimal": Decimal, "integer": int}.get(column["type"])
    if parse is not None:
        values[present] = objects(list(map(parse, values[present])))
    elif restore is not None and present.all():
        values = restore(values)
    elif restore is not None:
        values[present] = restore(values[present])
    if not present.all():
        values[~present] = None
    return np.repeat(values, np.abs(repeats))


def _typed(values: Array, kind: str) -> Any:
    if kind == "boolean":
        return values.astype(bool)
    if kind == "integer":
        return pd.array(values, dtype="Int64") if pd.isna(values).any() else values.astype(np.int64)
    return values


def _spread(column: Mapping[str, Any], values: Array, sizes: Array) -> dict[str, Any]:
    """Return a column for each quantile, or the rows of a matrix as a list of arrays."""
    present = ~np.isnan(sizes)
    if "keys" not in column:
        return {column["name"]: np.split(values, np.cumsum(sizes).astype(np.int64))[:-1]}
    table = np.full((len(sizes), len(column["keys"])), None, dtype=values.dtype)
    table[present] = values.reshape(int(present.sum()), len(column["keys"]))
    return dict(zip(column["keys"], table.T, strict=True))
