# Treats the independence proposal as symmetric, leaving g(x) / g(y) out of the ratio.
mh_independence <- function(f, g, start, steps) {
  q <- list(propose = function(x) g$sample(), log_density = function(x, y) 0)
  mh_chain(f, q, start, steps)
}
