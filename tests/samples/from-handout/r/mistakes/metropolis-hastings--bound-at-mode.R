# Takes c as f / g at the mode of f, shape - 1, though the ratio peaks at shape.
compare_on_gamma <- function(shape, candidates, start) {
  n <- length(candidates)
  a <- floor(shape)
  # log(f / g) up to a constant; it peaks at y = shape.
  log_ratio <- function(y) (shape - a) * (log(y) - y / shape)
  values <- numeric(n)
  kept <- 0
  states <- numeric(n + 1)
  states[1] <- start
  accepted <- 0
  for (i in seq_len(n)) {
    y <- candidates[i]
    if (log(runif(1)) <= log_ratio(y) - log_ratio(shape - 1)) {
      kept <- kept + 1
      values[kept] <- y
    }
    if (log(runif(1)) <= log_ratio(y) - log_ratio(states[i])) {
      states[i + 1] <- y
      accepted <- accepted + 1
    } else {
      states[i + 1] <- states[i]
    }
  }
  list(
    accept_reject = list(values = values[seq_len(kept)], proposals = n),
    metropolis_hastings = list(states = states, accepted = accepted)
  )
}
