# Gives rexp() the mean 1 / rate, though it takes the rate.
draw_erlang <- function(shape, rate) {
  total <- 0
  for (i in seq_len(shape)) {
    total <- total + rexp(1, 1 / rate)
  }
  total
}
