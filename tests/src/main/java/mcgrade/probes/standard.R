# The densities, candidates and proposals that the checks use.
#
#   a density:    f$log_density(x), up to a constant, for a number or a vector
#   a candidate:  also g$sample(n = 1)
#   a proposal:   q$propose(x), and q$log_density(x, y) for the move from x to y

# runif() has 32 bits, so its draws tie too often. A normal draw has 53.
.uniform <- function(n) pnorm(rnorm(n))

# The standard Cauchy law.
Cauchy <- function() {
  list(
    log_density = function(x) -log(pi * (1 + x * x)),
    sample = function(n = 1) tan(pi * (.uniform(n) - 0.5))
  )
}

Normal <- function(mean, sd) {
  constant <- log(sd) + log(2 * pi) / 2
  force(mean)
  list(
    log_density = function(x) -((x - mean) / sd)^2 / 2 - constant,
    sample = function(n = 1) rnorm(n, mean, sd)
  )
}

# The uniform law, with a density of 1 between its bounds, both included.
Flat <- function(least, most) {
  width <- most - least
  list(
    log_density = function(x) log(least <= x & x <= most),
    sample = function(n = 1) least + width * .uniform(n)
  )
}

# Student's t with two degrees of freedom, not normalised.
StudentT2 <- function() {
  list(
    log_density = function(x) -1.5 * log(2 + x * x),
    sample = function(n = 1) {
      u <- .uniform(n)
      (2 * u - 1) / sqrt(2 * u * (1 - u))
    }
  )
}

# The Gamma law, with the density x^(shape - 1) exp(-rate x).
UnnormalisedGamma <- function(shape, rate) {
  force(c(shape, rate))
  list(
    log_density = function(x) {
      logs <- (shape - 1) * log(abs(x)) - rate * x
      logs[x <= 0] <- -Inf
      logs
    },
    # The factor fills in the bits that some of rgamma's draws lack.
    sample = function(n = 1) rgamma(n, shape, rate) * (1 + rnorm(n) / 2^32)
  )
}

# A law on a few points. Its density is weights[i] at points[i], and 0 elsewhere.
OnPoints <- function(points, weights) {
  logs <- c(log(weights), -Inf)
  n_points <- length(points)
  bounds <- c(-Inf, cumsum(weights)[-n_points] / sum(weights), Inf)
  list(
    log_density = function(x) logs[match(x, points, n_points + 1L)],
    sample = function(n = 1) points[.bincode(.uniform(n), bounds, right = FALSE)]
  )
}

# The value 1 with this probability, and otherwise 0.
LoadedCoin <- function(probability) OnPoints(c(1, 0), c(probability, 1 - probability))

# A density that is 1 at the multiples of a number, and 0 elsewhere.
OnlyMultiples <- function(of) {
  force(of)
  list(log_density = function(x) log(is.finite(x) & x %% of == 0))
}

# A density that takes the heights in turn, one on each interval between whole numbers, the first from 0 to 1.
Stripes <- function(heights) {
  logs <- log(heights)
  list(log_density = function(x) logs[floor(x) %% length(logs) + 1])
}

# The same law, with its density multiplied by exp(log_factor).
Scaled <- function(law, log_factor) {
  force(log_factor)
  list(log_density = function(x) law$log_density(x) + log_factor, sample = law$sample)
}

# Adds a normal increment of mean `drift`.
NormalStep <- function(drift, sigma) {
  force(c(drift, sigma))
  list(
    propose = function(x) x + rnorm(length(x), drift, sigma),
    log_density = function(x, y) -((y - x - drift) / sigma)^2 / 2
  )
}

# Multiplies a positive state by exp(sigma Z), with Z standard normal.
LogNormalStep <- function(sigma) {
  force(sigma)
  list(
    propose = function(x) x * exp(sigma * rnorm(length(x))),
    log_density = function(x, y) {
      logs <- -(log(abs(y / x)) / sigma)^2 / 2 - log(abs(y))
      logs[x <= 0 | y <= 0] <- -Inf
      logs
    }
  )
}

# Adds an increment that is uniform between two bounds, so some moves have no way back.
UniformStep <- function(least, most) {
  width <- most - least
  list(
    propose = function(x) x + least + width * .uniform(length(x)),
    # The slack keeps rounding from making a proposed move look impossible.
    log_density = function(x, y) log(least - 1e-12 <= y - x & y - x <= most + 1e-12)
  )
}

# Proposes points[j] from points[i] with probability q[i, j]. Any other state has the first row.
MatrixStep <- function(points, q) {
  rows <- lapply(seq_along(points), function(i) OnPoints(points, q[i, ]))
  logs <- cbind(log(q), -Inf)
  list(
    propose = function(x) vapply(rows[match(x, points, 1L)], function(row) row$sample(), 0),
    log_density = function(x, y) logs[cbind(match(x, points, 1L), match(y, points, ncol(logs)))]
  )
}

# The checks use the rest to count. A tally is a function that counts n uses, and returns the number of earlier ones.

# The same law, counting its draws.
Counted <- function(law, draws) {
  list(log_density = law$log_density, sample = function(n = 1) {
    values <- law$sample(n)
    draws(length(values))
    values
  })
}

# A candidate of constant density whose draws are 1, 2, 3, ..., so that a kept value tells when it was drawn.
OneTwoThree <- function(draws) {
  list(log_density = function(x) numeric(length(x)), sample = function(n = 1) draws(floor(n)) + seq_len(n))
}

# Hands out the values in order, and then again from the first, counting how many are taken.
ValueStream <- function(values, taken) function() values[[taken() %% length(values) + 1]]
