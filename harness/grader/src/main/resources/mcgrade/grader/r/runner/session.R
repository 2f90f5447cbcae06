# What a student's code finds around it: no screen, no keyboard, and nothing that could end or cut off the runner.

excerpt_bytes <- 4001L
flood_bytes <- 5e7

prepare_session <- function(library) {
  options(warn = -1, keep.source = FALSE, device = function(...) grDevices::pdf(NULL))
  # Below the grader's own limit, so that R collects its garbage before it is killed for it.
  mem.maxVSize(300)
  ignore <- function(...) invisible()
  end <- function(...) fault("EXITED", "it called quit(); return a value instead")
  ask <- function(...) fault("READ_INPUT", "it read the keyboard, but all input comes in the arguments")
  remove <- function(..., envir = parent.frame()) {
    if (!identical(envir, globalenv())) eval.parent(`[[<-`(sys.call(), 1L, quote(base::rm)))
  }
  guards <- list(
    quit = end, q = end, readline = ask, stdin = ask, rm = remove, remove = remove,
    setwd = ignore, install.packages = ignore, closeAllConnections = ignore, View = ignore, browser = ignore,
    # A plot opens the null device by itself.
    dev.new = ignore, x11 = ignore, X11 = ignore, windows = ignore, quartz = ignore,
    # The loader has taken what is needed from the submission's other files.
    source = ignore
  )
  list2env(c(as.list(library), guards), attach(NULL, name = "mcgrade"))
}

# Diverts all that is printed. The function that it returns sends the start of that, and says whether it was a flood.
capture_output <- function(send) {
  room <- excerpt_bytes
  printed <- NULL
  divert <- function() {
    while (sink.number() > 0) sink()
    sink(type = "message")
    if (!is.null(printed)) close(printed)
    printed <<- if (room > 0) rawConnection(raw(), "r+") else file(nullfile(), "w")
    sink(printed)
    sink(printed, type = "message")
  }
  divert()
  function() {
    size <- if (room > 0) seek(printed, 0) else 0
    if (size > 0) {
      text <- tidy(rawToChar(without_nul(readBin(printed, "raw", 2L * excerpt_bytes))), room)
      room <<- room - nchar(text, "bytes")
      send(c(as.raw(3), charToRaw(text)))
    }
    if (size > 0 || sink.number() != 1) divert()
    size > flood_bytes
  }
}
