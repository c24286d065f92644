# What can go wrong, and what is worth knowing.

fail <- function(..., class = "bough_error") {
  stop(errorCondition(paste0(...), class = class))
}

fail_in_service <- function(...) {
  fail(..., class = "bough_service_error")
}

tell <- function(notes, quiet) {
  for (note in if (!quiet) notes) {
    warning(warningCondition(note, class = "bough_note"))
  }
}

check_reply <- function(reply, quiet) {
  tell(reply[["notes"]], quiet)
  if (!is.null(reply[["error"]])) {
    fail(reply[["error"]])
  }
  reply
}
