\name{bough_plot}
\alias{bough_plot}
\title{Draw an Answer}
\description{Draws the answer of a goal such as \code{"longest"}, of \code{"histogram"} or of
\code{"clusters"}, and saves it as SVG.}
\usage{
bough_plot(x, command, file, ...)
}
\arguments{
\item{x}{What \code{bough} returns, or anything that it takes.}
\item{command}{The name of the command.}
\item{file}{The path to write, which ends in \code{.svg}.}
\item{...}{The options of the command's own function.}
}
\value{The path, invisibly.}
\examples{
if (nzchar(Sys.which("java"))) {
  bough_plot(c(3, -1, 4, -9, 2), "heaviest", tempfile(fileext = ".svg"))
}
}
