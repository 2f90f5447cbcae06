# A model-written right solution in R.

normal_pairs <- function(rho, n) {
  x <- rnorm(n)
  cbind(x, y = rnorm(n, rho * x, sqrt(1 - rho^2)))
}

gibbs_chain <- function(rho, start, steps) {
  deviation <- sqrt(1 - rho^2)
  rows <- matrix(start, steps + 1, 2, byrow = TRUE)
  for (i in seq_len(steps)) {
    x <- rnorm(1, rho * rows[i, 2], deviation)
    rows[i + 1, ] <- c(x, rnorm(1, rho * x, deviation))
  }
  rows
}

ising_energy <- function(spins) {
  -sum(spins[-1, ] * spins[-nrow(spins), ]) - sum(spins[, -1] * spins[, -ncol(spins)])
}

ising_sweep <- function(spins, beta) {
  rows <- seq_len(nrow(spins)) + 1
  columns <- seq_len(ncol(spins)) + 1
  framed <- matrix(0, nrow(spins) + 2, ncol(spins) + 2)
  framed[rows, columns] <- spins
  for (i in rows) {
    for (j in columns) {
      m <- framed[i - 1, j] + framed[i + 1, j] + framed[i, j - 1] + framed[i, j + 1]
      framed[i, j] <- if (runif(1) < 1 / (1 + exp(-2 * beta * m))) 1 else -1
    }
  }
  framed[rows, columns, drop = FALSE]
}

slice_chain <- function(target, start, width, steps) {
  states <- rep(start, steps + 1)
  for (i in seq_len(steps)) {
    x <- states[i]
    height <- target$log_density(x) - rexp(1)
    left <- x - width * runif(1)
    right <- left + width
    while (target$log_density(left) > height) left <- left - width
    while (target$log_density(right) > height) right <- right + width
    repeat {
      y <- runif(1, left, right)
      if (target$log_density(y) > height) break
      if (y < x) left <- y else right <- y
    }
    states[i + 1] <- y
  }
  states
}
