"""Reading a file.

GeneratedFilesTest writes this file from the declared commands and options.
"""

from collections.abc import Iterable
from typing import IO, Literal

from bough._data import Data
from bough._options import File, Number
from bough._sources import read_file


def read(
    file: File | IO[bytes] | IO[str],
    *,
    input_format: str | None = None,
    encoding: str | int | None = None,
    sheet: str | int | None = None,
    separator: str | None = None,
    comment: str | Iterable[str] | None = None,
    header: str | int | None = None,
    footer: str | int | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
    where: str | Iterable[str] | None = None,
    missing: Number | Iterable[Number] | None = None,
    weight: str | int | None = None,
    length: str | int | None = None,
    label: str | int | None = None,
    source: str | int | None = None,
    target: str | int | None = None,
    missing_weight: Number | None = None,
    outlet: Number | None = None,
    literal_ends: bool = False,
    spanning: Literal["lightest", "heaviest"] | None = None,
    series: str | int | None = None,
    group: str | int | None = None,
    time: str | int | None = None,
    period: str | None = None,
    year_starts: str | int | None = None,
    cumulative: bool = False,
    per_base: bool = False,
    letters: str | None = None,
    gaps: Literal["break", "zero", "skip"] | None = None,
    quiet: bool = False,
) -> Data:
    """Read the trees or sequences of a file in any format, as the command does.

    Args:
        file: A path, or an open file.
        input_format: Read the file as this format. It is table, newick, nexus, swc, graphml, fasta,
            bedgraph, bed, depth, xlsx, json, auspice, phyloxml or usher. By default, the format is
            told from the content.
        encoding: Read text in this encoding, such as UTF-8, windows-1252 or Shift_JIS. Bytes that
            are not valid in the encoding are then an error.
        sheet: Read this sheet of a workbook, or the table under this key in JSON. A sheet may also
            be given by its number from 1. The default is the first sheet with data.
        separator: Split cells at this character, or at 'tab' or 'spaces'. By default, tabs,
            semicolons, bars, commas and spaces are tried.
        comment: Skip lines that start with MARK. With 'none', every line is data. The marks that
            you give replace the usual ones, such as #. You may give several.
        header: Take the names of the columns from this line. With 'none', there are no names.
            Everything above the line is skipped.
        footer: Skip this line and all below it. With 'none', even totals are data. By default, last
            rows that total the others are skipped with a note.
        decimal_mark: Say what starts the decimals, to settle numbers such as 1,234. It is point or
            comma. The other mark may then group thousands.
        date_order: Say which part comes first in dates such as 1/3/2021. It is dmy, mdy or ymd. It
            is needed only if every date could be read in two ways.
        where: Read only the rows that pass a test, such as 'km<9' or 'state=open'. A test is a
            column, one of = != < <= > >=, and a value. Numbers compare as numbers, and other text
            in any letter case. You may give several.
        missing: Read this cell, such as -9999, as "no value". An empty cell, NA, NULL and the like
            always mean that. You may give several.
        weight: Take the weights, or a track's values, from this column. With 'none', each edge
            weighs 1. A column is given by its name, in any letter case, or by its number from 1.
        length: Take the lengths from this column. By default, each edge or row has length 1. A
            length must not be negative.
        label: Name the edges, or the rows of a series, by this column. The labels appear in the
            results.
        source: Take the node at which each edge starts from this column. By default, the two
            columns of ends are told by their names and values.
        target: Take the node at which each edge ends from this column. By default, the two columns
            of ends are told by their names and values.
        missing_weight: Give the weight X to edges that have none. Without it, a tree in which only
            some edges have a weight is an error.
        outlet: Read this end, such as 0, as "no such node". With 'none', every number is a node.
            Such an end never joins two trees.
        literal_ends: Read ends such as NA or -1 as the names of nodes. Only an empty cell then
            means "no such node".
        spanning: Cut a network with cycles down to its spanning forest. It is lightest or heaviest.
            That may drop the best route. Of equal edges, the earlier is kept.
        series: Read this column of a table as a sequence, with one item a row. Without it, the rows
            of a table are edges.
        group: Make one series for each value of this column, such as each station. Each series is
            named by its value.
        time: Sort a series by this column of dates or times. Each absent step is a gap. The step is
            the commonest difference between two times. For a time that is spread over columns, name
            them with commas, as in Year,Month,Day.
        period: Give a result for each period of the calendar. It is year, quarter, month, week or
            day. No segment crosses the edge of a period. It needs `time`. Weeks start on Monday.
        year_starts: Start each year of `period` year in this month, from 1 to 12. A water year
            starts in month 10.
        cumulative: Read the series and its `length` as running totals or levels. An item is then
            the change from the row before, and a segment runs from the row at which its change
            starts.
        per_base: Let segments of a track start and end inside intervals. By default, a segment
            holds whole intervals.
        letters: Give these letters of FASTA the weight 1, and all others 0. The default is GCS.
            Either letter case counts.
        gaps: Say what a gap does. By default, no segment spans one. It is break, zero or skip. With
            zero, a gap weighs 0 and has its length. With skip, segments may span it, and it adds no
            length.
        quiet: Print no notes and no progress. Notes tell of guesses that could change the answer,
            so read them once first.
    """
    return read_file(file, locals())
