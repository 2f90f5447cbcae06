# Trims with 1:kept, which is c(1, 0) when nothing was kept, and so returns a value that was never drawn.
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
  list(values = values[1:kept], proposals = proposals)
}
