# Counts positions from 0, so it starts at x[burn_in] instead of x[burn_in + 1].
burn_in_and_thin <- function(values, burn_in, every) {
  values[seq(burn_in, length(values), by = every)]
}
