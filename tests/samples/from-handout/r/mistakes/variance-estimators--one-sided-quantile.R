# Uses the one-sided quantile qnorm(level).
confidence_interval <- function(values, variance, level) {
  n <- length(values)
  list(mean = mean(values), half_width = qnorm(level) * sqrt(max(variance, 0) / n), samples = n)
}
