# Columns as they travel to and from the engine.

# Returns values as the engine knows them. A float becomes its shortest decimal, and NA nothing.
as_text <- function(values) {
  texts <- if (inherits(values, "POSIXt")) {
    time_text(as.POSIXlt(values))
  } else if (is.double(values) && is.null(oldClass(values))) {
    shortest_decimal(values)
  } else {
    enc2utf8(as.character(values))
  }
  texts[is.na(values)] <- ""
  texts
}

time_text <- function(times) {
  if (all(times$hour == 0 & times$min == 0 & times$sec == 0, na.rm = TRUE)) {
    return(format(times, "%Y-%m-%d"))
  }
  seconds <- sub("\\.?0*$", "", sprintf("%09.6f", times$sec))
  offset <- sub("(..)$", ":\\1", format(times, "%z"))
  paste0(format(times, "%Y-%m-%dT%H:%M:"), seconds, offset)
}

shortest_decimal <- function(values) {
  texts <- sprintf("%.15g", values)
  long <- which(is.finite(values) & suppressWarnings(as.numeric(texts)) != values)
  sixteen <- sprintf("%.16g", values[long])
  fits <- nearest_doubles(sixteen) == values[long]
  texts[long] <- ifelse(fits, sixteen, sprintf("%.17g", values[long]))
  texts
}

nearest_doubles <- function(texts) {
  array <- paste0("[", paste(texts, collapse = ","), "]")
  as.double(unlist(jsonlite::parse_json(array)))
}

# R reads about one decimal in a few thousand as the neighbour of the nearest double. The engine
# would take that for a number of 17 digits, and miss a tie.
mend_parsing <- function(values) {
  finite <- which(is.finite(values))
  texts <- sprintf("%.15g", values[finite])
  short <- as.numeric(texts) == values[finite]
  values[finite[short]] <- nearest_doubles(texts[short])
  values
}

# A request's members, and the buffers that they refer to by number.
new_message <- function(...) {
  list2env(list(members = list(...), buffers = list()))
}

attach_buffer <- function(message, buffer) {
  message$buffers <- c(message$buffers, list(buffer))
  length(message$buffers) - 1L
}

# Attaches a vector to a message, and describes it.
encode <- function(name, values, message) {
  if (class(values)[1] %in% c("integer", "logical") && !anyNA(values)) {
    type <- "int32"
    values <- as.integer(values)
  } else if (class(values)[1] %in% c("numeric", "integer", "logical")) {
    type <- "float64"
    values <- mend_parsing(as.double(values))
  } else {
    type <- "text"
    values <- as_text(values)
    if (!all(validUTF8(values))) {
      fail("the text in '", name, "' is not valid in its encoding; convert it with iconv")
    }
  }
  buffer <- writeBin(values, raw(), endian = "little", useBytes = TRUE)
  list(name = enc2utf8(name), type = type, values = attach_buffer(message, buffer))
}

encode_all <- function(columns, message) {
  unname(Map(function(name, values) encode(name, values, message), names(columns), columns))
}

# Returns the columns of a reply. Values that were sent come back by a column's name or type.
decode <- function(reply, sent) {
  columns <- lapply(reply$columns, function(column) {
    originals <- if (column$name %in% names(sent)) sent[[column$name]] else sent[[column$type]]
    values <- decode_values(column, reply, originals)
    if (is.null(column[["sizes"]])) {
      return(structure(list(values), names = column$name))
    }
    sizes <- read_doubles(reply, column$sizes)
    if (is.null(column[["keys"]])) {
      return(structure(list(split_by_sizes(values, sizes)), names = column$name))
    }
    before <- ifelse(is.na(sizes), NA, cumsum(!is.na(sizes)) - 1) * length(column$keys)
    by_key <- lapply(seq_along(column$keys), function(key) values[before + key])
    structure(by_key, names = as.character(column$keys))
  })
  do.call(c, columns)
}

read_doubles <- function(reply, number) {
  buffer <- reply$buffers[[number + 1]]
  values <- readBin(buffer, "double", length(buffer) / 8, endian = "little")
  values[is.nan(values)] <- NA
  values
}

decode_values <- function(column, reply, originals) {
  if (!is.null(column[["numbers"]])) {
    values <- read_doubles(reply, column$numbers)
    if (column$type == "integer" && all(abs(values) <= .Machine$integer.max, na.rm = TRUE)) {
      return(as.integer(values))
    }
    return(if (column$type == "boolean") as.logical(values) else values)
  }
  repeats <- read_doubles(reply, column$repeats)
  values <- readBin(reply$buffers[[column$texts + 1]], "character", length(repeats))
  Encoding(values) <- "UTF-8"
  values[repeats < 0] <- NA
  rep(restore(values, originals), abs(repeats))
}

# The engine knows nodes, labels and groups by their text. This gives back numbers and dates.
restore <- function(texts, originals) {
  if (is.null(originals) || is.character(originals) || is.factor(originals)) {
    return(texts)
  }
  found <- match(texts, as_text(originals))
  if (identical(is.na(found), is.na(texts))) unname(originals[found]) else texts
}

split_by_sizes <- function(values, sizes) {
  sizes[is.na(sizes)] <- 0
  before <- cumsum(sizes) - sizes
  lapply(seq_along(sizes), function(row) values[before[row] + seq_len(sizes[row])])
}
