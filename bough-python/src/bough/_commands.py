"""A method for each command.

GeneratedFilesTest writes this file from the declared commands and options.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, Literal, cast, overload

import pandas as pd

from bough._options import NodeSet, Number, Pairs, Table

KINDS = {
    "start": "node",
    "end": "node",
    "starts": "set",
    "ends": "set",
    "among": "set",
    "metadata": "table",
    "pairs": "pairs",
    "quantiles": "numbers",
}


class Commands:
    def _answer(self, command: str, keywords: Mapping[str, Any]) -> Any:
        raise NotImplementedError

    def longest(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        each: bool = False,
        top: Number | None = None,
        all: bool = False,
        ties: bool = False,
        overall: bool = False,
        quiet: bool = False,
        engine: Literal["fast", "kim"] | None = None,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Find the path with the most edges, or the greatest length.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            each: Give a result for each node at which a path may start. With lightest, this finds
                each node's nearest neighbour. A goal then takes no bound on the mean.
            top: Give the K best paths that share no edge. With `each`, give each start's K best.
                The best path comes first, then the best that shares no edge with it, and so on. The
                paths of one start may share edges.
            all: Give all the best paths that share no edge. With `each`, give every path from each
                start. This is `top` with no limit. Results are printed as they are found.
            ties: With `each`, also give every path that ties with a start's last one. Without it,
                one of several nearest tips is shown. Equal paths come in the order of the file.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            engine: Search with this algorithm. The default is fast; kim is Kim's, as published. It
                is fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds
                on its number of edges and its sum.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("longest", locals()))

    def shortest(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        each: bool = False,
        top: Number | None = None,
        all: bool = False,
        ties: bool = False,
        overall: bool = False,
        quiet: bool = False,
        engine: Literal["fast", "kim"] | None = None,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Find the path with the fewest edges, or the least length.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            each: Give a result for each node at which a path may start. With lightest, this finds
                each node's nearest neighbour. A goal then takes no bound on the mean.
            top: Give the K best paths that share no edge. With `each`, give each start's K best.
                The best path comes first, then the best that shares no edge with it, and so on. The
                paths of one start may share edges.
            all: Give all the best paths that share no edge. With `each`, give every path from each
                start. This is `top` with no limit. Results are printed as they are found.
            ties: With `each`, also give every path that ties with a start's last one. Without it,
                one of several nearest tips is shown. Equal paths come in the order of the file.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            engine: Search with this algorithm. The default is fast; kim is Kim's, as published. It
                is fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds
                on its number of edges and its sum.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("shortest", locals()))

    def heaviest(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        each: bool = False,
        top: Number | None = None,
        all: bool = False,
        ties: bool = False,
        overall: bool = False,
        quiet: bool = False,
        engine: Literal["fast", "kim"] | None = None,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Find the path with the greatest sum, such as a tree's diameter.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            each: Give a result for each node at which a path may start. With lightest, this finds
                each node's nearest neighbour. A goal then takes no bound on the mean.
            top: Give the K best paths that share no edge. With `each`, give each start's K best.
                The best path comes first, then the best that shares no edge with it, and so on. The
                paths of one start may share edges.
            all: Give all the best paths that share no edge. With `each`, give every path from each
                start. This is `top` with no limit. Results are printed as they are found.
            ties: With `each`, also give every path that ties with a start's last one. Without it,
                one of several nearest tips is shown. Equal paths come in the order of the file.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            engine: Search with this algorithm. The default is fast; kim is Kim's, as published. It
                is fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds
                on its number of edges and its sum.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("heaviest", locals()))

    def lightest(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        each: bool = False,
        top: Number | None = None,
        all: bool = False,
        ties: bool = False,
        overall: bool = False,
        quiet: bool = False,
        engine: Literal["fast", "kim"] | None = None,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Find the path with the least sum, such as the closest pair.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            each: Give a result for each node at which a path may start. With lightest, this finds
                each node's nearest neighbour. A goal then takes no bound on the mean.
            top: Give the K best paths that share no edge. With `each`, give each start's K best.
                The best path comes first, then the best that shares no edge with it, and so on. The
                paths of one start may share edges.
            all: Give all the best paths that share no edge. With `each`, give every path from each
                start. This is `top` with no limit. Results are printed as they are found.
            ties: With `each`, also give every path that ties with a start's last one. Without it,
                one of several nearest tips is shown. Equal paths come in the order of the file.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            engine: Search with this algorithm. The default is fast; kim is Kim's, as published. It
                is fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds
                on its number of edges and its sum.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("lightest", locals()))

    def densest(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        top: Number | None = None,
        all: bool = False,
        overall: bool = False,
        quiet: bool = False,
        engine: Literal["fast", "kim"] | None = None,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Find the path with the greatest mean, which is sum over length.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            top: Give the K best paths that share no edge. With `each`, give each start's K best.
                The best path comes first, then the best that shares no edge with it, and so on. The
                paths of one start may share edges.
            all: Give all the best paths that share no edge. With `each`, give every path from each
                start. This is `top` with no limit. Results are printed as they are found.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            engine: Search with this algorithm. The default is fast; kim is Kim's, as published. It
                is fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds
                on its number of edges and its sum.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("densest", locals()))

    def sparsest(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        top: Number | None = None,
        all: bool = False,
        overall: bool = False,
        quiet: bool = False,
        engine: Literal["fast", "kim"] | None = None,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Find the path with the least mean, which is sum over length.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            top: Give the K best paths that share no edge. With `each`, give each start's K best.
                The best path comes first, then the best that shares no edge with it, and so on. The
                paths of one start may share edges.
            all: Give all the best paths that share no edge. With `each`, give every path from each
                start. This is `top` with no limit. Results are printed as they are found.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            engine: Search with this algorithm. The default is fast; kim is Kim's, as published. It
                is fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds
                on its number of edges and its sum.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("sparsest", locals()))

    def count(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        each: bool = False,
        overall: bool = False,
        quiet: bool = False,
        engine: Literal["fast", "kim"] | None = None,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Count the paths.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            each: Give a result for each node at which a path may start. With lightest, this finds
                each node's nearest neighbour. A goal then takes no bound on the mean.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            engine: Search with this algorithm. The default is fast; kim is Kim's, as published. It
                is fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds
                on its number of edges and its sum.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("count", locals()))

    @overload
    def list(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        pairs: Pairs | None = None,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
        chunks: Literal[False] = False,
    ) -> pd.DataFrame: ...

    @overload
    def list(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        pairs: Pairs | None = None,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
        chunks: Literal[True],
    ) -> Iterator[pd.DataFrame]: ...

    def list(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        pairs: Pairs | None = None,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
        chunks: bool = False,
    ) -> Any:
        """List the paths, each with its two ends and its sum.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            pairs: List only the pairs in this table of two names a row. The paths come in the order
                of the table. A first row that names no node is its header.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
            chunks: Yield frames of some rows each, which are found as they are asked for.
        """
        return self._answer("list", locals())

    def summary(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        each: bool = False,
        quantiles: Number | Iterable[Number] | None = None,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Give the count, mean, range and quantiles of the paths' sums.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            each: Give a result for each node at which a path may start. With lightest, this finds
                each node's nearest neighbour. A goal then takes no bound on the mean.
            quantiles: Give these quantiles, such as 0.05,0.5, in place of the quartiles. Each
                quantile is one of the sums, as in type 1 of R.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("summary", locals()))

    def histogram(
        self,
        *,
        min_length: Number | None = None,
        max_length: Number | None = None,
        min_sum: Number | None = None,
        max_sum: Number | None = None,
        min_mean: Number | None = None,
        max_mean: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        within: str | int | None = None,
        between: str | int | None = None,
        overall: bool = False,
        bin_width: Number | None = None,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Count the paths whose sums fall in each bin.

        Args:
            min_length: Keep paths of length N or more. The length of a path is its number of edges
                or items, or the total of the column that `length` names.
            max_length: Keep paths of length N or less. The length of a segment of a track is its
                number of bases.
            min_sum: Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path
                is the patristic distance between its ends.
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_mean: Keep paths whose sum over length is X or more. A path of length zero has no
                mean, and meets no bound on it.
            max_mean: Keep paths whose sum over length is X or less. A path of length zero has no
                mean, and meets no bound on it.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            within: Keep paths whose ends have the same value in this column, and answer for each
                value. A node with no value is neither a start nor an end. A histogram pools the
                paths of all values.
            between: Keep paths whose ends have different values in this column, and answer for each
                pair of values. With `each`, a start looks in all other groups at once. A histogram
                pools the paths of all pairs.
            overall: Give one answer for all trees of all files together. Counts and histograms are
                added up. Of equally good paths, that of the earlier tree wins.
            bin_width: Make each bin W wide. The default is a round width that gives 20 to 60 bins.
                Bins start at multiples of W, and there may be 10,000 of them.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("histogram", locals()))

    def clusters(
        self,
        *,
        max_sum: Number | None = None,
        min_weight: Number | None = None,
        max_weight: Number | None = None,
        above: Number | None = None,
        below: Number | None = None,
        leaves: bool = False,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        method: Literal["single", "clade", "diameter"] | None = None,
        min_support: Number | None = None,
        sweep: bool = False,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Group the nodes that lie close together.

        Args:
            max_sum: Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2
                meets a bound of 0.3. For clusters, X is the threshold.
            min_weight: Use only edges or items that weigh X or more. For an interval of a track,
                the bound is on its value.
            max_weight: Use only edges or items that weigh X or less. With longest, this finds
                spells, such as the most days in a row with no rain.
            above: Use only edges or items that weigh more than X. With longest, this finds spells
                such as the most days in a row above 30 degrees.
            below: Use only edges or items that weigh less than X. A dry day is often one with less
                than 1 mm of rain.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            method: Form clusters by this rule. The default is single linkage. It is single, clade
                or diameter. With single, a chain of pairs within `max_sum` links a cluster. With
                clade, clusters are the largest clades in which every two members lie within it.
                With diameter, they are the fewest groups in which every two do.
            min_support: With `method` clade, pass over clades whose support is under S. Support is
                an inner node's numeric label, the last number of a label such as 80/95, or a
                confidence in phyloXML. A clade with none passes.
            sweep: Give a row for each threshold at which clusters merge. Use it to choose a
                threshold. `max_sum` ends the sweep early.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("clusters", locals()))

    def matrix(
        self,
        *,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Print the sum between every two nodes, such as patristic distances.

        Args:
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("matrix", locals()))

    def info(
        self,
        *,
        directed: bool = False,
        reverse: bool = False,
        leaves: bool = False,
        start: Hashable | None = None,
        end: Hashable | None = None,
        starts: NodeSet | None = None,
        ends: NodeSet | None = None,
        among: NodeSet | None = None,
        metadata: Table | None = None,
        quiet: bool = False,
        threads: Number | None = None,
        exact: bool = False,
    ) -> pd.DataFrame:
        """Show how a file was read, and what lengths and sums it has.

        Args:
            directed: Walk each edge only from its source to its target. In a phylogeny or a neuron
                skeleton, that is from parent to child.
            reverse: Walk each edge only from its target to its source. In a phylogeny or a neuron
                skeleton, that is towards the root.
            leaves: Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so
                a root with one branch is a leaf too.
            start: Keep paths that start at this node. Trees without the node give no result. A name
                that is in no tree, or twice in one, is an error.
            end: Keep paths that end at this node. A name that is in no tree, or twice in one, is an
                error.
            starts: Keep paths that start at a node of this set. Tips are the leaves other than the
                root. A file has one name a line; write ./tips for a file of that name. A tree with
                no start gives no result. The set may also be a collection of nodes.
            ends: Keep paths that end at a node of this set. A path counts once, even if it could
                run either way. The set may also be a collection of nodes.
            among: Keep paths that both start and end in this set. For the distances between the
                samples of a phylogeny, give `among` tips. A test is written as for `where`, on a
                column of the nodes. The operator ~ finds a regular expression anywhere in the
                value. Several sets intersect. The set may also be a collection of nodes.
            metadata: Read facts about the nodes, such as their host or site, from this table. It
                has a header and a row for each node, matched by name. Without it, every node has
                the column name, a Nextstrain node has its attributes, and an SWC point has type.
            quiet: Print no notes and no progress. Notes tell of guesses that could change the
                answer, so read them once first.
            threads: Use at most N threads. The default is one for each core. The output never
                depends on it.
            exact: Give sums and means as exact decimals, and not as floating-point numbers.
        """
        return cast("pd.DataFrame", self._answer("info", locals()))
