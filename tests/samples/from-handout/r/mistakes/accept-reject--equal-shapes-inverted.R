# Turns the ratio of the rates upside down when the shapes are equal.
gamma_bound <- function(shape, rate, candidate_shape, candidate_rate) {
  if (candidate_shape > shape || candidate_rate > rate) {
    return(Inf)
  }
  if (candidate_shape == shape) {
    return((candidate_rate / rate)^shape)
  }
  if (candidate_rate == rate) {
    return(Inf)
  }
  peak <- (shape - candidate_shape) / (rate - candidate_rate)
  exp(dgamma(peak, shape, rate, log = TRUE) - dgamma(peak, candidate_shape, candidate_rate, log = TRUE))
}
