# The conversation with the grader.

ready <- as.raw(2)

# The runner's own functions that are worth compiling, since one grading makes some 65,000 calls.
most_used <- c(
  "reader", "read_calls", "read_value", "read_object", "read_fields", "call_once", "result_bytes", "is_scalar",
  "as_numbers", "number_bytes", "array_bytes", "record_bytes", "int_bytes"
)

serve <- function(ticket) {
  if (!l10n_info()[["UTF-8"]]) suppressWarnings(Sys.setlocale("LC_CTYPE", "en_US.UTF-8"))
  grader <- connect(ticket)
  grader$send(ready)
  first <- grader$receive()
  if (is.null(first)) {
    return(invisible())
  }
  runner <- uncompiled(new_runner(first, grader))
  grader$send(ready)
  while (!is.null(input <- grader$receive())) grader$send(answer(runner, input))
}

new_runner <- function(input, grader) {
  setup <- read_tree(input)
  library <- new.env(parent = asNamespace("stats"))
  for (cell in setup$library) eval(parse(text = cell$text, keep.source = FALSE), library)
  prepare_session(library)
  compile_at_first_use(names(library), library)
  compile_at_first_use(most_used, environment(serve))
  delayedAssign("parsed", read_submission(setup$cells, part_names(setup$functions)))
  submission <- function() parsed
  keys <- vapply(setup$functions, function(signature) paste(signature$interface, signature$method), "")
  signatures <- `names<-`(setup$functions, keys)
  divert <- read_corrections(input, signatures, setup$interfaces, grader)
  list(
    setup = setup, library = library, signatures = signatures, submission = submission,
    enter = workspaces(submission, divert), send_output = capture_output(grader$send)
  )
}

# R would never compile small functions by itself, however often they are called.
compile_at_first_use <- function(names, home) {
  Map(function(name, value) {
    if (is.function(value)) delayedAssign(name, compiler::cmpfun(value, list(optimize = 3L)), assign.env = home)
  }, names, mget(names, home))
}

# There is no object to make anew, and nothing to load before a function's first call.
answer <- function(runner, input) {
  signature <- runner$signatures[[paste(input$text(), input$text())]]
  input$flag()
  count <- input$ints()
  if (is.null(signature)) {
    failure <- fault_in(bytes <- uncompiled(survey_bytes(runner$setup, runner$submission(), runner$library)))
    if (is.null(failure)) bytes else fault_bytes(failure, 0)
  } else if (count == 0) {
    present
  } else {
    request <- list2env(list(input = input, probes = runner$setup$probes, library = runner$library))
    calls <- read_calls(signature$parameters, count, request)
    make_calls(runner, signature, calls, request$tallies)
  }
}

make_calls <- function(runner, signature, calls, tallies) {
  skipped <- runner$enter(signature)
  # The arguments go by position, and as names so that an error shows them as such.
  call <- as.call(lapply(c(signature$name, names(calls[[1]]$arguments)), as.name))
  results <- vector("list", length(calls))
  index <- 1L
  failure <- fault_in({
    if (!exists(signature$name, globalenv(), mode = "function", inherits = FALSE)) stop("not implemented")
    for (index in seq_along(calls)) results[[index]] <- call_once(call, calls[[index]], signature)
    if (sum(lengths(results)) >= max_message_bytes - 1e5) fault("WRONG_LENGTH", "the result is far too long")
  })
  flooded <- runner$send_output()
  if (is.null(failure)) {
    return(c(present, unlist(results), int_bytes(vapply(tallies, function(tally) tally(0), 0))))
  }
  if (flooded && failure$status == "OUT_OF_MEMORY") {
    failure <- list(status = "OUTPUT_FLOOD", message = "it printed without end")
  } else if (length(skipped) > 0 && failure$status == "NOT_IMPLEMENTED") {
    failure <- list(status = "EXCEPTION", message = paste(signature$name, "could not be defined"))
  }
  failure$message <- paste(c(failure$message, sprintf("Before that, %s", skipped)), collapse = "\n")
  fault_bytes(failure, index - 1L)
}

call_once <- function(call, given, signature) {
  if (!is.null(given$seed)) seed_stream(given$seed)
  value <- eval(call, given$arguments, globalenv())
  if (signature$kernel == 1) value <- reordered(value, checks_order(given$arguments, signature$parameters))
  result_bytes(value, signature$result, "result")
}
