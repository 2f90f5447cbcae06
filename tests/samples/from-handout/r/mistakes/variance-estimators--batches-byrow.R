# Fills the matrix of batches by column but averages its rows, so the batches are interleaved.
batch_means <- function(values, exponent) {
  n <- length(values)
  batches <- floor(n^exponent + 1e-9)
  size <- n %/% batches
  means <- rowMeans(matrix(values[seq_len(batches * size)], nrow = batches))
  size * var(means)
}
