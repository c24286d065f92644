# Writes the farthest tip for each tip of a Newick file, as castor finds it, to a second file.
arguments <- commandArgs(trailingOnly = TRUE)
tree <- castor::read_tree(file = arguments[1])
farthest <- castor::find_farthest_tips(tree)
rows <- data.frame(
  node = tree$tip.label,
  to = tree$tip.label[farthest$farthest_tip_per_tip],
  sum = farthest$farthest_distance_per_tip
)
write.table(rows, arguments[2], sep = "\t", quote = FALSE, row.names = FALSE)
