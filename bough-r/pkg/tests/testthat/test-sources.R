# What goes in comes back as it was.

test_that("nodes keep their identity", {
  for (nodes in list(
    c(7L, 0L, -1L),
    c(100000, 2^40, 0.1 + 0.2),
    c("007", "7", "NA", "", " a ", "a", "total", "tips"),
    c("a\tb", "a\nb", "\"a\"", "a\\b", "\u6a61", "\U0001f333", strrep("x", 20000)),
    c(iconv("\u00e9", "UTF-8", "latin1"), "e", "f"),
    as.Date("2020-01-01") + 0:2
  )) {
    last <- length(nodes)
    tree <- bough(data.frame(from = nodes[-last], to = nodes[-1]), weight = "none")
    expect_identical(bough_longest(tree, start = nodes[1])$path[[1]], nodes)
    expect_identical(bough_longest(tree, among = nodes[-1])$edges, last - 2L)
  }
})

test_that("a float is the decimal that R read", {
  texts <- sprintf("0.%06d", seq(1, 999999, by = 14))
  edges <- data.frame(from = 0L, to = seq_along(texts), weight = as.numeric(texts))
  expect_setequal(bough_list(edges, start = 0, exact = TRUE)$sum, texts)
  for (value in c(0.1 + 0.2, 1 / 3, 2e23, 1e-300)) {
    expect_true(bough_longest(value, min_sum = value, max_sum = value)$found)
  }
})

test_that("nothing is guessed about a data frame", {
  edges <- data.frame(a = factor(c("x", "y")), b = c("y", "total"), km = 2:3, poles = c(4, 5))
  best <- bough_longest(edges, source = "a", target = 2, weight = "km", length = "poles")
  expect_identical(c(best$sum, best$length), c(5, 9))
  expect_warning(bough(edges, weight = "km"), "edges run from 'a' to 'b'")
  expect_warning(bough(edges, source = "a", target = "b"), "each edge weighs 1")
  expect_error(bough(edges, weight = "miles", quiet = TRUE), "'miles'; there are a, b")
  expect_error(bough(data.frame(from = 1:2, to = c(2, NA))), "row 2")
  expect_error(bough(data.frame(from = 1:2, to = 2:3, weight = c(1, NA))), "row 2")
  expect_error(bough(list(1)), "class list")
})

test_that("a graph goes in with its names and directions", {
  graph <- igraph::make_graph(c(1, 2, 3, 2))
  igraph::E(graph)$weight <- c(1, 2)
  expect_identical(bough_heaviest(graph, directed = TRUE)$path, list(3:2))
  igraph::V(graph)$name <- c("a", "b", "c")
  expect_identical(bough_heaviest(graph, start = "a")$path, list(c("a", "b", "c")))
})

test_that("a vector is a series", {
  best <- bough_longest(c(a = 1, b = NA, c = 0.1, d = 0.2), quiet = TRUE)
  expect_identical(as.list(best[c("from", "to", "sum")]), list(from = "c", to = "d", sum = 0.3))
  expect_identical(bough_longest(c(TRUE, FALSE, TRUE, TRUE), min_weight = 1)$length, 2)
  expect_identical(bough_heaviest(ts(1:4), group = c(7, 7, 9, 9))$tree, c(7, 9))
})

test_that("a series has periods and running totals", {
  prices <- data.frame(year = rep(2020:2021, each = 3), month = c(10:12, 1:3))
  prices$x <- c(5, 9, 7, 8, 3, 1)
  falls <- bough_lightest(
    prices,
    series = "x", time = c("year", "month"), period = "year", cumulative = TRUE, below = 0
  )
  expect_identical(falls$period, c("2020", "2021"))
  expect_identical(paste(falls$from, falls$sum), c("2020-11 -2", "2021-01 -7"))
})

test_that("times come back as times", {
  start <- as.POSIXct("2020-03-28 23:00", tz = "Europe/Berlin")
  for (times in list(as.Date("2020-01-01") + c(0:2, 4:5), start + 3600 * c(1:3, 5:6))) {
    rain <- data.frame(when = times, mm = c(3, 0, 0, 0, 2.5))
    spell <- bough_longest(rain, series = "mm", time = "when", max_weight = 0, quiet = TRUE)
    expect_identical(list(spell$from, spell$to), list(times[2], times[3]))
  }
})
