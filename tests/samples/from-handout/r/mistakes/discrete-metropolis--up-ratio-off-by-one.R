# Accepts a move up with mean / x instead of mean / (x + 1).
poisson_chain <- function(mean, start, steps) {
  states <- numeric(steps + 1)
  states[1] <- start
  for (i in seq_len(steps)) {
    x <- states[i]
    if (runif(1) < 0.5) {
      if (runif(1) < mean / x) x <- x + 1
    } else if (runif(1) < x / mean) {
      x <- x - 1
    }
    states[i + 1] <- x
  }
  states
}
