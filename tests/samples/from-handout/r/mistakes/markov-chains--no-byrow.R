# Forgets byrow = TRUE, so the matrix is transposed.
four_cities <- function() {
  matrix(c(0, 9, 0, 0, 1, 4, 4, 0, 0, 4, 4, 1, 0, 0, 9, 0) / 9, nrow = 4)
}
