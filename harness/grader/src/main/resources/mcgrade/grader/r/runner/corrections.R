# Lets the grader answer the student's own calls of some functions; see docs/developer/protocol.md.

most_remembered <- 2000L
most_habits <- 8L
# A stream is read ahead by at most one value for this many that the grader has used.
ahead_share <- 8L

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
  lender <- list2env(list(
    places = which(is_object), methods = interfaces[part_names(types[is_object])], grader = grader,
    is_shifted = vapply(types, `[[`, 0, "position") == 1, habits = list()
  ))
  start <- c(as.raw(6), int_bytes(index))
  remembered <- new.env()
  write <- function(value, type) if (type$kind == "PROBE") present else result_bytes(value, type, "")
  function(arguments) {
    written <- unless_faulty(Map(write, arguments, types))
    if (is.null(written)) {
      return(NULL)
    }
    question <- c(start, unlist(written, use.names = FALSE))
    key <- if (!any(is_object) && length(question) < 4000L) intToUtf8(as.integer(question) + 1L)
    answer <- if (!is.null(key)) remembered[[key]]
    if (is.null(answer)) {
      grader$send(c(question, table_bytes(foreseen(lender, arguments, written))))
      answer <- await_answer(lender, arguments, written, signature$result)
      if (signature$kernel == 1 && !is.null(answer)) {
        cells <- order(checks_order(arguments, signature$parameters))
        answer <- answer[cells, cells, drop = FALSE]
      }
      if (!is.null(key) && length(remembered) < most_remembered) assign(key, answer, remembered)
    }
    answer
  }
}

unless_faulty <- function(code) tryCatch(code, error = function(e) NULL, mcgrade_fault = function(e) NULL)

# Each entry is made of two blobs: a callback, and its results.
table_bytes <- function(entries) c(int_bytes(length(entries)), unlist(entries, use.names = FALSE))

entry_bytes <- function(callback, results) {
  c(int_bytes(length(callback)), callback, int_bytes(length(results)), results)
}

# A habit is a callback that has come before, with the places of the question from which it took its arguments. The
# grader may never need one that fails, and calls back if it does.
foreseen <- function(lender, arguments, written) {
  if (length(lender$habits) > 0L) {
    unless_faulty(lapply(lender$habits, function(habit) {
      callback <- c(habit$start, unlist(written[habit$taken], use.names = FALSE))
      entry_bytes(callback, lent_result(habit, arguments, arguments[habit$taken]))
    }))
  }
}

await_answer <- function(lender, arguments, written, result) {
  streamed <- 0L
  repeat {
    input <- lender$grader$receive()
    switch(input$byte() + 1L,
      return(NULL),
      return(read_value(result, list(input = input))),
      streamed <- streamed + call_back(input, lender, arguments, written, streamed %/% ahead_share)
    )
  }
}

# It returns the number of results that it sent.
call_back <- function(input, lender, arguments, written, ahead) {
  number <- input$ints() + 1
  name <- input$text()
  callback <- list(
    start = input$bytes[seq_len(length(input$bytes) - input$left())], place = lender$places[[number]],
    name = tolower(gsub("([A-Z])", "_\\1", name)), method = lender$methods[[number]][[name]]
  )
  given <- lapply(callback$method$parameters, read_value, list(input = input))
  learn(lender, callback, given, written)
  # If the student's code fails, the grader is told and its refusal is read before the error goes on.
  on.exit({
    lender$grader$send(c(as.raw(7), table_bytes(NULL)))
    lender$grader$receive()
  })
  results <- list(lent_result(callback, arguments, given))
  if (length(given) == 0L) {
    unless_faulty(for (i in seq_len(ahead)) results[[i + 1L]] <- lent_result(callback, arguments, given))
  }
  on.exit()
  lender$grader$send(c(as.raw(7), table_bytes(list(entry_bytes(input$bytes, unlist(results))))))
  length(results)
}

learn <- function(lender, callback, given, written) {
  if (length(given) > 0L && length(lender$habits) < most_habits) {
    written[lender$is_shifted | seq_along(written) %in% lender$places] <- list(NULL)
    callback$taken <- mapply(function(value, type) {
      bytes <- unless_faulty(result_bytes(value, type, ""))
      Position(function(field) !is.null(field) && identical(field, bytes), written)
    }, given, callback$method$parameters)
    if (!anyNA(callback$taken)) lender$habits <- unique(c(lender$habits, list(callback)))
  }
}

lent_result <- function(callback, arguments, given) {
  object <- arguments[[callback$place]]
  if (!is.function(object)) object <- object[[callback$name]]
  result_bytes(do.call(object, unname(given)), callback$method$result, callback$name)
}
