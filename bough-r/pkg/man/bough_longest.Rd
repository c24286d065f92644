% GeneratedFilesTest writes this file from the declared commands and options.
\name{bough_longest}
\alias{bough_longest}
\title{Find the path with the most edges, or the greatest length}
\description{Find the path with the most edges, or the greatest length. Each tree or sequence gets
its own answer.}
\usage{
bough_longest(
  x,
  ...,
  min_length = NULL,
  max_length = NULL,
  min_sum = NULL,
  max_sum = NULL,
  min_mean = NULL,
  max_mean = NULL,
  min_weight = NULL,
  max_weight = NULL,
  above = NULL,
  below = NULL,
  directed = FALSE,
  reverse = FALSE,
  leaves = FALSE,
  start = NULL,
  end = NULL,
  starts = NULL,
  ends = NULL,
  among = NULL,
  metadata = NULL,
  within = NULL,
  between = NULL,
  each = FALSE,
  top = NULL,
  all = FALSE,
  ties = FALSE,
  overall = FALSE,
  quiet = FALSE,
  engine = NULL,
  threads = NULL,
  exact = FALSE
)
}
\arguments{
\item{x}{What \code{bough} returns, or anything that it takes.}
\item{...}{Options for \code{bough}, if \code{x} is still to be read.}
\item{min_length}{Keep paths of length N or more. The length of a path is its number of edges or
  items, or the total of the column that \code{length} names.}
\item{max_length}{Keep paths of length N or less. The length of a segment of a track is its number
  of bases.}
\item{min_sum}{Keep paths whose weights add up to X or more. In a phylogeny, the sum of a path is
  the patristic distance between its ends.}
\item{max_sum}{Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2 meets
  a bound of 0.3. For clusters, X is the threshold.}
\item{min_mean}{Keep paths whose sum over length is X or more. A path of length zero has no mean,
  and meets no bound on it.}
\item{max_mean}{Keep paths whose sum over length is X or less. A path of length zero has no mean,
  and meets no bound on it.}
\item{min_weight}{Use only edges or items that weigh X or more. For an interval of a track, the
  bound is on its value.}
\item{max_weight}{Use only edges or items that weigh X or less. With longest, this finds spells,
  such as the most days in a row with no rain.}
\item{above}{Use only edges or items that weigh more than X. With longest, this finds spells such as
  the most days in a row above 30 degrees.}
\item{below}{Use only edges or items that weigh less than X. A dry day is often one with less than 1
  mm of rain.}
\item{directed}{Walk each edge only from its source to its target. In a phylogeny or a neuron
  skeleton, that is from parent to child.}
\item{reverse}{Walk each edge only from its target to its source. In a phylogeny or a neuron
  skeleton, that is towards the root.}
\item{leaves}{Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so a root
  with one branch is a leaf too.}
\item{start}{Keep paths that start at this node. Trees without the node give no result. A name that
  is in no tree, or twice in one, is an error.}
\item{end}{Keep paths that end at this node. A name that is in no tree, or twice in one, is an
  error.}
\item{starts}{Keep paths that start at a node of this set. Tips are the leaves other than the root.
  A file has one name a line; write ./tips for a file of that name. A tree with no start gives no
  result. The set may also be a collection of nodes.}
\item{ends}{Keep paths that end at a node of this set. A path counts once, even if it could run
  either way. The set may also be a collection of nodes.}
\item{among}{Keep paths that both start and end in this set. For the distances between the samples
  of a phylogeny, give \code{among} tips. A test is written as for \code{where}, on a column of the
  nodes. The operator ~ finds a regular expression anywhere in the value. Several sets intersect.
  The set may also be a collection of nodes.}
\item{metadata}{Read facts about the nodes, such as their host or site, from this table. It has a
  header and a row for each node, matched by name. Without it, every node has the column name, a
  Nextstrain node has its attributes, and an SWC point has type.}
\item{within}{Keep paths whose ends have the same value in this column, and answer for each value. A
  node with no value is neither a start nor an end. A histogram pools the paths of all values.}
\item{between}{Keep paths whose ends have different values in this column, and answer for each pair
  of values. With \code{each}, a start looks in all other groups at once. A histogram pools the
  paths of all pairs.}
\item{each}{Give a result for each node at which a path may start. With lightest, this finds each
  node's nearest neighbour. A goal then takes no bound on the mean.}
\item{top}{Give the K best paths that share no edge. With \code{each}, give each start's K best. The
  best path comes first, then the best that shares no edge with it, and so on. The paths of one
  start may share edges.}
\item{all}{Give all the best paths that share no edge. With \code{each}, give every path from each
  start. This is \code{top} with no limit. Results are printed as they are found.}
\item{ties}{With \code{each}, also give every path that ties with a start's last one. Without it,
  one of several nearest tips is shown. Equal paths come in the order of the file.}
\item{overall}{Give one answer for all trees of all files together. Counts and histograms are added
  up. Of equally good paths, that of the earlier tree wins.}
\item{quiet}{Print no notes and no progress. Notes tell of guesses that could change the answer, so
  read them once first.}
\item{engine}{Search with this algorithm. The default is fast; kim is Kim's, as published. It is
  fast or kim. Kim's algorithm finds only the longest path of a tree, under bounds on its number of
  edges and its sum.}
\item{threads}{Use at most N threads. The default is one for each core. The output never depends on
  it.}
\item{exact}{Give sums and means as exact decimals, and not as floating-point numbers. They are then
  text.}
}
\value{A data frame whose columns are the fields of the command's JSON.}
\examples{
if (nzchar(Sys.which("java"))) {
  edges <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(1, 2))
  print(bough_longest(edges))
}
}
