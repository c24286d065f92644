# GeneratedFilesTest writes this file from the declared commands and options.

option_kinds <- c(
  start = "node",
  end = "node",
  starts = "set",
  ends = "set",
  among = "set",
  metadata = "table",
  pairs = "pairs",
  quantiles = "numbers"
)

bough <- function(
  x,
  input_format = NULL,
  encoding = NULL,
  sheet = NULL,
  separator = NULL,
  comment = NULL,
  header = NULL,
  footer = NULL,
  decimal_mark = NULL,
  where = NULL,
  missing = NULL,
  weight = NULL,
  length = NULL,
  label = NULL,
  source = NULL,
  target = NULL,
  missing_weight = NULL,
  outlet = NULL,
  literal_ends = FALSE,
  spanning = NULL,
  series = NULL,
  group = NULL,
  time = NULL,
  date_order = NULL,
  per_base = FALSE,
  letters = NULL,
  gaps = NULL,
  quiet = FALSE
) {
  make_data(as.list(environment()))
}

bough_longest <- function(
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
) {
  answer("longest", as.list(environment()), list(...))
}

bough_shortest <- function(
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
) {
  answer("shortest", as.list(environment()), list(...))
}

bough_heaviest <- function(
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
) {
  answer("heaviest", as.list(environment()), list(...))
}

bough_lightest <- function(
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
) {
  answer("lightest", as.list(environment()), list(...))
}

bough_densest <- function(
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
  top = NULL,
  all = FALSE,
  overall = FALSE,
  quiet = FALSE,
  engine = NULL,
  threads = NULL,
  exact = FALSE
) {
  answer("densest", as.list(environment()), list(...))
}

bough_sparsest <- function(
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
  top = NULL,
  all = FALSE,
  overall = FALSE,
  quiet = FALSE,
  engine = NULL,
  threads = NULL,
  exact = FALSE
) {
  answer("sparsest", as.list(environment()), list(...))
}

bough_count <- function(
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
  overall = FALSE,
  quiet = FALSE,
  engine = NULL,
  threads = NULL,
  exact = FALSE
) {
  answer("count", as.list(environment()), list(...))
}

bough_list <- function(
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
  pairs = NULL,
  quiet = FALSE,
  threads = NULL,
  exact = FALSE
) {
  answer("list", as.list(environment()), list(...))
}

bough_summary <- function(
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
  quantiles = NULL,
  quiet = FALSE,
  threads = NULL,
  exact = FALSE
) {
  answer("summary", as.list(environment()), list(...))
}

bough_histogram <- function(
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
  overall = FALSE,
  bin_width = NULL,
  quiet = FALSE,
  threads = NULL,
  exact = FALSE
) {
  answer("histogram", as.list(environment()), list(...))
}

bough_clusters <- function(
  x,
  ...,
  max_sum = NULL,
  min_weight = NULL,
  max_weight = NULL,
  leaves = FALSE,
  among = NULL,
  metadata = NULL,
  method = NULL,
  min_support = NULL,
  sweep = FALSE,
  quiet = FALSE,
  threads = NULL,
  exact = FALSE
) {
  answer("clusters", as.list(environment()), list(...))
}

bough_matrix <- function(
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
) {
  answer("matrix", as.list(environment()), list(...))
}

bough_info <- function(
  x,
  ...,
  directed = FALSE,
  reverse = FALSE,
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
) {
  answer("info", as.list(environment()), list(...))
}
