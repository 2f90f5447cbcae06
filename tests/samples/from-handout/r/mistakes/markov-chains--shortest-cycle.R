# Takes the shortest return time for the period, not the greatest common divisor.
chain_period <- function(p) {
  n <- nrow(p)
  paths <- diag(n)
  period <- 0
  for (steps in seq_len(n)) {
    paths <- paths %*% (p > 0)
    if (period == 0 && any(diag(paths) > 0)) period <- steps
  }
  period
}
