# Answers on random trees, beside all the distances that ape finds.

for (seed in 1:6) {
  test_that(paste("a random phylogeny", seed), {
    set.seed(seed)
    # Quarters add up exactly.
    phylo <- ape::di2multi(ape::rtree(25, br = function(count) sample(0:12, count, TRUE) / 4))
    phylo <- ape::reorder.phylo(phylo, if (seed %% 2 == 0) "postorder" else "cladewise")
    tree <- bough(phylo)
    distances <- ape::cophenetic.phylo(phylo)
    tips <- phylo$tip.label
    expect_identical(bough_matrix(tree, among = "tips")[tips, tips], distances)

    pairs <- distances[upper.tri(distances)]
    expect_identical(bough_count(tree, among = "tips", max_sum = 8)$count, sum(pairs <= 8))
    summary <- bough_summary(tree, among = "tips")
    expect_equal(summary$mean, mean(pairs))
    expect_identical(summary[["0.5"]], unname(quantile(pairs, 0.5, type = 1)))

    nearest <- bough_lightest(tree, among = "tips", each = TRUE)
    diag(distances) <- NA
    expect_identical(nearest$sum, unname(apply(distances, 1, min, na.rm = TRUE)[nearest$node]))
    expect_identical(distances[cbind(nearest$node, nearest$to)], nearest$sum)
  })
}

test_that("supports go in", {
  phylo <- ape::read.tree(text = "((a:0.1,b:0.2)90:0.1,(c:0.4,d:0.1)60:0.3);")
  for (labels in list(phylo$node.label, c(NA, 90, 60))) {
    phylo$node.label <- labels
    clusters <- bough_clusters(
      phylo,
      among = "tips", max_sum = 0.6, method = "clade", min_support = 80, quiet = TRUE
    )
    expect_identical(clusters$cluster, c(1L, 1L, 2L, 3L))
  }
})
