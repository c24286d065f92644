% GeneratedFilesTest writes this file from the declared commands and options.
\name{bough_clusters}
\alias{bough_clusters}
\title{Group the nodes that lie close together}
\description{Group the nodes that lie close together. Each tree or sequence gets its own answer.}
\usage{
bough_clusters(
  x,
  ...,
  max_sum = NULL,
  min_weight = NULL,
  max_weight = NULL,
  above = NULL,
  below = NULL,
  leaves = FALSE,
  among = NULL,
  metadata = NULL,
  method = NULL,
  min_support = NULL,
  sweep = FALSE,
  quiet = FALSE,
  threads = NULL,
  exact = FALSE
)
}
\arguments{
\item{x}{What \code{bough} returns, or anything that it takes.}
\item{...}{Options for \code{bough}, if \code{x} is still to be read.}
\item{max_sum}{Keep paths whose weights add up to X or less. There is no tolerance: 0.1 + 0.2 meets
  a bound of 0.3. For clusters, X is the threshold.}
\item{min_weight}{Use only edges or items that weigh X or more. For an interval of a track, the
  bound is on its value.}
\item{max_weight}{Use only edges or items that weigh X or less. With longest, this finds spells,
  such as the most days in a row with no rain.}
\item{above}{Use only edges or items that weigh more than X. With longest, this finds spells such as
  the most days in a row above 30 degrees.}
\item{below}{Use only edges or items that weigh less than X. A dry day is often one with less than 1
  mm of rain.}
\item{leaves}{Keep paths that run from a leaf to a leaf. A leaf has exactly one neighbour, so a root
  with one branch is a leaf too.}
\item{among}{Keep paths that both start and end in this set. For the distances between the samples
  of a phylogeny, give \code{among} tips. A test is written as for \code{where}, on a column of the
  nodes. The operator ~ finds a regular expression anywhere in the value. Several sets intersect.
  The set may also be a collection of nodes.}
\item{metadata}{Read facts about the nodes, such as their host or site, from this table. It has a
  header and a row for each node, matched by name. Without it, every node has the column name, a
  Nextstrain node has its attributes, and an SWC point has type.}
\item{method}{Form clusters by this rule. The default is single linkage. It is single, clade or
  diameter. With single, a chain of pairs within \code{max_sum} links a cluster. With clade,
  clusters are the largest clades in which every two members lie within it. With diameter, they are
  the fewest groups in which every two do.}
\item{min_support}{With \code{method} clade, pass over clades whose support is under S. Support is
  an inner node's numeric label, the last number of a label such as 80/95, or a confidence in
  phyloXML. A clade with none passes.}
\item{sweep}{Give a row for each threshold at which clusters merge. Use it to choose a threshold.
  \code{max_sum} ends the sweep early.}
\item{quiet}{Print no notes and no progress. Notes tell of guesses that could change the answer, so
  read them once first.}
\item{threads}{Use at most N threads. The default is one for each core. The output never depends on
  it.}
\item{exact}{Give sums and means as exact decimals, and not as floating-point numbers. They are then
  text.}
}
\value{A data frame whose columns are the fields of the command's JSON.}
\examples{
if (nzchar(Sys.which("java"))) {
  edges <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(1, 2))
  print(bough_clusters(edges, max_sum = 1))
}
}
