# Indexes the array with the plain vector state, not rbind(state), so it reads the wrong weight (with a warning).
gibbs_conditional <- function(pi, axis, state) {
  weights <- numeric(dim(pi)[axis])
  for (v in seq_along(weights)) {
    state[axis] <- v
    weights[v] <- pi[state]
  }
  weights / sum(weights)
}
