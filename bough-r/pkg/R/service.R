# The one child process that holds the trees. It is started on first use, and again if it ends.

protocol <- 1L

# A search stops sooner than this. Reading may not, and then the child is killed.
cancel_seconds <- 0.5

service <- new.env()

# Returns the words that start the launcher.
launcher <- function() {
  home <- Sys.getenv("JAVA_HOME")
  java <- if (nzchar(home)) file.path(home, "bin", "java") else "java"
  if (!nzchar(Sys.which(java))) {
    fail_in_service(
      "Bough needs Java 17 or later, and ",
      if (nzchar(home)) paste0("there is none in JAVA_HOME, ", home) else "none is on the path",
      "; install Java, or set JAVA_HOME to its folder"
    )
  }
  if (.Platform$OS.type == "windows") {
    c("cmd.exe", "/c", "call", system.file("bin", "bough.cmd", package = "bough"))
  } else {
    c("/bin/sh", system.file("bin", "bough", package = "bough"))
  }
}

# A child that a fork inherited belongs to the parent.
is_running <- function(child) {
  !is.null(child) && child$owner == Sys.getpid() && child$process$is_alive()
}

current_child <- function() {
  if (!is_running(service$child)) {
    stop_child(service$child)
    service$child <- start_child()
  }
  service$child
}

start_child <- function() {
  words <- c(launcher(), "--service")
  load_processx()
  child <- new.env()
  child$owner <- Sys.getpid()
  child$spool <- tempfile("bough", tempdir(check = TRUE))
  child$log <- paste0(child$spool, ".log")
  child$last_handle <- 0L
  child$busy <- FALSE
  cache <- Sys.getenv("BOUGH_CACHE", tools::R_user_dir("bough", "cache"))
  # It ends by itself when its input closes or R ends.
  child$process <- processx::process$new(
    words[1], words[-1],
    stdin = "|", stdout = "|", stderr = child$log, env = c("current", BOUGH_CACHE = cache),
    cleanup = FALSE, windows_hide_window = TRUE
  )
  hello <- call_child(child, list(op = "hello", protocol = protocol))
  if (!is.null(hello[["error"]])) {
    stop_child(child)
    fail_in_service(hello[["error"]])
  }
  child
}

# Unless it is told so as it loads, processx hides the end of each fork from the package parallel.
load_processx <- function() {
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
    on.exit(Sys.unsetenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))
  }
  loadNamespace("processx")
}

stop_child <- function(child) {
  if (!is.null(child) && child$owner == Sys.getpid()) {
    child$process$kill()
    unlink(c(child$spool, child$log))
  }
}

.onUnload <- function(path) {
  stop_child(service$child)
}

# Sends a request, and returns the members of its reply, with the buffers under "buffers".
call_child <- function(child, request, buffers = list(), show_progress = FALSE) {
  progress <- progress_line(show_progress && interactive())
  # An interrupt or an error leaves the request unanswered.
  answered <- FALSE
  child$busy <- TRUE
  on.exit({
    progress$wipe()
    if (!answered) cancel(child)
    child$busy <- FALSE
  })
  send(child, request, buffers)
  reply <- await_reply(child, Inf, progress$show)
  if (is.null(reply) || !is.null(reply[["failure"]])) {
    cause <- if (is.null(reply)) last_words(child) else reply[["failure"]]
    stop_child(child)
    fail_in_service(cause)
  }
  answered <- TRUE
  reply$buffers <- read_spool(child$spool, reply$buffers)
  reply
}

# R's pipes carry only text, so buffers go through a file.
send <- function(child, request, buffers = list()) {
  if (length(buffers) > 0) {
    spool <- file(child$spool, "wb")
    tryCatch(for (buffer in buffers) writeBin(buffer, spool), finally = close(spool))
  }
  freed <- child$freed
  child$freed <- NULL
  members <- c(request, list(spool = child$spool, free = I(as.integer(freed))))
  members$buffers <- I(lengths(buffers))
  rest <- charToRaw(enc2utf8(paste0(jsonlite::toJSON(members, auto_unbox = TRUE), "\n")))
  # If the child has given up, what it said last is still to be read.
  suspendInterrupts(try(silent = TRUE, while (length(rest) > 0) {
    rest <- child$process$write_input(rest)
  }))
}

read_spool <- function(path, sizes) {
  if (length(sizes) == 0) {
    return(list())
  }
  spool <- file(path, "rb")
  on.exit({
    close(spool)
    unlink(path)
  })
  lapply(sizes, function(size) readBin(spool, "raw", size))
}

# Returns NULL if the child has ended, or the seconds have passed.
await_reply <- function(child, seconds, on_progress) {
  deadline <- Sys.time() + seconds
  while (child$process$is_incomplete_output() && Sys.time() < deadline) {
    child$process$poll_io(100L)
    for (line in child$process$read_output_lines(1L)) {
      reply <- jsonlite::parse_json(line)
      if (is.null(reply[["progress"]])) {
        return(reply)
      }
      on_progress(reply[["progress"]])
    }
  }
  NULL
}

# Brings the child back to waiting for a request, or else ends it.
cancel <- function(child) {
  recovered <- FALSE
  on.exit(if (!recovered) stop_child(child))
  if (child$process$is_alive()) {
    send(child, list(cancel = TRUE))
    reply <- await_reply(child, cancel_seconds, identity)
    recovered <- !is.null(reply) && is.null(reply[["failure"]])
  }
}

last_words <- function(child) {
  child$process$wait(1000 * cancel_seconds)
  said <- paste(readLines(child$log, n = 20L, warn = FALSE), collapse = "\n")
  if (grepl("UnsupportedClassVersionError", said, fixed = TRUE)) {
    return("this Java is too old; install Java 17 or later, or set JAVA_HOME to its folder")
  }
  paste0(
    "the engine ended with status ", child$process$get_exit_status(), ": ",
    if (nzchar(said)) said else "it may have been killed for lack of memory; try again"
  )
}

# Lets go of a tree. The garbage collector calls this anywhere, even within another call.
free_handle <- function(child, handle) {
  child$handles <- setdiff(child$handles, handle)
  child$freed <- c(child$freed, handle)
  if (!child$busy && is_running(child)) {
    child$busy <- TRUE
    on.exit(child$busy <- FALSE)
    send(child, list())
  }
}

progress_line <- function(wanted) {
  start <- Sys.time()
  width <- 0
  list(
    show = function(rows) {
      if (wanted) {
        line <- sprintf("bough: %.0f s", difftime(Sys.time(), start, units = "secs"))
        line <- if (rows > 0) sprintf("%s, %.0f rows", line, rows) else line
        width <<- max(width, nchar(line))
        message("\r", line, appendLF = FALSE)
      }
    },
    wipe = function() {
      if (width > 0) message("\r", strrep(" ", width), "\r", appendLF = FALSE)
    }
  )
}
