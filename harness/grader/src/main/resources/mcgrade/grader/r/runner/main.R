# The runner for R; see docs/developer/protocol.md. The global environment is the student's, so the runner lives in
# one that finds R's own functions first.
local({
  runner <- new.env(parent = asNamespace("stats"))
  for (file in list.files(Sys.getenv("MCGRADE_RUNNER"), "[.]R$", full.names = TRUE)) {
    if (basename(file) != "main.R") sys.source(file, runner, keep.source = FALSE)
  }
  runner$serve(commandArgs(trailingOnly = TRUE)[[1]])
})
