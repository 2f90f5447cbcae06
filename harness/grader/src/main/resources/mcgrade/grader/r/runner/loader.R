# Chooses the top-level statements that one graded function needs, and runs them.

# R's own packages, as they stand before any is attached.
standard <- as.environment("package:stats")
# R has these names, but dplyr or a declared class gives them their meaning.
ambiguous <- c("lag", "filter", "new")

read_submission <- function(cells, graded) {
  statements <- as.list(unlist(lapply(cells, statements_of)))
  mark_initialisers(statements)
  functions <- Filter(function(s) isTRUE(s$is_function), statements)
  definitions <- `names<-`(lapply(functions, function(s) s$expr[[3]]), vapply(functions, `[[`, "", "changes"))
  for (statement in statements) {
    statement$gives_function <- gives_function(statement$expr, rev(definitions))
    statement$is_stub <- isTRUE(statement$is_function) && statement$changes %in% graded && is_stub(statement$expr[[3]])
    if (isTRUE(statement$is_result)) statement$changes <- setdiff(statement$changes, graded)
    # Other data hides no function either, but may still be read under a graded function's name.
    if (isTRUE(statement$replaces) && gives_data(statement$expr[[3]], graded)) statement$is_result <- TRUE
  }
  by_file <- split(statements, vapply(statements, `[[`, "", "file"))
  scripts <- sapply(names(by_file), script_of, by_file, graded, simplify = FALSE)
  written <- lapply(scripts, function(script) {
    intersect(graded, unlist(lapply(script, function(s) if (!is.null(s$expr) && !s$is_stub) s$changes)))
  })
  # Where files compete, the fullest comes first: not a backup, and one that sources another before that other.
  backup <- grepl("(?<![a-z])(old|copy|backup|draft)(?![a-z])", tolower(names(scripts)), perl = TRUE)
  best <- order(backup, -lengths(written), lengths(by_file) - lengths(scripts), nchar(names(scripts)))
  list(statements = statements, scripts = scripts[best], written = written[best], graded = graded)
}

# A file that only experiments with the files that it sources yields to them, so its variables cannot spoil theirs.
script_of <- function(file, by_file, graded) {
  script <- with_sourced(file, by_file)
  own <- unlist(lapply(by_file[[file]], function(s) if (!isTRUE(s$is_result)) s$changes))
  theirs <- unlist(lapply(script, function(s) if (s$file != file) s$changes))
  if (any(graded %in% own)) script else Filter(function(s) s$file != file || !any(s$changes %in% theirs), script)
}

# A bare call such as `set_up()` changes what its function assigns with `<<-`, less the counters that it only updates.
mark_initialisers <- function(statements) {
  for (definition in Filter(function(s) isTRUE(s$is_function) && "<<-" %in% all.names(s$expr), statements)) {
    body <- definition$expr[[3]][[3]]
    set <- lapply(calls_in(body, "function"), function(call) {
      if (head_of(call) == "<<-") setdiff(root_of(call[[2]]), all.names(call[[3]]))
    })
    for (statement in statements) {
      if (head_of(statement$expr) == definition$changes) statement$changes <- c(statement$changes, unlist(set))
    }
  }
}

# The statements in the order in which they count for a function: stubs, other files, and last its own file, `home`.
program_for <- function(name, submission) {
  homes <- Filter(function(script) any(vapply(script, defines, NA, name)), submission$scripts)
  home <- Find(function(script) any(vapply(script, is_written, NA, name)), homes)
  if (is.null(home)) home <- unlist(homes[1])
  statements <- c(submission$statements, unname(home))
  last <- !duplicated(statements, fromLast = TRUE)
  at_home <- seq_along(statements) > length(submission$statements)
  stubs_first <- order(!vapply(statements[last], `[[`, NA, "is_stub"))
  list(statements = statements[last][stubs_first], at_home = at_home[last][stubs_first])
}

defines <- function(statement, name) name %in% statement$changes && !isTRUE(statement$is_result)

is_written <- function(statement, name) defines(statement, name) && statement$gives_function && !statement$is_stub

# What a function needs: the `statements` in order, the names that no statement nor R itself defines as `unknown`, and
# the home file's other `functions`, which cost nothing to define and may be reached in ways that cannot be seen.
needs_of <- function(signature, submission) {
  program <- program_for(signature$name, submission)
  statements <- program$statements
  changes <- lapply(statements, `[[`, "changes")
  program$changing <- list2env(split(rep(seq_along(statements), lengths(changes)), as.character(unlist(changes))))
  search <- list2env(list(program = program, seen = new.env(), needed = logical(length(statements))))
  end <- length(statements) + 1L
  need(search, signature$name, "call", end, end, "")
  # An enum's constants may be used as the names of functions.
  types <- unlist(signature$parameters)
  for (name in tolower(types[grepl("constants", names(types))])) need(search, name, "perhaps", end, end, "")
  if (any(search$needed) && length(search$unknown) > 0) need(search, packages, "value", end, end, "")
  is_function <- vapply(statements, function(s) isTRUE(s$is_function), NA)
  list(
    statements = statements[search$needed], unknown = search$unknown, graded = submission$graded,
    functions = statements[is_function & program$at_home]
  )
}

# Marks what gives a name its value before the statement `at`, if functions in it are called at the statement `called`.
need <- function(search, name, how, at, called, file) {
  key <- paste(name, how, at, called, file)
  if (is.null(search$seen[[key]])) {
    search$seen[[key]] <- TRUE
    sources <- sources_of(search$program, name, how, at, file)
    unknown <- length(sources) == 0 && how != "perhaps" && (!exists(name, standard) || name %in% ambiguous)
    if (unknown) search$unknown <- union(search$unknown, name)
    for (index in sources) need_statement(search, index, called)
    if (how == "perhaps") {
      for (method in methods_of(name, names(search$program$changing))) need(search, method, how, at, called, file)
    }
  }
}

# S3 methods are never called by name, but a string names their class or their generic.
methods_of <- function(name, names) names[startsWith(names, paste0(name, ".")) | endsWith(names, paste0(".", name))]

need_statement <- function(search, index, called) {
  search$needed[[index]] <- TRUE
  statement <- search$program$statements[[index]]
  reads <- statement_reads(statement)
  # Notes on Markov chains assign laws to pi, but in a function that is not given one it means the number.
  later <- reads$later[reads$later != "pi"]
  # One that only updates its own variable calls nothing, and following each of many would take cubic time.
  others <- intersect(setdiff(c(reads$now, later), statement$changes), names(search$program$changing))
  for (time in unique(c(called, if (!isTRUE(statement$is_function) && length(others) > 0) index))) {
    for (i in seq_along(reads$now)) need(search, reads$now[[i]], names(reads$now)[[i]], index, time, statement$file)
    for (i in seq_along(later)) need(search, later[[i]], names(later)[[i]], time, time, statement$file)
  }
}

# The statements before `at` that change a name, back to the last that replaces it.
sources_of <- function(program, name, how, at, file) {
  indices <- program$changing[[name]]
  is_standard <- length(indices) > 0 && exists(name, standard)
  # R looks past a variable called c or mean for the function.
  only_functions <- how == "perhaps" || how == "call" && is_standard
  indices <- Filter(function(index) {
    statement <- program$statements[[index]]
    in_sight <- !is_standard || program$at_home[[index]] || statement$file == file
    in_sight && if (only_functions) statement$gives_function else how == "value" || defines(statement, name)
  }, indices[indices < at])
  # A value of another kind may turn out to be no function, and then the function before it stands.
  final <- if (how == "value") "replaces" else "is_function"
  replacing <- Filter(function(index) isTRUE(program$statements[[index]][[final]]), indices)
  indices[indices >= max(0L, replacing)]
}

# Fills the global environment. It returns a sentence for each statement that had to be skipped.
run_needs <- function(needs, divert) {
  global <- globalenv()
  # A statement that draws numbers must give the same on each run.
  seed_stream(c(1, 2))
  for (statement in needs$functions) eval(statement$expr, global)
  divert()
  unlist(lapply(needs$statements, function(statement) {
    is_known <- function(name) exists(name, global) && !name %in% ambiguous
    if (!is.null(statement$problem)) {
      statement$problem
    } else if (is.null(statement$package) || !all(vapply(needs$unknown, is_known, NA))) {
      functions <- Filter(is.function, as.list(global)[intersect(statement$changes, needs$graded)])
      failure <- fault_in(eval(statement$expr, global))
      # A result that takes the name of a graded function does not hide it.
      for (name in names(functions)) if (!is.function(global[[name]])) global[[name]] <- functions[[name]]
      divert()
      if (!is.null(failure)) paste0("the statement at ", statement$place, " failed: ", failure$message)
    }
  }))
}

# Each graded function has global variables of its own, so that what ran for one cannot spoil another. The function
# that this returns puts them in place, and says what was skipped.
workspaces <- function(submission, divert) {
  global <- globalenv()
  saved <- list()
  skipped <- list()
  current <- NULL
  function(signature) {
    name <- signature$name
    if (!identical(name, current)) {
      if (!is.null(current)) saved[[current]] <<- as.list(global, all.names = TRUE)
      rm(list = names(global), envir = global)
      current <<- name
      if (name %in% names(saved)) {
        list2env(saved[[name]], global)
      } else {
        skipped[[name]] <<- run_needs(uncompiled(needs_of(signature, submission())), divert)
        cat(sprintf("Skipped for %s: %s\n", name, skipped[[name]]), sep = "")
      }
    }
    skipped[[name]]
  }
}

# Compiling the loader would take longer than running it.
uncompiled <- function(code) {
  compiler::enableJIT(0)
  on.exit(compiler::enableJIT(3))
  code
}
