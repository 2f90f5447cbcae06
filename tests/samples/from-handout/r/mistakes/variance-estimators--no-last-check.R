# Makes no check at max_samples when that is not a whole stride further, and returns the interval before it.
run_until <- function(values, rule) {
  for (i in seq_len(rule$burn_in)) {
    values()
  }
  series <- numeric(rule$max_samples)
  next_check <- rule$min_samples
  for (n in seq_len(rule$max_samples)) {
    series[n] <- values()
    if (n == next_check) {
      taken <- series[seq_len(n)]
      estimate <- confidence_interval(taken, estimate_variance(taken, rule$estimator), rule$level)
      if (estimate$half_width < rule$tolerance) break
      next_check <- next_check + rule$check_every
    }
  }
  estimate
}
