# Trees and sequences that the engine holds, and the answers about them.

# The object keeps what it was made from, so it can be saved, and outlives the engine's process.
new_data <- function(source, quiet) {
  data <- structure(list(source = source), class = "bough")
  reply <- check_reply(load_source(source, current_child(), quiet), quiet)
  data[c("count", "size", "sequences")] <- reply[c("count", "size", "sequences")]
  data
}

print.bough <- function(x, ...) {
  nouns <- if (x$sequences) c("sequence", "items") else c("tree", "nodes")
  cat(sprintf(
    "<bough %s: %.0f %s%s, %.0f %s>\n",
    x$source$members$name, x$count, nouns[1], if (x$count == 1) "" else "s", x$size, nouns[2]
  ))
  invisible(x)
}

load_source <- function(source, child, quiet) {
  members <- source$members
  if (!is.null(source$stamp) && !identical(file_stamp(members$path), source$stamp)) {
    fail(members$name, " has changed or gone since it was read; read it again")
  }
  handle <- child$last_handle <- child$last_handle + 1L
  reg.finalizer(source, handle_finalizer(child, handle))
  reply <- call_child(child, c(members, op = "load", handle = handle), source$buffers, !quiet)
  if (is.null(reply[["error"]])) {
    child$handles <- c(child$handles, handle)
    # The spool's name tells one child from another, even in a copy that was saved.
    source$place <- list(spool = child$spool, handle = handle)
  }
  reply
}

handle_finalizer <- function(child, handle) {
  force(child)
  force(handle)
  function(source) free_handle(child, handle)
}

ask <- function(data, command, options, exact = FALSE) {
  quiet <- isTRUE(options[["quiet"]])
  request <- new_message(op = "ask", words = command, folder = enc2utf8(getwd()), exact = exact)
  add_options(request, options)
  child <- current_child()
  place <- data$source$place
  if (place$spool != child$spool || !place$handle %in% child$handles) {
    check_reply(load_source(data$source, child, quiet), quiet = TRUE)
  }
  request$members$handle <- data$source$place$handle
  check_reply(call_child(child, request$members, request$buffers, !quiet), quiet)
}

as_data <- function(x, reading, quiet) {
  given <- if (is.null(names(reading))) character(length(reading)) else names(reading)
  unknown <- setdiff(given, names(formals(bough)))
  if (length(unknown) > 0) {
    fail("this function has no option '", unknown[1], "'; name each option in full, as in its help")
  }
  if (!inherits(x, "bough")) {
    return(do.call(bough, c(list(x, quiet = quiet), reading)))
  }
  if (length(reading) > 0) {
    fail("x is already read; give ", given[1], " to bough()")
  }
  x
}

answer <- function(command, arguments, reading) {
  data <- as_data(arguments[["x"]], reading, arguments$quiet)
  options <- arguments[setdiff(names(arguments), c("x", "exact"))]
  reply <- ask(data, command, options, isTRUE(arguments$exact))
  columns <- decode(reply, c(data$source$sent, sent_groups(options)))
  if (command == "matrix") {
    return(as_matrix(columns))
  }
  structure(columns, class = "data.frame", row.names = .set_row_names(as.integer(reply$rows)))
}

sent_groups <- function(options) {
  column <- c(options[["within"]], options[["between"]])
  if (is.data.frame(options[["metadata"]]) && is.character(column)) {
    groups <- unique(options$metadata[[column[1]]])
    list(group = groups, other_group = groups, to_group = groups)
  }
}

as_matrix <- function(columns) {
  headers <- Filter(length, columns[["ends"]])
  if (length(headers) > 1) {
    fail("there are ", length(headers), " trees; choose one with among, or use bough_list")
  }
  names <- list(as_text(columns$node), as_text(do.call(c, headers)))
  sums <- c(numeric(), unlist(columns$sums))
  matrix(sums, length(names[[1]]), length(names[[2]]), byrow = TRUE, dimnames = names)
}

bough_plot <- function(x, command, file, ...) {
  if (!grepl("\\.svg$", file, ignore.case = TRUE)) {
    fail("a figure is saved as SVG; give a name that ends in .svg")
  }
  options <- list(...)
  reads <- names(options) %in% setdiff(names(formals(bough)), "quiet")
  data <- as_data(x, options[reads], isTRUE(options[["quiet"]]))
  writeBin(charToRaw(ask(data, command, c(options[!reads], plot = "figure.svg"))$svg), file)
  invisible(file)
}
