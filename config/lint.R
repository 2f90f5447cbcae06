# Lints every R file of the project, and exits with 1 if there is a finding: Rscript config/lint.R
files <- list.files(c("config", "harness/grader/src/main", "tests/samples", "tests/src"), "[.]R$",
  recursive = TRUE, full.names = TRUE
)

# lintr reads one file at a time, so it is shown the functions that the files share.
for (file in grep("/runner/(?!main)|/solution[.]R$", files, perl = TRUE, value = TRUE)) {
  sys.source(file, attach(NULL, name = file))
}

# The mistakes are meant.
lints <- unlist(lapply(grep("/mistakes(/|[.]R$)", files, invert = TRUE, value = TRUE), lintr::lint), recursive = FALSE)
for (lint in lints) print(lint)
quit(status = if (length(lints) > 0) 1 else 0)
