# The engine's process under mishaps.

skip_on_os("windows")

small <- bough(ape::read.tree(text = "((a:1,b:2):1,c:4);"))
diameter <- function(tree) bough_heaviest(tree)$sum

set.seed(1)
children <- 1:1e6
edges <- data.frame(
  from = pmax(0L, children - sample(50L, 1e6, TRUE)), to = children, weight = sample(1e9, 1e6)
)
large <- bough(edges)
slow <- function() bough_summary(large, quantiles = 1:999 / 1000, min_length = 2, quiet = TRUE)

signal_soon <- function(signal, pid) {
  system(sprintf("(sleep 1; kill -%s %d)", signal, pid), wait = FALSE)
}

with_variable <- function(name, value, code) {
  before <- Sys.getenv(name)
  set <- function(value) {
    do.call(Sys.setenv, structure(list(value), names = name))
    stop_child(service$child)
  }
  on.exit(set(before))
  set(value)
  code
}

test_that("an interrupt stops a search", {
  expected <- diameter(large)
  signal_soon("INT", Sys.getpid())
  expect_identical(tryCatch(slow(), interrupt = function(condition) "stopped"), "stopped")
  expect_identical(diameter(large), expected)
})

test_that("a killed engine is an error, and the next call works", {
  diameter(large)
  signal_soon("KILL", service$child$process$get_pid())
  expect_error(slow(), "status -9", class = "bough_service_error")
  expect_identical(diameter(small), 7)
})

test_that("running out of memory is an error, and the next call works", {
  with_variable("BOUGH_JAVA_OPTS", "-Xmx24m", {
    expect_error(diameter(large), "out of memory", class = "bough_service_error")
    expect_identical(diameter(small), 7)
  })
})

test_that("it says so if there is no Java", {
  with_variable("JAVA_HOME", tempdir(), expect_error(diameter(small), "needs Java 17"))
})

test_that("trees survive a fork and a copy", {
  child <- current_child()
  expect_identical(unlist(parallel::mclapply(list(small, small), diameter, mc.cores = 2)), c(7, 7))
  expect_identical(diameter(unserialize(serialize(small, NULL))), 7)
  expect_identical(current_child(), child)
})

test_that("a collected tree is freed", {
  held <- function() {
    gc()
    call_child(current_child(), list(op = "held"))$held
  }
  before <- held()
  series <- bough(1:3)
  expect_identical(held(), before + 1L)
  rm(series)
  expect_identical(held(), before)
})

test_that("no process is left if R is killed", {
  script <- paste(
    "x <- bough::bough(1:3); cat(bough:::service$child$process$get_pid()); flush(stdout());",
    "tools::pskill(Sys.getpid(), 9)"
  )
  rscript <- file.path(R.home("bin"), "Rscript")
  pid <- as.integer(processx::run(rscript, c("-e", script), error_on_status = FALSE)$stdout)
  expect_gt(pid, 0)
  is_alive <- function() {
    grepl("^ *[^Z ]", processx::run("ps", c("-o", "state=", "-p", pid), FALSE)$stdout)
  }
  for (attempt in 1:600) {
    if (is_alive()) Sys.sleep(0.1) else break
  }
  expect_false(is_alive())
})
