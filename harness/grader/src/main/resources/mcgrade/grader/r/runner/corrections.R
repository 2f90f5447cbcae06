# Lets the grader answer the student's own calls of some functions; see docs/developer/protocol.md.

empty_table <- as.raw(c(0, 0, 0, 0))
most_remembered <- 2000L

# A function that diverts those of the corrected functions which have been defined since it last ran.
read_corrections <- function(input, signatures, interfaces, grader) {
  keys <- if (input$left() > 0) vapply(seq_len(input$ints()), function(i) paste(input$text(), input$text()), "")
  corrected <- signatures[keys]
  function() {
    global <- globalenv()
    for (index in seq_along(corrected)) {
      name <- corrected[[index]]$name
      if (typeof(global[[name]]) == "closure" && is.null(attr(global[[name]], "diverted"))) {
        ask <- asker(index - 1L, corrected[[index]], interfaces, grader)
        global[[name]] <- diverted(global[[name]], length(corrected[[index]]$parameters), ask)
      }
    }
  }
}

# The function keeps its parameters and their defaults, and goes on with its own body if the grader refuses.
diverted <- function(own, count, ask) {
  force(ask)
  parameters <- names(formals(own))[seq_len(count)]
  answer_for <- function(frame, given) if (given <= length(parameters)) ask(lapply(parameters, get, frame))
  body(own) <- bquote({
    .answer <- .(answer_for)(base::environment(), base::nargs())
    if (base::is.null(.answer)) .(body(own)) else .answer
  })
  structure(own, diverted = TRUE)
}

asker <- function(index, signature, interfaces, grader) {
  types <- lapply(signature$parameters, `[[`, "type")
  is_object <- vapply(types, `[[`, "", "kind") == "PROBE"
  methods <- interfaces[part_names(types[is_object])]
  start <- c(as.raw(6), int_bytes(index))
  remembered <- new.env()
  write <- function(value, type) if (type$kind == "PROBE") present else result_bytes(value, type, "")
  function(arguments) {
    written <- tryCatch(Map(write, arguments, types), error = function(e) NULL, mcgrade_fault = function(e) NULL)
    if (is.null(written)) {
      return(NULL)
    }
    question <- c(start, unlist(written, use.names = FALSE))
    key <- if (!any(is_object) && length(question) < 4000L) intToUtf8(as.integer(question) + 1L)
    answer <- if (!is.null(key)) remembered[[key]]
    if (is.null(answer)) {
      answer <- put_question(question, arguments[is_object], methods, signature$result, grader)
      if (signature$kernel == 1 && !is.null(answer)) {
        cells <- order(checks_order(arguments, signature$parameters))
        answer <- answer[cells, cells, drop = FALSE]
      }
      if (!is.null(key) && length(remembered) < most_remembered) assign(key, answer, remembered)
    }
    answer
  }
}

put_question <- function(question, objects, methods, result, grader) {
  grader$send(c(question, empty_table))
  repeat {
    input <- grader$receive()
    switch(input$byte() + 1L,
      return(NULL),
      return(read_value(result, list(input = input))),
      call_back(input, objects, methods, grader)
    )
  }
}

call_back <- function(input, objects, methods, grader) {
  number <- input$ints() + 1
  name <- input$text()
  method <- methods[[number]][[name]]
  arguments <- lapply(method$parameters, read_value, list(input = input))
  # If the student's code fails, the grader is told and its refusal is read before the error goes on.
  on.exit({
    grader$send(c(as.raw(7), empty_table))
    grader$receive()
  })
  object <- objects[[number]]
  if (!is.function(object)) object <- object[[tolower(gsub("([A-Z])", "_\\1", name))]]
  value <- result_bytes(do.call(object, arguments), method$result, name)
  on.exit()
  grader$send(c(as.raw(7), int_bytes(c(1, length(input$bytes))), input$bytes, int_bytes(length(value)), value))
}
