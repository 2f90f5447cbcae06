# Writes 1:n - 1 for 1:(n - 1), so k runs from 0 and there is an extra term.
variance_of_mean <- function(p, pi, f, n) {
  h <- f - sum(pi * f)
  moved <- h
  total <- inner_product(pi, h, h)
  for (k in 1:n - 1) {
    moved <- as.vector(p %*% moved)
    total <- total + 2 * (1 - k / n) * inner_product(pi, moved, h)
  }
  total / n
}
