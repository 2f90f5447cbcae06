# Names what went wrong in a student's code, and where.

# It is no error, so the student's own try() lets it through.
fault <- function(status, ...) {
  stop(structure(list(message = paste0(...), status = status), class = c("mcgrade_fault", "condition")))
}

# NULL if the code ran to its end, and otherwise the `status` and `message` of a fault.
fault_in <- function(code) {
  calls <- NULL
  remember <- function(condition) calls <<- sys.calls()
  name <- function(condition) name_fault(condition, calls)
  tryCatch(
    withCallingHandlers(
      {
        force(code)
        NULL
      },
      error = remember,
      mcgrade_fault = remember
    ),
    error = name,
    mcgrade_fault = name
  )
}

name_fault <- function(condition, calls) {
  text <- paste(conditionMessage(condition), collapse = " ")
  if (grepl("^(cannot allocate|vector memory|cons memory|memory exhausted)", text)) {
    list(status = "OUT_OF_MEMORY", message = "it ran out of memory")
  } else if (grepl("nested too deeply|C stack usage|stack overflow", text)) {
    list(status = "STACK_OVERFLOW", message = "a stack overflow: the recursion is endless or too deep")
  } else if (text == "not implemented") {
    list(status = "NOT_IMPLEMENTED", message = text)
  } else if (inherits(condition, "mcgrade_fault")) {
    list(status = condition$status, message = paste0(tidy(text), trace_of(calls)))
  } else {
    call <- conditionCall(condition)
    culprit <- if (is.call(call) && head_of(call) != "eval") paste(" in", trimws(deparse(call, 70L, nlines = 1L)))
    error <- tidy(paste0("Error", culprit, ": ", text))
    list(status = "EXCEPTION", message = paste0(error, trace_of(calls), advice_on(text, calls)))
  }
}

# An error has many causes, so this names a habit of R that leads to it, and does not say that it was the cause.
advice_on <- function(text, calls) {
  dropped <- "number of (dimensions|subscripts)|must have a positive length|two dimensions|^argument of length 0"
  misdrawn <- "incorrect number of probabilities|invalid first argument"
  outside <- "(replacement has|argument is of) length zero|subscript out of bounds|less than one element"
  advice <- if (grepl(misdrawn, text) && "sample" %in% vapply(calls, head_of, "")) {
    "sample(x, ...) draws from 1:x when x is one number; x[sample.int(length(x), ...)] does not"
  } else if (grepl(dropped, text)) {
    "m[i, ] and m[rows, ] drop every dimension of length 1, unless you add drop = FALSE"
  } else if (grepl(outside, text)) {
    "indices run from 1 to the length, and 1:n counts down when n is 0; seq_len(n) is then empty"
  }
  if (!is.null(advice)) paste0("\nOne cause of this error: ", advice, ".")
}

# Addresses differ from run to run, and one seed must give one report.
tidy <- function(text, most = 600L) {
  substr(gsub("0x[0-9a-f]{6,}", "0x...", iconv(text, "UTF-8", "UTF-8", sub = "?")), 1L, most)
}

# The innermost places in the student's own code, which alone keeps its source references.
trace_of <- function(calls) {
  places <- character()
  for (i in seq_along(calls)[-1]) {
    reference <- attr(calls[[i]], "srcref")
    if (!is.null(reference)) {
      caller <- head_of(calls[[i - 1L]])
      places[[place_of(reference)]] <- if (grepl("^(|eval|FUN)$", caller)) "" else paste(", in", caller)
    }
  }
  paste(utils::head(rev(sprintf("\nat %s%s", names(places), places)), 3L), collapse = "")
}

# The parser is given a file name that lacks only the line's number.
place_of <- function(reference, line = reference[[1]]) paste0(attr(reference, "srcfile")$filename, line)

fault_bytes <- function(fault, call) {
  c(as.raw(0), text_bytes(fault$status), int_bytes(call), text_bytes(tidy(fault$message, 1000L)))
}
