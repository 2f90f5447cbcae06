package mcgrade.course.r;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import mcgrade.api.MarkovChains;
import mcgrade.course.Run;
import mcgrade.grader.io.AtomicFile;
import mcgrade.kit.Failure;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RClassicsTest {
    private static final String CLASSICS = """
            draw_erlang <- function(shape, rate) sum(rexp(shape, 1 / rate))
            kernel_density <- function(values, bandwidth, x) mean(dnorm(x, values, bandwidth^2))
            distribution_after <- function(start, p, steps) {
              for (i in 1:steps) start <- start %*% p
              start
            }
            simulate_chain <- function(p, start, steps) {
              path <- rep(start, steps + 1)
              for (i in seq_len(steps)) {
                row <- p[path[i], ]
                path[i + 1] <- sample(which(row > 0), 1, prob = row[row > 0])
              }
              path
            }
            stationary_law <- function(p) {
              balance <- t(diag(nrow(p)) - p)[-1, ]
              solve(rbind(balance, 1), c(numeric(nrow(balance)), 1))
            }
            importance_resample <- function(f, g, candidates, count) {
              set.seed(1)
              points <- g$sample(candidates)
              points[sample.int(candidates, count, TRUE, exp(f$log_density(points) - g$log_density(points)))]
            }
            """;

    @Test
    @Tag("slow")
    void eachClassicMistakeCostsItsItemAndIsExplainedInRsTerms(@TempDir Path folder) {
        // Without R, this skips the test.
        RSubmission.of(CLASSICS).close();
        Path work = folder.resolve("work.R");
        AtomicFile.write(work, CLASSICS);
        JsonNode report = Run.grade(
                work,
                folder.resolve("out"),
                "--seed",
                1,
                "--only",
                "accept-reject,markov-chains,chain-summaries,importance-resampling");
        Map.of(
                        "accept-reject.erlang", "rexp take the rate itself",
                        "chain-summaries.kernel-density", "dnorm take the standard deviation",
                        "markov-chains.distribution-after", "1:n counts down when n is 0",
                        "markov-chains.simulate", "sample(x, 1) draws from 1:x",
                        "markov-chains.stationary", "m[rows, ] drop every dimension",
                        "importance-resampling.sample", "set.seed inside a function")
                .forEach((id, advice) -> {
                    JsonNode item = report.findParents("id").stream()
                            .filter(each -> each.get("id").asText().equals(id))
                            .findFirst()
                            .orElseThrow();
                    assertEquals(0, item.get("score").asDouble(), id);
                    assertTrue(item.get("hint").asText().contains(advice), item.toString());
                });
    }

    /** The public checks have no hints, so there the error itself has to help. */
    @Test
    void anErrorNamesTheHabitThatMayBeBehindIt() {
        try (RSubmission work = RSubmission.of("""
                stationary_law <- function(p) rowSums(p[1, ])
                is_irreducible <- function(p) for (i in 1:(nrow(p) - 1)) p[i, i + 1]
                chain_period <- function(p) sample(3, 1, prob = p[1, ])
                four_cities <- function() sample.int(3, 1, prob = 1)
                """)) {
            MarkovChains chains = work.solution(MarkovChains.class);
            double[][] p = {{1}};
            RResultsTest.assertFault(Status.EXCEPTION, "drop = FALSE", () -> chains.stationary(p));
            RResultsTest.assertFault(Status.EXCEPTION, "seq_len(n)", () -> chains.isIrreducible(p));
            RResultsTest.assertFault(Status.EXCEPTION, "draws from 1:x", () -> chains.period(p));
            String other = assertThrows(Failure.class, chains::fourCities).toString();
            assertFalse(other.contains("One cause"), other);
        }
    }
}
