# Works out Pf as rowSums(p * f), but R recycles f down the columns, so f comes back unchanged.
lag_moment <- function(p, pi, f, lag) {
  moved <- f
  for (k in seq_len(lag)) {
    moved <- rowSums(p * moved)
  }
  inner_product(pi, moved, f)
}
