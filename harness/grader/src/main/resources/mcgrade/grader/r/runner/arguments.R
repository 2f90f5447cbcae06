# Reads a request's arguments as R's own values.

# `request` holds the reader as `input`, and gathers the tallies.
read_value <- function(type, request) {
  input <- request$input
  switch(type$kind,
    DOUBLE = input$doubles(),
    INT = input$ints() + type$position,
    BOOLEAN = input$flag(),
    if (input$flag()) read_object(type, request)
  )
}

read_object <- function(type, request) {
  input <- request$input
  switch(type$kind,
    ARRAY = read_array(type$parts[[1]]$type, input$ints(), request),
    ENUM = tolower(input$text()),
    RECORD = read_fields(type, request),
    GRID = {
      fields <- read_fields(type, request)
      aperm(array(fields[[2]], rev(fields[[1]])))
    },
    RNG = input$ints(2L),
    TALLY = new_tally(request),
    PROBE = {
      probe <- request$probes[[input$text()]]
      do.call(request$library[[probe$name]], `names<-`(read_fields(probe, request), NULL))
    }
  )
}

read_array <- function(element, n, request) {
  switch(element$kind,
    DOUBLE = request$input$doubles(n),
    INT = request$input$ints(n) + element$position,
    {
      items <- lapply(seq_len(n), function(i) read_value(element, request))
      if (element$kind %in% c("BOOLEAN", "ENUM")) {
        unlist(items)
      } else if (is_numbers(element) && length(unique(lengths(items))) <= 1) {
        matrix(as.numeric(unlist(items)), nrow = n, byrow = TRUE)
      } else {
        items
      }
    }
  )
}

is_numbers <- function(type) type$kind == "ARRAY" && type$parts[[1]]$type$kind %in% c("DOUBLE", "INT")

read_fields <- function(type, request) lapply(type$parts, function(part) read_value(part$type, request))

part_names <- function(parts) vapply(parts, `[[`, "", "name")

# A function that counts `n` uses, and returns the number of earlier ones.
new_tally <- function(request) {
  count <- 0
  tally <- function(n = 1) {
    count <<- count + n
    count - n
  }
  request$tallies <- c(request$tallies, tally)
  tally
}

# For each call, its `arguments` by name, and a `seed` if it begins a new stream.
read_calls <- function(parameters, count, request) {
  types <- lapply(parameters, `[[`, "type")
  is_rng <- vapply(types, `[[`, "", "kind") == "RNG"
  values <- `names<-`(vector("list", length(types)), part_names(parameters))
  calls <- vector("list", count)
  for (call in seq_len(count)) {
    values[is_rng] <- list(NULL)
    for (i in seq_along(types)) {
      if (!request$input$flag()) values[i] <- list(read_value(types[[i]], request))
    }
    calls[[call]] <- list(arguments = values[!is_rng], seed = unlist(values[is_rng], use.names = FALSE))
  }
  calls
}

# R copies its generator's state at each draw, so L'Ecuyer's six words are far quicker than the default 625. set.seed
# takes 32 bits, so each half of the seed fills one of that generator's two components.
seed_stream <- function(halves) {
  halves[halves == -2^31] <- 2^31 - 1
  global <- globalenv()
  # The first entry names the kinds of generator, which the student may have changed.
  global[[".Random.seed"]] <- 10407L
  set.seed(halves[[1]])
  first <- global[[".Random.seed"]]
  set.seed(halves[[2]])
  global[[".Random.seed"]][2:4] <- first[2:4]
}
