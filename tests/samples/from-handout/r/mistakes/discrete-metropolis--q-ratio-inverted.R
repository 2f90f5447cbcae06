# Swaps q[x, y] and q[y, x] in the acceptance ratio.
metropolis_chain <- function(weights, q, start, steps) {
  states <- numeric(steps + 1)
  states[1] <- start
  for (i in seq_len(steps)) {
    x <- states[i]
    y <- sample.int(length(weights), 1, prob = q[x, ])
    states[i + 1] <- if (runif(1) < weights[y] * q[x, y] / (weights[x] * q[y, x])) y else x
  }
  states
}
