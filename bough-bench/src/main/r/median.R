# The median distance between tips as it is done with ape: from the full matrix.
# Usage: Rscript median.R TREE.nwk
distances <- ape::cophenetic.phylo(ape::read.tree(commandArgs(trailingOnly = TRUE)[1]))
pairs <- distances[lower.tri(distances)]
cat(sprintf("%d %.6f\n", length(pairs), quantile(pairs, 0.5, type = 1)))
