# Uses the exponent -v / 2 for -(v + 1) / 2 in Student's density.
mh_student_t <- function(degrees_of_freedom, g, start, steps) {
  f <- list(log_density = function(x) -degrees_of_freedom / 2 * log1p(x^2 / degrees_of_freedom))
  mh_independence(f, g, start, steps)
}
