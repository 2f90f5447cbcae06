# Multiplies the matrices with * instead of %*%, which keeps only the diagonal of p.
second_eigenvalue <- function(p, pi) {
  similar <- diag(sqrt(pi)) * p * diag(1 / sqrt(pi))
  eigen(similar, symmetric = TRUE)$values[2]
}
