# Cuts a student's cells into top-level statements. What does not parse costs only itself.

# The name under which statements that attach packages are listed.
packages <- "<packages>"
attaching <- c("library", "require", "p_load")
declaring <- c("attach", "list2env", "setClass", "setGeneric", "setMethod")
magic <- "^\\s*(%%?\\w+(\\s[^%]*)?|\ufeff)$"

# A statement is an environment with its `file`, `place` and `expr`, and the names that it `changes`. It `replaces` them
# if their earlier values play no part. One that does not parse has a `problem` in place of an `expr`.
statements_of <- function(cell) {
  lines <- strsplit(chartr("\u00a0", " ", cell$text), "\n", fixed = TRUE)[[1]]
  prefix <- if (nzchar(cell$label)) paste0(cell$file, ", ", cell$label, ", line ") else paste0(cell$file, ":")
  parse_lines <- function(from, to) {
    text <- c(character(cell$line + from - 2), lines[from:to])
    tryCatch(parse(text = text, keep.source = TRUE, srcfile = srcfilecopy(prefix, text)), error = identity)
  }
  whole <- if (length(lines) > 0) parse_lines(1, length(lines))
  found <- if (inherits(whole, "error")) {
    lines[grepl(magic, lines)] <- ""
    salvage(lines, parse_lines, prefix, cell$line)
  } else {
    from_parsed(whole)
  }
  lapply(found, function(statement) list2env(c(statement, file = cell$file)))
}

# Statements begin at the margin, after a closing brace there, and on indented lines outside all brackets. Where a
# bracket too many is closed, such lines are rather the rest of a function's body.
likely_starts <- function(lines) {
  code <- gsub("\"[^\"]*\"|'[^']*'|#.*", "", lines)
  at_margin <- grepl("^[^\\s#{})]", lines, perl = TRUE)
  opened <- nchar(gsub("[^({[]", "", code)) - nchar(gsub("[^]})]", "", code))
  depth <- ave(opened, cumsum(at_margin), FUN = cumsum)
  outside <- depth == opened & ave(depth, cumsum(at_margin), FUN = min) >= 0 & grepl("^\\s+[^\\s{]", code, perl = TRUE)
  after_brace <- c(FALSE, grepl("^[}]\\s*$", code))[seq_along(lines)]
  union(1L, which(at_margin | after_brace | outside))
}

# Parses anew from each likely start, taking in more lines while the statement is unfinished.
salvage <- function(lines, parse_lines, prefix, first_line) {
  starts <- likely_starts(lines)
  ends <- c(starts[-1] - 1L, length(lines))
  found <- list()
  from <- 1L
  while (from <= length(starts)) {
    for (to in from:length(starts)) {
      parsed <- parse_lines(starts[[from]], ends[[to]])
      if (!inherits(parsed, "error") || !grepl("end of input|INCOMPLETE_STRING", conditionMessage(parsed))) break
    }
    if (inherits(parsed, "error")) {
      to <- from
      found <- c(found, list(broken(lines[[starts[[from]]]], parsed, prefix, first_line + starts[[from]] - 1)))
    } else {
      found <- c(found, from_parsed(parsed))
    }
    from <- to + 1L
  }
  found
}

broken <- function(first_line, error, prefix, line) {
  why <- sub("\n.*", "", conditionMessage(error))
  if (startsWith(why, prefix)) why <- sub("^:(\\d+):\\d+: (.*)", "\\2 at line \\1", substring(why, nchar(prefix) + 1))
  place <- paste0(prefix, line)
  list(
    place = place,
    changes = regmatches(first_line, regexpr("^\\s*\\K[\\w.]+(?=\\s*(<-|=))", first_line, perl = TRUE)),
    problem = paste0("the statement at ", place, " does not parse: ", tidy(why, 200L))
  )
}

from_parsed <- function(exprs) unlist(Map(from_expression, exprs, attr(exprs, "srcref")), FALSE, FALSE)

# Each package gets a statement of its own, so that a missing one hides no other.
from_expression <- function(expr, reference) {
  place <- place_of(reference)
  replaces <- head_of(expr) %in% assignments && !is.call(expr[[2]])
  value <- if (replaces) expr[[3]]
  is_function <- head_of(value) == "function"
  statement <- list(
    place = place, reference = reference, expr = expr, changes = assigned_by(expr), replaces = replaces,
    is_function = is_function,
    # As in `running_mean <- running_mean(x)`, where a result takes the name of its function.
    is_result = replaces && head_of(value) == root_of(expr[[2]])
  )
  mentioned <- if (!is_function) all.names(expr)
  named <- if (any(attaching %in% mentioned)) unlist(lapply(calls_in(expr, "function"), packages_named))
  if (length(named) == 0 && any(c(attaching, declaring) %in% mentioned)) {
    statement$changes <- c(statement$changes, packages)
    statement$replaces <- FALSE
  }
  attach_one <- function(name) list(place = place, expr = call("library", name), changes = packages, package = name)
  c(lapply(named, attach_one), list(statement))
}

packages_named <- function(call) {
  arguments <- as.list(call)[-1]
  if (head_of(call) %in% attaching && !"character.only" %in% names(arguments)) {
    if (!is.null(names(arguments))) arguments <- arguments[names(arguments) %in% c("", "package")]
    as.character(Filter(Negate(is.call), arguments))
  }
}

# The body is empty, or only stops with a fixed text.
is_stub <- function(definition) {
  body <- definition[[3]]
  if (head_of(body) == "{" && length(body) <= 2) body <- if (length(body) == 2) body[[2]]
  is.null(body) || head_of(body) == "stop" && identical(all.names(body), "stop")
}

statement_reads <- function(statement) {
  if (is.null(statement$reads)) statement$reads <- reads_of(statement$expr)
  statement$reads
}

# A file's statements, with those of the files that it sources in their places. Folders differ between machines, so a
# file is known by its name, and the nearest of that name is taken.
with_sourced <- function(file, by_file, open = character()) {
  unlist(lapply(by_file[[file]], function(statement) {
    calls <- if (any(c("source", "sys.source") %in% all.names(statement$expr))) calls_in(statement$expr)
    strings <- unlist(lapply(calls, function(call) Filter(is.character, as.list(call))))
    others <- setdiff(names(by_file), c(open, file))
    others <- others[order(dirname(others) != dirname(file))]
    sourced <- others[match(tolower(sub(".*[/\\\\]", "", strings)), tolower(basename(others)), 0L)]
    c(unlist(lapply(sourced, with_sourced, by_file, c(open, file))), statement)
  }))
}
