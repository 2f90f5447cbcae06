# Counts with tabulate(), which starts at 1, so the count of zeros is missing.
window_counts <- function(chain, from, to) {
  window <- chain[from:to]
  tabulate(window)
}
