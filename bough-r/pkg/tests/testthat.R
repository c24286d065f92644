library(testthat)
library(bough)

test_check("bough")
