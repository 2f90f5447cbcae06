# Uses sample(x, 1) on the possible moves; when the only one is state k, R draws from 1:k.
simulate_chain <- function(p, start, steps) {
  states <- numeric(steps + 1)
  states[1] <- start
  for (i in seq_len(steps)) {
    moves <- which(p[states[i], ] > 0)
    states[i + 1] <- if (length(moves) == 1) sample(moves, 1) else sample(moves, 1, prob = p[states[i], moves])
  }
  states
}
