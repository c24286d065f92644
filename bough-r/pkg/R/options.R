# Turns arguments into the words of a command line, and what must travel with those.

# Adds the options that are given to a message. The engine checks them all.
add_options <- function(message, options) {
  words <- message$members[["words"]]
  for (name in names(options)) {
    value <- options[[name]]
    flag <- paste0("--", gsub("_", "-", name, fixed = TRUE))
    if (isTRUE(value)) {
      words <- c(words, flag)
    } else if (!is.null(value) && !isFALSE(value) && !is_open_bound(name, value)) {
      words <- c(words, paste0(flag, "=", option_texts(message, name, value), recycle0 = TRUE))
    }
  }
  message$members$words <- I(as.character(words))
}

is_open_bound <- function(name, value) {
  identical(value, c(min_ = -Inf, max_ = Inf)[substr(name, 1, 4)][[1]])
}

option_texts <- function(message, name, value) {
  kind <- if (name %in% names(option_kinds)) option_kinds[[name]] else "other"
  is_word <- is.character(value) && length(value) == 1
  if (kind %in% c("set", "table", "pairs") && is_word) {
    return(enc2utf8(if (startsWith(value, "~/")) path.expand(value) else value))
  }
  switch(kind,
    set = set_texts(message, name, value),
    table = attach_table(message, name, facts_table(value)),
    pairs = attach_table(message, name, pairs_table(value)),
    numbers = paste(as_text(value), collapse = ","),
    as_text(value)
  )
}

# A list holds several sets, and stands for the nodes that are in all of them.
set_texts <- function(message, name, value) {
  if (is.list(value) && !is.data.frame(value)) {
    return(unlist(lapply(value, function(set) option_texts(message, name, set))))
  }
  if (!is.atomic(value) || is.logical(value)) {
    fail(name, " must be a vector of nodes, or a word such as \"tips\"")
  }
  attach_table(message, name, list(node = value))
}

# Row names that are more than a count of rows are the first column.
facts_table <- function(table) {
  if (is.atomic(table) && !is.null(names(table))) {
    return(list(name = names(table), value = unname(table)))
  }
  table <- as.data.frame(table)
  if (is.character(attr(table, "row.names"))) c(list(`<row>` = row.names(table)), table) else table
}

pairs_table <- function(pairs) {
  if (!identical(ncol(pairs), 2L)) {
    fail("pairs must be a data frame or a matrix with two columns of nodes")
  }
  as.data.frame(pairs)
}

attach_table <- function(message, name, columns) {
  attachments <- message$members[["attachments"]]
  repeats <- sum(vapply(attachments, function(each) startsWith(each$key, paste0("<", name)), NA))
  key <- paste0("<", name, if (repeats > 0) paste0(" ", repeats + 1), ">")
  encoded <- encode_all(lapply(columns, as_text), message)
  message$members$attachments <- c(attachments, list(list(key = key, columns = encoded)))
  key
}
