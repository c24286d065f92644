% GeneratedFilesTest writes this file from the declared commands and options.
\name{bough_matrix}
\alias{bough_matrix}
\title{Print the sum between every two nodes, such as patristic distances}
\description{Print the sum between every two nodes, such as patristic distances. Each tree or
sequence gets its own answer.}
\usage{
bough_matrix(
  x,
  ...,
  leaves = FALSE,
  start = NULL,
  end = NULL,
  starts = NULL,
  ends = NULL,
  among = NULL,
  metadata = NULL,
  quiet = FALSE,
  threads = NULL,
  exact = FALSE
)
}
\arguments{
\item{x}{What \code{bough} returns, or anything that it takes.}
\item{...}{Options for \code{bough}, if \code{x} is still to be read.}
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
\item{quiet}{Print no notes and no progress. Notes tell of guesses that could change the answer, so
  read them once first.}
\item{threads}{Use at most N threads. The default is one for each core. The output never depends on
  it.}
\item{exact}{Give sums and means as exact decimals, and not as floating-point numbers. They are then
  text.}
}
\value{A matrix with the nodes as the names of its rows and columns.}
\examples{
if (nzchar(Sys.which("java"))) {
  edges <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(1, 2))
  print(bough_matrix(edges))
}
}
