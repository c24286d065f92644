"""What can go wrong, and what is worth knowing."""

import inspect
import os
import warnings
from collections.abc import Iterable


class Error(ValueError):
    """Bad input or usage. The message names the place, the cause and the mend."""


class ServiceError(RuntimeError):
    """The engine's process died or ran out of memory. The next call starts another."""


class Note(UserWarning):
    """Something that was guessed or left out, and could change the answer."""


def tell(notes: Iterable[str]) -> None:
    """Warn of each note, at the line of the user's code that led here."""
    for note in notes:
        level, frame = 1, inspect.currentframe()
        while frame and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
            level, frame = level + 1, frame.f_back
        warnings.warn(note, Note, stacklevel=level)
