# A model-written right solution in plain loops, made from the handout alone.

# accept-reject ----

ar_with_proposals <- function(f, g, c, proposals) {
  values <- numeric(proposals)
  kept <- 0
  for (i in seq_len(proposals)) {
    y <- g$sample()
    log_f <- f$log_density(y)
    if (log_f > -Inf && log(runif(1)) <= log_f - log(c) - g$log_density(y)) {
      kept <- kept + 1
      values[kept] <- y
    }
  }
  list(values = values[seq_len(kept)], proposals = proposals)
}

ar_until_accepted <- function(f, g, c, count) {
  values <- numeric(count)
  proposals <- 0
  for (i in seq_len(count)) {
    repeat {
      y <- g$sample()
      proposals <- proposals + 1
      log_f <- f$log_density(y)
      if (log_f > -Inf && log(runif(1)) <= log_f - log(c) - g$log_density(y)) break
    }
    values[i] <- y
  }
  list(values = values, proposals = proposals)
}

# The ratio peaks at x = 1 and x = -1.
normal_cauchy_bound <- function() {
  sqrt(2 * pi / exp(1))
}

gamma_bound <- function(shape, rate, candidate_shape, candidate_rate) {
  if (candidate_shape > shape || candidate_rate > rate) {
    return(Inf)
  }
  if (candidate_shape == shape) {
    return((rate / candidate_rate)^shape)
  }
  if (candidate_rate == rate) {
    return(Inf)
  }
  peak <- (shape - candidate_shape) / (rate - candidate_rate)
  exp(dgamma(peak, shape, rate, log = TRUE) - dgamma(peak, candidate_shape, candidate_rate, log = TRUE))
}

best_candidate_rate <- function(shape, rate) {
  rate * floor(shape) / shape
}

draw_erlang <- function(shape, rate) {
  total <- 0
  for (i in seq_len(shape)) {
    total <- total + rexp(1, rate)
  }
  total
}

ar_normal <- function(proposals) {
  f <- list(log_density = function(x) dnorm(x, log = TRUE))
  g <- list(log_density = function(x) dcauchy(x, log = TRUE), sample = function() tan(pi * (runif(1) - 0.5)))
  ar_with_proposals(f, g, normal_cauchy_bound(), proposals)
}

ar_gamma <- function(shape, rate, candidate_shape, candidate_rate, proposals) {
  f <- list(log_density = function(x) dgamma(x, shape, rate, log = TRUE))
  g <- list(
    log_density = function(x) dgamma(x, candidate_shape, candidate_rate, log = TRUE),
    sample = function() draw_erlang(candidate_shape, candidate_rate)
  )
  ar_with_proposals(f, g, gamma_bound(shape, rate, candidate_shape, candidate_rate), proposals)
}

# markov-chains ----

four_cities <- function() {
  matrix(c(0, 9, 0, 0, 1, 4, 4, 0, 0, 4, 4, 1, 0, 0, 9, 0) / 9, nrow = 4, byrow = TRUE)
}

distribution_after <- function(start, p, steps) {
  law <- start
  for (i in seq_len(steps)) {
    law <- as.vector(law %*% p)
  }
  law
}

# One balance equation is redundant, so it gives way to sum(pi) = 1.
stationary_law <- function(p) {
  n <- nrow(p)
  a <- t(p) - diag(n)
  a[n, ] <- 1
  solve(a, c(numeric(n - 1), 1))
}

simulate_chain <- function(p, start, steps) {
  states <- numeric(steps + 1)
  states[1] <- start
  for (i in seq_len(steps)) {
    states[i + 1] <- sample.int(nrow(p), 1, prob = p[states[i], ])
  }
  states
}

is_irreducible <- function(p) {
  n <- nrow(p)
  reached <- diag(n) > 0
  for (i in seq_len(n)) {
    reached <- reached | (reached %*% (p > 0) > 0)
  }
  all(reached)
}

gcd <- function(a, b) {
  if (b == 0) a else gcd(b, a %% b)
}

# Every simple cycle has at most n moves.
chain_period <- function(p) {
  n <- nrow(p)
  paths <- diag(n)
  period <- 0
  for (steps in seq_len(n)) {
    paths <- paths %*% (p > 0)
    if (any(diag(paths) > 0)) period <- gcd(period, steps)
  }
  period
}

is_reversible <- function(p, pi) {
  for (x in seq_along(pi)) {
    for (y in seq_along(pi)) {
      if (abs(pi[x] * p[x, y] - pi[y] * p[y, x]) > 1e-9) {
        return(FALSE)
      }
    }
  }
  TRUE
}

# metropolis-hastings ----

acceptance_probability <- function(f, q, from, to) {
  log_to <- f$log_density(to)
  if (log_to == -Inf) {
    return(0)
  }
  min(1, exp(log_to - f$log_density(from) + q$log_density(to, from) - q$log_density(from, to)))
}

mh_chain <- function(f, q, start, steps) {
  states <- numeric(steps + 1)
  states[1] <- start
  accepted <- 0
  for (i in seq_len(steps)) {
    x <- states[i]
    y <- q$propose(x)
    if (runif(1) < acceptance_probability(f, q, x, y)) {
      x <- y
      accepted <- accepted + 1
    }
    states[i + 1] <- x
  }
  list(states = states, accepted = accepted)
}

mh_independence <- function(f, g, start, steps) {
  q <- list(propose = function(x) g$sample(), log_density = function(x, y) g$log_density(y))
  mh_chain(f, q, start, steps)
}

# The proposal is symmetric, so its density cancels.
mh_random_walk <- function(f, sigma, start, steps) {
  q <- list(propose = function(x) rnorm(1, x, sigma), log_density = function(x, y) 0)
  mh_chain(f, q, start, steps)
}

mh_student_t <- function(degrees_of_freedom, g, start, steps) {
  f <- list(log_density = function(x) -(degrees_of_freedom + 1) / 2 * log1p(x^2 / degrees_of_freedom))
  mh_independence(f, g, start, steps)
}

mh_double_well <- function(sigma, start, steps) {
  f <- list(log_density = function(y) -(y^4 / 4 - y^2 / 2 + 1 / 4))
  mh_random_walk(f, sigma, start, steps)
}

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
    if (log(runif(1)) <= log_ratio(y) - log_ratio(shape)) {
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

# discrete-metropolis ----

metropolis_matrix <- function(weights, q) {
  n <- length(weights)
  p <- matrix(0, n, n)
  for (x in seq_len(n)) {
    for (y in seq_len(n)) {
      if (y != x && q[x, y] > 0) {
        p[x, y] <- q[x, y] * min(1, weights[y] * q[y, x] / (weights[x] * q[x, y]))
      }
    }
    p[x, x] <- max(0, 1 - sum(p[x, ]))
  }
  p
}

metropolis_chain <- function(weights, q, start, steps) {
  states <- numeric(steps + 1)
  states[1] <- start
  for (i in seq_len(steps)) {
    x <- states[i]
    y <- sample.int(length(weights), 1, prob = q[x, ])
    states[i + 1] <- if (runif(1) < weights[y] * q[y, x] / (weights[x] * q[x, y])) y else x
  }
  states
}

poisson_chain <- function(mean, start, steps) {
  states <- numeric(steps + 1)
  states[1] <- start
  for (i in seq_len(steps)) {
    x <- states[i]
    if (runif(1) < 0.5) {
      if (runif(1) < mean / (x + 1)) x <- x + 1
    } else if (runif(1) < x / mean) {
      x <- x - 1
    }
    states[i + 1] <- x
  }
  states
}

window_counts <- function(chain, from, to) {
  window <- chain[from:to]
  counts <- numeric(max(window) + 1)
  for (value in window) {
    counts[value + 1] <- counts[value + 1] + 1
  }
  counts
}

# gibbs ----

gibbs_conditional <- function(pi, axis, state) {
  weights <- numeric(dim(pi)[axis])
  for (v in seq_along(weights)) {
    state[axis] <- v
    weights[v] <- pi[rbind(state)]
  }
  weights / sum(weights)
}

sweep_matrix <- function(pi) {
  n <- length(pi)
  states <- arrayInd(seq_len(n), dim(pi))
  p <- matrix(1, n, n)
  for (i in seq_len(n)) {
    for (j in seq_len(n)) {
      state <- states[i, ]
      for (axis in seq_along(state)) {
        state[axis] <- states[j, axis]
        p[i, j] <- p[i, j] * gibbs_conditional(pi, axis, state)[state[axis]]
      }
    }
  }
  p
}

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
  states
}

invariant_kernel <- function(pi) {
  sweep_matrix(pi)
}

# chain-summaries ----

burn_in_and_thin <- function(values, burn_in, every) {
  values[seq(burn_in + 1, length(values), by = every)]
}

running_mean <- function(values) {
  means <- numeric(length(values))
  total <- 0
  for (i in seq_along(values)) {
    total <- total + values[i]
    means[i] <- total / i
  }
  means
}

autocovariance <- function(values, max_lag) {
  centred <- values - mean(values)
  covariances <- numeric(max_lag + 1)
  for (k in 0:max_lag) {
    covariances[k + 1] <- covariance_at(centred, k)
  }
  covariances
}

# c(k) of a series that is already centred.
covariance_at <- function(centred, k) {
  n <- length(centred)
  total <- 0
  for (i in seq_len(n - k)) {
    total <- total + centred[i] * centred[i + k]
  }
  total / n
}

autocorrelation <- function(values, max_lag) {
  covariances <- autocovariance(values, max_lag)
  covariances / covariances[1]
}

kernel_density <- function(values, bandwidth, x) {
  total <- 0
  for (v in values) {
    total <- total + dnorm(x, v, bandwidth)
  }
  total / length(values)
}

# variance-estimators ----

# G(0), ..., G(K).
positive_pairs <- function(centred) {
  pairs <- numeric(length(centred) %/% 2)
  kept <- 0
  for (k in seq_along(pairs)) {
    pairs[k] <- covariance_at(centred, 2 * k - 2) + covariance_at(centred, 2 * k - 1)
    if (pairs[k] <= 0) break
    kept <- k
  }
  pairs[seq_len(kept)]
}

initial_positive <- function(values) {
  centred <- values - mean(values)
  -covariance_at(centred, 0) + 2 * sum(positive_pairs(centred))
}

initial_monotone <- function(values) {
  centred <- values - mean(values)
  -covariance_at(centred, 0) + 2 * sum(cummin(positive_pairs(centred)))
}

batch_means <- function(values, exponent) {
  n <- length(values)
  batches <- floor(n^exponent + 1e-9)
  size <- n %/% batches
  means <- numeric(batches)
  for (b in seq_len(batches)) {
    means[b] <- mean(values[(b - 1) * size + seq_len(size)])
  }
  size * var(means)
}

confidence_interval <- function(values, variance, level) {
  n <- length(values)
  list(mean = mean(values), half_width = qnorm((1 + level) / 2) * sqrt(max(variance, 0) / n), samples = n)
}

estimate_variance <- function(values, estimator) {
  switch(estimator,
    initial_positive = initial_positive(values),
    initial_monotone = initial_monotone(values),
    batch_means = batch_means(values, 0.5)
  )
}

run_until <- function(values, rule) {
  for (i in seq_len(rule$burn_in)) {
    values()
  }
  series <- numeric(rule$max_samples)
  next_check <- rule$min_samples
  for (n in seq_len(rule$max_samples)) {
    series[n] <- values()
    if (n == next_check || n == rule$max_samples) {
      taken <- series[seq_len(n)]
      estimate <- confidence_interval(taken, estimate_variance(taken, rule$estimator), rule$level)
      if (estimate$half_width < rule$tolerance) break
      next_check <- next_check + rule$check_every
    }
  }
  estimate
}

double_well_moment <- function(power, sigma, rule) {
  states <- mh_double_well(sigma, 0, rule$burn_in + rule$max_samples)$states
  position <- 0
  next_value <- function() {
    position <<- position + 1
    states[position]^power
  }
  run_until(next_value, rule)
}

# asymptotic-variance ----

inner_product <- function(pi, f, g) {
  total <- 0
  for (x in seq_along(pi)) {
    total <- total + pi[x] * f[x] * g[x]
  }
  total
}

lag_moment <- function(p, pi, f, lag) {
  moved <- f
  for (k in seq_len(lag)) {
    moved <- as.vector(p %*% moved)
  }
  inner_product(pi, moved, f)
}

variance_of_mean <- function(p, pi, f, n) {
  h <- f - sum(pi * f)
  moved <- h
  total <- inner_product(pi, h, h)
  for (k in seq_len(n - 1)) {
    moved <- as.vector(p %*% moved)
    total <- total + 2 * (1 - k / n) * inner_product(pi, moved, h)
  }
  total / n
}

# Adding pi to each row makes I - P invertible.
asymptotic_variance <- function(p, pi, f) {
  n <- length(pi)
  h <- f - sum(pi * f)
  u <- solve(diag(n) - p + matrix(pi, n, n, byrow = TRUE), h)
  2 * inner_product(pi, u, h) - inner_product(pi, h, h)
}

# A reversible matrix is similar to a symmetric one.
second_eigenvalue <- function(p, pi) {
  similar <- diag(sqrt(pi)) %*% p %*% diag(1 / sqrt(pi))
  eigen(similar, symmetric = TRUE)$values[2]
}

dominates <- function(p1, p2) {
  for (x in seq_len(nrow(p1))) {
    for (y in seq_len(nrow(p1))) {
      if (x != y && p1[x, y] < p2[x, y] - 1e-12) {
        return(FALSE)
      }
    }
  }
  TRUE
}
