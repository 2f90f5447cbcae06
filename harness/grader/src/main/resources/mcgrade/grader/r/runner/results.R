# Writes what a student's function returned as the type that the checks expect, in any form that leaves no doubt.

present <- as.raw(1)
max_rows <- 2e6

# `what` names the value in a fault.
result_bytes <- function(value, type, what) {
  if (is_scalar(type)) {
    if (length(value) != 1L) unfit(what, value, "one value", "WRONG_LENGTH")
    return(number_bytes(as_numbers(value, what), type, what))
  }
  c(present, switch(type$kind,
    ARRAY = array_bytes(value, type$parts[[1]]$type, what),
    ENUM = constant_bytes(value, unlist(type$constants), what),
    RECORD = record_bytes(value, type$parts, what),
    GRID = record_bytes(list(dim(as.array(value)), c(aperm(as.array(value)))), type$parts, what)
  ))
}

is_scalar <- function(type) any(type$kind == c("DOUBLE", "INT", "BOOLEAN"))

as_numbers <- function(value, what) {
  if (is.double(value) && !is.object(value)) {
    return(as.numeric(value))
  }
  if (isS4(value) || is.data.frame(value)) value <- as.matrix(value)
  if (is.list(value) && all(lengths(value) == 1L)) value <- unlist(value)
  if (is.complex(value) && isTRUE(all(abs(Im(value)) <= 1e-12))) value <- Re(value)
  # c() is how a vector is begun, and it is NULL.
  if (!typeof(value) %in% c("double", "integer", "logical", "NULL") || is.factor(value)) unfit(what, value, "numbers")
  as.numeric(value)
}

# The grader names NaN among doubles itself. As an int, NA would pass for -2147483648.
number_bytes <- function(numbers, type, what) {
  if (anyNA(numbers) && (type$kind != "DOUBLE" || !all(is.nan(numbers[is.na(numbers)])))) {
    fault("EXCEPTION", what, " holds NA or NaN, as after an index beyond the end, or where an entry was never filled")
  }
  if (type$kind == "DOUBLE") {
    return(writeBin(numbers, raw(), endian = "big"))
  }
  whole <- round(numbers)
  is_truth <- type$kind == "BOOLEAN"
  fits <- if (is_truth) numbers %in% 0:1 else abs(whole) < 2^31 - 1 & abs(numbers - whole) < 1e-7
  if (!all(fits)) {
    expected <- if (is_truth) "TRUE or FALSE" else "a whole number"
    fault("EXCEPTION", what, " holds ", numbers[!fits][[1]], " where ", expected, " belongs")
  }
  if (is_truth) as.raw(whole) else int_bytes(whole - type$position)
}

array_bytes <- function(value, element, what) {
  if (is_scalar(element)) {
    if (sum(dim(value) > 1L) > 1L) unfit(what, value, "a vector", "WRONG_LENGTH")
    numbers <- as_numbers(value, what)
    return(c(int_bytes(length(numbers)), number_bytes(numbers, element, what)))
  }
  if (NROW(value) > max_rows) unfit(what, value, "far fewer rows", "WRONG_LENGTH")
  if (element$kind == "ARRAY" && !(is.list(value) && is.null(dim(value)))) {
    return(matrix_bytes(value, element$parts[[1]]$type, what))
  }
  c(int_bytes(length(value)), unlist(lapply(value, result_bytes, element, paste("an entry of", what)), FALSE, FALSE))
}

matrix_bytes <- function(value, entry, what) {
  if (length(dim(value)) != 2L && length(value) != 1L) {
    unfit(what, value, "a matrix; R drops a dimension of length 1 unless you index with drop = FALSE", "WRONG_LENGTH")
  }
  rows <- NROW(value)
  numbers <- as_numbers(value, what)
  entries <- number_bytes(c(t(matrix(numbers, rows))), entry, what)
  starts <- matrix(rep(c(present, int_bytes(NCOL(value))), rows), ncol = rows)
  c(int_bytes(rows), rbind(starts, matrix(entries, ncol = rows)))
}

constant_bytes <- function(value, constants, what) {
  if (!is.character(value) || !isTRUE(toupper(value) %in% constants)) {
    unfit(what, value, paste("one of", toString(tolower(constants))))
  }
  text_bytes(toupper(value))
}

# Fields are found by their whole names, in any style. As among arguments, those without a name fill the rest in order.
record_bytes <- function(value, parts, what) {
  wanted <- names(parts)
  places <- match(wanted, names(value))
  if (anyNA(places)) {
    plain <- function(names) tolower(gsub("[._]", "", names))
    places <- match(plain(wanted), plain(names(value)))
    unnamed <- setdiff(seq_along(value), which(nzchar(names(value))))
    if (length(unnamed) == sum(is.na(places))) places[is.na(places)] <- unnamed
  }
  if (anyNA(places)) unfit(what, value, paste("a list with the names", toString(wanted)))
  bytes <- NULL
  for (i in seq_along(parts)) {
    bytes <- c(bytes, result_bytes(value[[places[[i]]]], parts[[i]]$type, paste0(what, "$", wanted[[i]])))
  }
  bytes
}

# The checks number the cells of an array with the last axis fastest, and R with the first.
checks_order <- function(arguments, parameters) {
  grid <- as.array(arguments[[Position(function(parameter) parameter$type$kind == "GRID", parameters)]])
  c(aperm(array(seq_along(grid), dim(grid))))
}

reordered <- function(kernel, cells) {
  if (is.list(kernel) && is.null(dim(kernel)) && all(lengths(kernel) == length(cells))) kernel <- do.call(rbind, kernel)
  if (identical(dim(kernel), rep(length(cells), 2L))) kernel[cells, cells, drop = FALSE] else kernel
}

unfit <- function(what, value, expected, status = "EXCEPTION") {
  fault(status, what, " is ", describe(value), ", but should be ", expected)
}

describe <- function(value) {
  if (is.null(value)) {
    "NULL"
  } else if (is.factor(value) || is.function(value)) {
    paste("a", class(value)[[1]])
  } else if (length(dim(value)) > 1L) {
    paste("a", paste(dim(value), collapse = " x "), class(value)[[1]])
  } else if (is.list(value) && !is.null(names(value))) {
    paste("a list with the names", toString(names(value), width = 200))
  } else {
    paste("a", if (is.list(value)) "list" else paste(mode(value), "vector"), "of length", length(value))
  }
}
