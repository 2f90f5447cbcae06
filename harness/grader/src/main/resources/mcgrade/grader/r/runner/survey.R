# What can be said of a submission by parsing it; docs/developer/protocol.md lists the kinds of fact.

survey_bytes <- function(setup, submission, library) {
  graded <- submission$graded
  needs <- lapply(setup$functions, function(signature) needs_of(signature, submission)$statements)
  lacking <- setdiff(part_names(setup$probes), names(library))
  texts <- c(
    unlist(Map(function_facts, graded, needs, list(graded)), use.names = FALSE),
    facts("note", "", statement_notes(submission$statements, unlist(needs))),
    rival_facts(submission),
    facts("note", "", unlist(lapply(unique(unlist(needs)), seed_note))),
    facts("lacks", "", sprintf("has no version of the course's probe %s", lacking))
  )
  c(present, int_bytes(length(texts) / 4), unlist(lapply(texts, text_bytes)))
}

facts <- function(kind, name, texts, places = "") if (length(texts) > 0) c(rbind(kind, name, texts, places))

function_facts <- function(name, needs, graded) {
  own <- Filter(function(statement) defines(statement, name) && !statement$is_stub, needs)
  problems <- unlist(lapply(own, `[[`, "problem"))
  changed <- unlist(lapply(needs, `[[`, "changes"))
  places <- unlist(lapply(needs, calls_of))
  # A function of the student's own is no library's sampler, whatever its name.
  places <- places[!duplicated(names(places)) & !names(places) %in% changed]
  c(
    if (length(own) > length(problems)) facts("defined", name, ""),
    facts("broken", name, problems),
    facts("note", name, package_notes(needs)),
    facts("call", name, names(places), places),
    facts("uses", name, setdiff(intersect(changed, graded), name))
  )
}

# The place of each function that a statement calls or hands on.
calls_of <- function(statement) {
  if (is.null(statement$calls) && !is.null(statement$reference)) {
    reads <- unlist(unname(statement_reads(statement)))
    qualified <- Filter(function(call) head_of(call) %in% c("::", ":::"), calls_in(statement$expr))
    called <- unique(c(reads[names(reads) != "perhaps"], vapply(qualified, function(call) root_of(call[[3]]), "")))
    code <- sub("#.*", "", as.character(statement$reference))
    statement$calls <- vapply(grep("^[[:alpha:]]", called, value = TRUE), function(name) {
      place_of(statement$reference, statement$reference[[1]] + c(grep(name, code, fixed = TRUE), 1)[[1]] - 1)
    }, "")
  }
  statement$calls
}

seed_note <- function(statement) {
  if (isTRUE(statement$is_function) && "set.seed" %in% all.names(statement$expr)) {
    is_constant <- function(call) head_of(call) == "set.seed" && length(call) > 1L && is.numeric(call[[2]])
    if (any(vapply(calls_in(statement$expr), is_constant, NA))) {
      places <- calls_of(statement)
      sprintf(
        "%s sets a constant seed inside %s. Each call that passes there draws the same numbers; remove set.seed.",
        c(places[names(places) == "set.seed"], statement$place)[[1]], statement$changes[[1]]
      )
    }
  }
}

statement_notes <- function(statements, needed) {
  problems <- unlist(lapply(statements, `[[`, "problem"))
  is_idle <- !duplicated(c(needed, statements))[length(needed) + seq_along(statements)]
  idle <- Filter(function(s) {
    !is.null(s$reference) && !s$is_function && !any(c("source", "check", attaching) %in% all.names(s$expr))
  }, statements[is_idle])
  c(
    sprintf("Skipped: %s.", utils::head(problems, 10L)),
    package_notes(statements),
    if (length(idle) > 0) {
      sprintf(
        "Top-level code that no graded function needs was not run, the first at %s (%d in all). That costs no marks.",
        idle[[1]]$place, length(idle)
      )
    }
  )
}

package_notes <- function(statements) {
  missing <- Filter(function(s) !is.null(s$package) && !nzchar(system.file(package = s$package)), statements)
  vapply(missing, function(s) {
    sprintf("Skipped: the package %s (%s) is not installed. Only code that uses it is affected.", s$package, s$place)
  }, "")
}

# Names the files whose own versions of functions were passed over.
rival_facts <- function(submission) {
  rivals <- list()
  for (name in unique(unlist(submission$written))) {
    versions <- rev(Filter(function(statement) is_written(statement, name), program_for(name, submission)$statements))
    for (other in versions[-1]) {
      if (other$file != versions[[1]]$file && !identical(deparse(other$expr), deparse(versions[[1]]$expr))) {
        files <- sprintf("Graded as in %s, not as in %s", versions[[1]]$file, other$file)
        rivals[[files]] <- union(rivals[[files]], name)
      }
    }
  }
  unlist(Map(function(files, functions) {
    facts("note", functions, sprintf("%s: %s.", files, toString(functions)))
  }, names(rivals), rivals), use.names = FALSE)
}
