# The names that a statement assigns and reads, found without running it.

assignments <- c("<-", "=", "<<-")

# The name of the function that an expression calls, less its package; "" if there is none.
head_of <- function(expr) {
  head <- if (is.call(expr)) expr[[1]]
  if (is.call(head) && head_of(head) %in% c("::", ":::")) head <- head[[3]]
  if (is.name(head) || is.character(head)) as.character(head) else ""
}

# The P of P[1, 2] or names(P).
root_of <- function(target) {
  while (is.call(target) && length(target) > 1) target <- target[[2]]
  as.character(target)[1]
}

# The calls in an expression, outermost first, but for what lies inside calls of the `closed` functions.
calls_in <- function(expr, closed = character()) {
  if (is.call(expr) && !head_of(expr) %in% closed) c(list(expr), unlist(lapply(expr, calls_in, closed), FALSE, FALSE))
}

assigned_by <- function(expr, operators = c(assignments, "for")) {
  calls <- calls_in(expr, c("function", "local", "quote", "replicate", "with", "within"))
  unique(unlist(lapply(calls, function(call) {
    named <- length(call) > 2 && (head_of(call) %in% operators || head_of(call) == "assign" && is.character(call[[2]]))
    if (named) setdiff(root_of(call[[2]]), "")
  })))
}

# Whether the value of an expression is plainly a function. `definitions` holds the student's own, by name.
gives_function <- function(expr, definitions) {
  head <- head_of(expr)
  if (is.name(expr)) {
    as.character(expr) %in% names(definitions)
  } else if (head %in% c(assignments, "{", "(", "if", "local", "return")) {
    gives_function(expr[[length(expr)]], definitions)
  } else if (head %in% names(definitions)) {
    gives_function(definitions[[head]][[3]], definitions[names(definitions) != head])
  } else {
    head %in% c("function", "::", "Vectorize", "Negate", "approxfun", "splinefun", "cmpfun", "memoise", "partial")
  }
}

# Whether the value of an expression is plainly no function: arithmetic, a summary, or what a graded function returns.
gives_data <- function(expr, graded) {
  head_of(expr) %in% c(graded, "+", "-", "*", "/", "c", "list", "sum", "cumsum", "mean", "var", "sapply", "acf")
}

# The names that an expression takes from outside: `now`, and `later` when the functions in it are called. Each name's
# own name says how: as a "value", in a "call", or "perhaps" as a function, like a string or a local variable's name.
reads_of <- function(expr) {
  found <- new.env()
  walk(expr, list2env(list(found = found, when = "now", bound = character(), own = character())))
  lapply(list(now = found$now, later = found$later), function(reads) reads[!duplicated(paste(names(reads), reads))])
}

# A call looks past a local variable that is no function. An argument that is called is taken to be one.
note_read <- function(name, how, scope) {
  if (name %in% scope$bound) how <- if (how == "call" && !name %in% scope$callable) "perhaps"
  if (!is.null(how) && nzchar(name)) scope$found[[scope$when]] <- c(scope$found[[scope$when]], `names<-`(name, how))
}

walk <- function(expr, scope) {
  if (is.name(expr)) {
    note_read(as.character(expr), "value", scope)
  } else if (is.character(expr) && !is.na(expr) && validUTF8(expr)) {
    note_read(substr(expr, 1L, 100L), "perhaps", scope)
  } else if (is.call(expr)) {
    switch(paste0(".", head_of(expr)),
      ".function" = walk_function(expr, scope),
      ".<-" = , ".=" = , ".<<-" = , ".for" = walk_assignment(expr, scope),
      ".$" = , ".@" = walk(expr[[2]], scope),
      ".::" = , ".:::" = NULL,
      walk_call(expr, scope)
    )
  }
}

walk_call <- function(call, scope) {
  if (is.name(call[[1]])) note_read(head_of(call), "call", scope) else walk(call[[1]], scope)
  if (head_of(call) %in% c("get", "get0", "exists") && length(call) > 1 && is.character(call[[2]])) {
    note_read(call[[2]], "value", scope)
  }
  lapply(as.list(call)[-1], walk, scope)
}

walk_assignment <- function(call, scope) {
  walk(call[[3]], scope)
  target <- call[[2]]
  if (is.call(target) || head_of(call) == "<<-") walk(target, scope)
  if (is.call(target)) note_read(paste0(head_of(target), "<-"), "perhaps", scope)
  if (head_of(call) != "<<-") scope$bound <- c(scope$bound, root_of(target))
  if (is.name(target) && head_of(call[[3]]) == "function") scope$callable <- c(scope$callable, root_of(target))
  lapply(as.list(call)[-(1:3)], walk, scope)
}

# An inner function and a default may use any variable of the function around them, wherever that is assigned.
walk_function <- function(call, outer) {
  bound <- c(outer$bound, outer$own, names(call[[2]]))
  scope <- list2env(list(found = outer$found, when = "later", bound = bound, own = assigned_by(call[[3]])))
  scope$callable <- c(outer$callable, names(call[[2]]))
  walk(call[[3]], scope)
  lapply(call[[2]], walk, scope)
}
