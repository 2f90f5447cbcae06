# Frames, and the plain values in them; see docs/developer/protocol.md.

max_message_bytes <- 2^25
byte_weights <- 256^(3:0)

# R cannot write bytes to its standard output. A shell has moved the grader's pipes to the descriptors 3 and 4, or,
# where there is no shell, a relay waits on a port of this machine.
open_pipes <- function() {
  relay <- strsplit(Sys.getenv("MCGRADE_RELAY"), " ")[[1]]
  if (length(relay) == 0) {
    return(list(input = pipe("exec cat <&3 4>&-", "rb"), output = pipe("exec cat >&4 3<&-", "wb")))
  }
  socket <- socketConnection("127.0.0.1", as.integer(relay[[1]]), blocking = TRUE, open = "r+b", timeout = 1e6)
  writeBin(charToRaw(relay[[2]]), socket)
  list(input = socket, output = socket)
}

# `receive()` gives a reader of the next message, or NULL once the grader has gone.
connect <- function(ticket) {
  pipes <- open_pipes()
  header <- c(charToRaw("mcg"), as.raw(1), int_bytes(as.numeric(ticket)))
  list(
    send = function(message) {
      writeBin(c(header, int_bytes(length(message)), message), pipes$output)
      flush(pipes$output)
    },
    receive = function() {
      start <- readBin(pipes$input, "integer", 3L, endian = "big")
      if (length(start) == 3L) reader(readBin(pipes$input, "raw", start[[3]]))
    }
  )
}

reader <- function(bytes) {
  force(bytes)
  at <- 0L
  take <- function(n) {
    places <- seq_len(n) + at
    at <<- at + n
    bytes[places]
  }
  # readBin is slower, and takes the least int for NA.
  ints <- function(n = 1L) {
    values <- c(byte_weights %*% `dim<-`(as.integer(take(4L * n)), c(4L, n)))
    values - (values >= 2^31) * 2^32
  }
  list(
    bytes = bytes,
    left = function() length(bytes) - at,
    flag = function() bytes[[at <<- at + 1L]] != 0,
    byte = function() as.integer(take(1L)),
    ints = ints,
    doubles = function(n = 1L) readBin(take(8L * n), "double", n, endian = "big"),
    text = function() `Encoding<-`(rawToChar(without_nul(take(ints()))), "UTF-8")
  )
}

without_nul <- function(bytes) bytes[bytes != 0]

read_tree <- function(input) {
  switch(input$byte() + 1L,
    input$text(),
    input$ints(),
    lapply(seq_len(input$ints()), function(i) read_tree(input)),
    {
      map <- list()
      for (i in seq_len(input$ints())) {
        key <- read_tree(input)
        map[[key]] <- read_tree(input)
      }
      if (!is.null(map$parts)) names(map$parts) <- part_names(map$parts)
      map
    }
  )
}

# writeBin takes five times as long for one number.
int_bytes <- function(values) {
  if (length(values) == 1L) {
    as.raw(values %/% byte_weights %% 256)
  } else {
    writeBin(as.integer(values), raw(), endian = "big")
  }
}

text_bytes <- function(text) {
  bytes <- charToRaw(enc2utf8(text))
  c(int_bytes(length(bytes)), bytes)
}
