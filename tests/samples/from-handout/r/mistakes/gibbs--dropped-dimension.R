# Returns states[rows, ] without drop = FALSE, so zero sweeps or one axis give a vector, not a matrix.
gibbs_chain <- function(pi, start, sweeps) {
  states <- matrix(0, sweeps + 1, length(start))
  states[1, ] <- start
  state <- start
  for (i in seq_len(sweeps)) {
    for (axis in seq_along(state)) {
      state[axis] <- sample.int(dim(pi)[axis], 1, prob = gibbs_conditional(pi, axis, state))
    }
    states[i + 1, ] <- state
  }
  states[seq_len(sweeps + 1), ]
}
