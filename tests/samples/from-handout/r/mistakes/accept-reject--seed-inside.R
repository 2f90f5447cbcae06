# Calls set.seed() inside the function, so every call gives the same draws.
ar_normal <- function(proposals) {
  set.seed(123)
  f <- list(log_density = function(x) dnorm(x, log = TRUE))
  g <- list(log_density = function(x) dcauchy(x, log = TRUE), sample = function() tan(pi * (runif(1) - 0.5)))
  ar_with_proposals(f, g, normal_cauchy_bound(), proposals)
}
