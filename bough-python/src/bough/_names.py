"""The engine knows nodes, labels and groups by their text. This gives back the objects."""

from collections.abc import Hashable, Iterable
from functools import cached_property
from typing import Any

import numpy as np

from bough._columns import Array, as_text, as_texts, objects
from bough._errors import Error


class Names:
    """Some distinct objects, each with a text of its own."""

    def __init__(self, values: Array) -> None:
        self._integers = values.dtype.kind == "i"
        self._strings = not self._integers and set(map(type, values.tolist())) <= {str}
        self._values = values

    @cached_property
    def texts(self) -> Any:
        """What to send, in the order of the values."""
        if self._integers or self._strings:
            return self._values
        texts = as_texts(self._values)
        if len(set(texts)) < len(texts):
            # Such as 1 and "1".
            texts = list(map(repr, self._values.tolist()))
        if len(set(texts)) < len(texts):
            texts = [f"{text} #{number}" for number, text in enumerate(texts)]
        return texts

    @cached_property
    def _by_text(self) -> dict[str, Any]:
        return dict(zip(self.texts, self._values.tolist(), strict=True))

    @cached_property
    def _by_value(self) -> dict[Hashable, str]:
        return dict(zip(self._values.tolist(), self.texts, strict=True))

    def texts_of(self, values: Iterable[Any]) -> list[str]:
        if self._integers or self._strings:
            return as_texts(list(values))
        try:
            return [self._by_value.get(value) or as_text(value) for value in values]
        except TypeError as unhashable:
            raise Error(f"that is no node ({unhashable})") from unhashable

    def restore(self, texts: Array) -> Array:
        if self._integers:
            return texts.astype(np.int64)
        return texts if self._strings else objects([self._by_text[text] for text in texts])


class Labels:
    """Objects that may repeat, such as the index of a series. Other text stays text."""

    def __init__(self, values: Any) -> None:
        self._values = values.copy()

    @cached_property
    def _by_value(self) -> dict[Hashable, str]:
        texts = {value: as_text(value).strip() for value in self._values}
        if len(set(texts.values())) < len(texts):
            # Such as "a" and " a", which are one cell to a reader of tables.
            return {value: repr(value) for value in texts}
        return texts

    @cached_property
    def _by_text(self) -> dict[str, Any]:
        return {text: value for value, text in self._by_value.items()}

    def texts(self) -> Any:
        """Return what to send, in the order of the values."""
        if self._values.dtype.kind != "O":
            return self._values
        return [self._by_value.get(value, "") for value in self._values]

    def restore(self, texts: Array) -> Array:
        return objects([self._by_text.get(text, text) for text in texts])
