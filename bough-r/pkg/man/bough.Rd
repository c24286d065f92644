% GeneratedFilesTest writes this file from the declared commands and options.
\name{bough}
\alias{bough}
\title{Make Trees or Sequences to Ask About}
\description{Hands trees or sequences to Bough's engine, which keeps them for further questions. A
file is read as the command reads it. Nothing is guessed about an object in memory.}
\usage{
bough(
  x,
  input_format = NULL,
  encoding = NULL,
  sheet = NULL,
  separator = NULL,
  comment = NULL,
  header = NULL,
  footer = NULL,
  decimal_mark = NULL,
  date_order = NULL,
  where = NULL,
  missing = NULL,
  weight = NULL,
  length = NULL,
  label = NULL,
  source = NULL,
  target = NULL,
  missing_weight = NULL,
  outlet = NULL,
  literal_ends = FALSE,
  spanning = NULL,
  series = NULL,
  group = NULL,
  time = NULL,
  period = NULL,
  year_starts = NULL,
  cumulative = FALSE,
  per_base = FALSE,
  letters = NULL,
  gaps = NULL,
  quiet = FALSE
)
}
\arguments{
\item{x}{The path of a file in any format, a phylogeny of ape, a graph of igraph, a data frame of
  edges, or a numeric vector. With \code{series}, a data frame holds a series.}
\item{input_format}{Read the file as this format. It is table, newick, nexus, swc, graphml, fasta,
  bedgraph, bed, depth, xlsx, json, auspice, phyloxml or usher. By default, the format is told from
  the content.}
\item{encoding}{Read text in this encoding, such as UTF-8, windows-1252 or Shift_JIS. Bytes that are
  not valid in the encoding are then an error.}
\item{sheet}{Read this sheet of a workbook, or the table under this key in JSON. A sheet may also be
  given by its number from 1. The default is the first sheet with data.}
\item{separator}{Split cells at this character, or at 'tab' or 'spaces'. By default, tabs,
  semicolons, bars, commas and spaces are tried.}
\item{comment}{Skip lines that start with MARK. With 'none', every line is data. The marks that you
  give replace the usual ones, such as #. You may give several.}
\item{header}{Take the names of the columns from this line. With 'none', there are no names.
  Everything above the line is skipped.}
\item{footer}{Skip this line and all below it. With 'none', even totals are data. By default, last
  rows that total the others are skipped with a note.}
\item{decimal_mark}{Say what starts the decimals, to settle numbers such as 1,234. It is point or
  comma. The other mark may then group thousands.}
\item{date_order}{Say which part comes first in dates such as 1/3/2021. It is dmy, mdy or ymd. It is
  needed only if every date could be read in two ways.}
\item{where}{Read only the rows that pass a test, such as 'km<9' or 'state=open'. A test is a
  column, one of = != < <= > >=, and a value. Numbers compare as numbers, and other text in any
  letter case. You may give several.}
\item{missing}{Read this cell, such as -9999, as "no value". An empty cell, NA, NULL and the like
  always mean that. You may give several.}
\item{weight}{Take the weights, or a track's values, from this column. With 'none', each edge weighs
  1. A column is given by its name, in any letter case, or by its number from 1.}
\item{length}{Take the lengths from this column. By default, each edge or row has length 1. A length
  must not be negative.}
\item{label}{Name the edges, or the rows of a series, by this column. The labels appear in the
  results.}
\item{source}{Take the node at which each edge starts from this column. By default, the two columns
  of ends are told by their names and values.}
\item{target}{Take the node at which each edge ends from this column. By default, the two columns of
  ends are told by their names and values.}
\item{missing_weight}{Give the weight X to edges that have none. Without it, a tree in which only
  some edges have a weight is an error.}
\item{outlet}{Read this end, such as 0, as "no such node". With 'none', every number is a node. Such
  an end never joins two trees.}
\item{literal_ends}{Read ends such as NA or -1 as the names of nodes. Only an empty cell then means
  "no such node".}
\item{spanning}{Cut a network with cycles down to its spanning forest. It is lightest or heaviest.
  That may drop the best route. Of equal edges, the earlier is kept.}
\item{series}{Read this column of a table as a sequence, with one item a row. Without it, the rows
  of a table are edges.}
\item{group}{Make one series for each value of this column, such as each station. Each series is
  named by its value.}
\item{time}{Sort a series by this column of dates or times. Each absent step is a gap. The step is
  the commonest difference between two times. For a time that is spread over columns, name them with
  commas, as in Year,Month,Day.}
\item{period}{Give a result for each period of the calendar. It is year, quarter, month, week or
  day. No segment crosses the edge of a period. It needs \code{time}. Weeks start on Monday.}
\item{year_starts}{Start each year of \code{period} year in this month, from 1 to 12. A water year
  starts in month 10.}
\item{cumulative}{Read the series and its \code{length} as running totals or levels. An item is then
  the change from the row before, and a segment runs from the row at which its change starts.}
\item{per_base}{Let segments of a track start and end inside intervals. By default, a segment holds
  whole intervals.}
\item{letters}{Give these letters of FASTA the weight 1, and all others 0. The default is GCS.
  Either letter case counts.}
\item{gaps}{Say what a gap does. By default, no segment spans one. It is break, zero or skip. With
  zero, a gap weighs 0 and has its length. With skip, segments may span it, and it adds no length.}
\item{quiet}{Print no notes and no progress. Notes tell of guesses that could change the answer, so
  read them once first.}
}
\value{An object of class \code{bough}. It can be saved, or sent to another process.}
\examples{
if (nzchar(Sys.which("java"))) {
  tree <- bough(data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(0.1, 0.2)))
  print(bough_longest(tree, max_sum = 0.3))
}
}
