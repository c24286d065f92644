"""Exact answers about the paths of weighted trees and sequences.

Make a tree with `read`, `from_edges` or `from_tree`, or a sequence with `read` or `from_series`.
Each command of Bough is then a method that returns a DataFrame, and each option is a keyword:

    tree = bough.read("oaks.nwk")
    tree.lightest(each=True, among="tips")
"""

from importlib import metadata as _metadata

from bough._data import Data, Figure
from bough._errors import Error, Note, ServiceError
from bough._options import AllOf
from bough._read import read
from bough._sources import from_edges, from_series, from_tree

__all__ = [
    "AllOf",
    "Data",
    "Error",
    "Figure",
    "Note",
    "ServiceError",
    "from_edges",
    "from_series",
    "from_tree",
    "read",
]
__version__ = _metadata.version("bough-trees")
