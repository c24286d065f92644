# Each function gives what the command gives.

folder <- tempfile()
dir.create(folder)
write_file <- function(name, ...) {
  writeLines(c(...), file.path(folder, name))
  file.path(folder, name)
}
newick <- "((a:0.1,b:0.2)90:0.1,(c:0.4,d:0.1,e:0.1)60:0.3);"
trees <- write_file("trees.nwk", newick, "((a:1,c:2):1,(b:1,d:3,e:2):2);")
hosts <- write_file("hosts.csv", "name,host", "a,bat", "b,bat", "c,rat", "d,rat", "e,bat")

run_command <- function(command, file, options) {
  flags <- sub("=TRUE$", "", sprintf("--%s=%s", gsub("_", "-", names(options)), options))
  words <- c(launcher(), command, file, "--format=json", flags)
  lines <- processx::run(words[1], words[-1], error_on_status = FALSE)$stdout
  lapply(strsplit(lines, "\n")[[1]], jsonlite::fromJSON)
}

questions <- list(
  longest = list(min_sum = 0.3, max_sum = 0.6),
  shortest = list(min_sum = 100),
  heaviest = list(among = "tips", top = 2),
  lightest = list(among = "tips", each = TRUE, metadata = hosts, between = "host"),
  densest = list(min_length = 2, overall = TRUE),
  sparsest = list(start = "a", ends = "tips"),
  count = list(among = "tips", each = TRUE, max_sum = 0.7),
  list = list(among = "tips", max_sum = 3),
  summary = list(among = "tips", quantiles = "0.1,0.9", metadata = hosts, within = "host"),
  histogram = list(among = "tips", bin_width = 0.5),
  clusters = list(among = "tips", max_sum = 0.5, method = "clade"),
  info = list()
)

known <- function(row) {
  row <- Filter(function(value) length(value) > 0 && !anyNA(value), row)
  row[sort(names(row))]
}

for (command in names(questions)) {
  test_that(paste(command, "answers as the command does"), {
    options <- questions[[command]]
    frame <- do.call(paste0("bough_", command), c(trees, options, quiet = TRUE))
    expected <- lapply(run_command(command, trees, options), function(row) {
      known(c(row[names(row) != "quantiles"], row$quantiles))
    })
    expect_gt(length(expected), 0)
    rows <- lapply(seq_len(nrow(frame)), function(row) known(lapply(frame, `[[`, row)))
    expect_equal(rows, expected, tolerance = 1e-15)
  })
}

test_that("matrix answers as the command does", {
  tree <- write_file("one.nwk", newick)
  rows <- run_command("matrix", tree, list(among = "tips"))
  expected <- t(sapply(rows, `[[`, "sums"))
  dimnames(expected) <- list(letters[1:5], letters[1:5])
  expect_identical(bough_matrix(tree, among = "tips"), expected)
  expect_error(bough_matrix(trees, among = "tips"), "2 trees")
})

test_that("every function is compared", {
  others <- c("bough", "bough_matrix", "bough_plot")
  expect_setequal(getNamespaceExports("bough"), c(paste0("bough_", names(questions)), others))
})

test_that("objects stand for files", {
  tree <- bough(trees)
  by_host <- function(table) bough_summary(tree, among = "tips", within = "host", metadata = table)
  expect_identical(by_host(read.csv(hosts)), by_host(hosts))
  expect_identical(by_host(read.csv(hosts, row.names = 1)), by_host(hosts))
  expect_identical(bough_list(tree, pairs = cbind("a", "c"))$sum, c(0.9, 3))
  bats <- bough_count(tree, among = list(c("a", "b", "c"), "host=bat"), metadata = hosts)
  expect_identical(bats$count, c(1L, 1L))
  expect_identical(bough_lightest(tree, starts = "a", ends = "d", exact = TRUE)$sum, c("0.6", "7"))
  expect_identical(nrow(bough_list(tree, among = "tips", min_sum = 99, max_sum = Inf)), 0L)
})

test_that("a figure is saved", {
  file <- bough_plot(c(3, -1, 4), "heaviest", tempfile(fileext = ".svg"), gaps = "zero")
  expect_match(readLines(file), "<svg", all = FALSE)
})

test_that("errors and notes are R's own", {
  expect_error(bough_longest(trees, start = "nobody"), "nobody", class = "bough_error")
  expect_error(bough_longest(trees, max_summ = 1), "max_summ", class = "bough_error")
  expect_error(bough_longest(trees, 1), "name each option", class = "bough_error")
  expect_error(bough("absent.nwk"), "absent.nwk", class = "bough_error")
  expect_warning(bough_summary(write_file("one.nwk", newick)), "inner nodes", class = "bough_note")
})
