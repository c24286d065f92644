# Makes trees and sequences of files and of objects in memory.

# A larger file is not kept in memory, so a saved object holds only its path.
largest_kept_file <- 256 * 2^20

make_data <- function(arguments) {
  x <- arguments[["x"]]
  options <- Filter(Negate(is.null), arguments[setdiff(names(arguments), c("x", "quiet"))])
  source <- if (inherits(x, "phylo")) {
    from_phylo(x, options)
  } else if (inherits(x, "igraph")) {
    from_igraph(x, options)
  } else if (is.data.frame(x) && is.null(options[["series"]])) {
    from_edges(x, options, arguments$quiet)
  } else if (is.data.frame(x)) {
    from_table(x, options)
  } else if (is_series(x)) {
    from_vector(x, options)
  } else if (is.character(x) && length(x) == 1) {
    from_file(x, options)
  } else {
    fail(
      "x is of class ", class(x)[1], "; give one path, phylo, igraph, data frame or numeric vector",
      if (inherits(x, "multiPhylo")) ", or use lapply"
    )
  }
  new_data(source, arguments$quiet)
}

is_series <- function(x) {
  (is.numeric(x) || is.logical(x)) && length(dim(x)) < 2
}

new_source <- function(name, options) {
  source <- new_message(name = enc2utf8(name))
  add_options(source, options)
  source
}

from_file <- function(path, options) {
  if (!file.exists(path) || dir.exists(path) || file.access(path, 4) != 0) {
    fail(path, ": there is no such file to read; check the name and folder")
  }
  source <- new_source(path, options)
  if (file.size(path) > largest_kept_file) {
    source$members$path <- enc2utf8(normalizePath(path))
    source$stamp <- file_stamp(path)
  } else {
    stream <- file(normalizePath(path), "rb", raw = TRUE)
    on.exit(close(stream))
    source$members$content <- attach_buffer(source, readBin(stream, "raw", file.size(path)))
  }
  source
}

file_stamp <- function(path) {
  c(file.size(path), file.mtime(path))
}

add_columns <- function(source, ...) {
  columns <- Filter(Negate(is.null), list(...))
  source$members[names(columns)] <- encode_all(columns, source)
}

from_phylo <- function(tree, options) {
  source <- new_source("<phylo>", options)
  inner <- if (is.null(tree[["node.label"]])) character(tree$Nnode) else as_text(tree$node.label)
  add_columns(
    source,
    nodes = c(as_text(tree$tip.label), inner), weights = tree[["edge.length"]],
    sources = as.integer(tree$edge[, 1]) - 1L, targets = as.integer(tree$edge[, 2]) - 1L
  )
  source$members$phylogeny <- TRUE
  source
}

from_igraph <- function(graph, options) {
  nodes <- igraph::vertex_attr(graph, "name")
  if (anyDuplicated(nodes) > 0) {
    fail("two vertices are named '", nodes[anyDuplicated(nodes)], "'; give each a name of its own")
  }
  source <- graph_source(
    "<graph>", if (is.null(nodes)) seq_len(igraph::vcount(graph)) else nodes,
    igraph::as_edgelist(graph, names = FALSE), igraph::edge_attr(graph), options
  )
  source$members$undirected <- !igraph::is_directed(graph)
  source
}

from_edges <- function(frame, options, quiet) {
  ends <- lapply(end_columns(frame, options, quiet), function(name) {
    column <- column_of(frame, name)
    if (is.factor(column)) as.character(column) else column
  })
  if (is.character(ends[[1]]) != is.character(ends[[2]])) {
    ends <- lapply(ends, function(end) replace(as_text(end), is.na(end), NA))
  }
  lacking <- which(is.na(ends[[1]]) | is.na(ends[[2]]))
  if (length(lacking) > 0) {
    fail("<edges>, row ", lacking[1], ": the edge lacks a node; name it, or drop the row")
  }
  both <- c(ends[[1]], ends[[2]])
  nodes <- unique(both[order(rep(seq_len(nrow(frame)), 2))])
  options[c("source", "target")] <- NULL
  graph_source("<edges>", nodes, matrix(match(both, nodes), ncol = 2), frame, options)
}

end_columns <- function(frame, options, quiet) {
  given <- options[intersect(c("source", "target"), names(options))]
  for (usual in list(c("source", "target"), c("from", "to"))) {
    ends <- list(source = usual[1], target = usual[2])
    if (all(ends[setdiff(names(ends), names(given))] %in% names(frame))) {
      return(replace(ends, names(given), given))
    }
  }
  if (length(given) > 0 || ncol(frame) < 2) {
    fail("name the columns of both ends with source and target, or a column of values with series")
  }
  ends <- names(frame)[1:2]
  tell(sprintf("edges run from '%s' to '%s'; choose with source, target", ends[1], ends[2]), quiet)
  list(1, 2)
}

column_of <- function(columns, name) {
  found <- if (is.numeric(name)) seq_along(columns) else names(columns)
  if (length(name) != 1 || sum(found == name) != 1) {
    fail("there is no single column '", name[1], "'; there are ", toString(names(columns)))
  }
  columns[[name]]
}

graph_source <- function(name, nodes, ends, columns, options) {
  pick <- function(option, usual = NULL) {
    chosen <- if (is.null(options[[option]])) usual else options[[option]]
    if (!is.null(chosen) && !identical(chosen, "none")) column_of(columns, chosen)
  }
  unweighted <- if (identical(options[["weight"]], "none")) options["weight"]
  source <- new_source(name, c(options[setdiff(names(options), c("weight", "length"))], unweighted))
  add_columns(
    source,
    nodes = nodes, sources = as.integer(ends[, 1]) - 1L, targets = as.integer(ends[, 2]) - 1L,
    weights = pick("weight", if ("weight" %in% names(columns)) "weight"), lengths = pick("length")
  )
  source$sent <- list(node = nodes)
  source
}

from_vector <- function(values, options) {
  roles <- intersect(c("length", "group", "time", "label"), names(options))
  columns <- c(list(series = as.vector(values)), options[roles])
  if (!any(c("time", "label") %in% roles)) {
    columns$label <- names(values)
  }
  if (length(values) == 0 || any(lengths(columns) != length(values))) {
    fail("a series needs values, and any length, group, time or label needs one for each value")
  }
  options[names(columns)] <- names(columns)
  from_table(columns, options)
}

from_table <- function(columns, options) {
  roles <- intersect(c("series", "length", "group", "time", "label"), names(options))
  options[roles] <- lapply(options[roles], function(column) {
    paste(if (is.numeric(column)) names(columns)[column] else column, collapse = ",")
  })
  column_of(columns, options$series)
  source <- new_source("<series>", options)
  # The engine takes an empty first cell for a gap.
  columns <- as.list(columns)[order(names(columns) != options$series)]
  source$members$table <- encode_all(Filter(function(each) is.null(dim(each)), columns), source)
  named <- function(role) if (length(options[[role]]) == 1) columns[[options[[role]]]]
  labels <- if (is.null(options[["label"]])) named("time") else named("label")
  source$sent <- list(from = labels, to = labels, tree = named("group"))
  source
}
