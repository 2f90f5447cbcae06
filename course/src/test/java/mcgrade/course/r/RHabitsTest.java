package mcgrade.course.r;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import mcgrade.api.AcceptReject;
import mcgrade.api.AsymptoticVariance;
import mcgrade.api.ChainSummaries;
import mcgrade.api.MarkovChains;
import mcgrade.api.VarianceEstimators;
import mcgrade.grader.intake.SourceFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Right functions among untidy code. Each gives 1 if it is loaded as it was meant; "repeat {}" would never end. */
class RHabitsTest {
    private static final String EXPERIMENTS = """
            apply_to <- function(values) values()
            initial_positive <- function(values) { draw <- function() 1; apply_to(draw) }
            chain <- repeat {}
            values <- function() chain[1]
            draw <- function() chain[2]

            initial_monotone <- function(values) share()
            share <- function() 1
            share <- mean(chain)
            initial_monotone <- chain / 10
            """;
    private static final String CLASSES = """
            height <- 1
            level <- function(x) UseMethod("level")
            level.flat <- function(x) height
            gamma_bound <- function(a, b, c, d) level(structure(a, class = "flat"))
            setClass("Rate", representation(value = "numeric"))
            best_candidate_rate <- function(shape, rate) { label <- "caf\\xe9"; new("Rate", value = 1)@value }
            list2env(list(peak = 1), globalenv())
            normal_cauchy_bound <- function() peak
            """;
    private static final String UNPARSED = """
            unit <- 1
            inner_product <- function(pi, f, g) {
              unit
            }
            }
            lag_moment <- function(p, pi, f, lag) {
              unit
            }
              [1] 0.25
            Exercise 3 follows
              variance_of_mean <- function(p, pi, f, n) {
                unit
              }
            second_eigenvalue <- function(p, pi) {
              for (i in 1:2)
                p <- p %*% p
              }
              unit <- 5
            }
            """;
    private static final double[][] ONE = {{1}};

    private static RSubmission work;

    @BeforeAll
    static void start() {
        work = RSubmission.of(
                new SourceFile("experiments.R", EXPERIMENTS),
                new SourceFile("classes.R", CLASSES),
                new SourceFile("unparsed.R", UNPARSED),
                new SourceFile("period.R", "step <- 1\none <- function(p) step\nchain_period <- one"),
                new SourceFile("period_old.R", "chain_period <- function(p) 2"),
                new SourceFile("plots.R", "source('period.R')\nstep <- repeat {}"),
                new SourceFile(
                        "todo.R", "draw_erlang <- function(...) {}\nkernel_density <- function(...) stop('TODO')"),
                new SourceFile("erlang.R", "draw_erlang <- function(shape, rate) 1"),
                new SourceFile("smooth.R", "kernel_density <- function(...) { source('shapes.R'); kernel() }"),
                new SourceFile("shapes.R", "kernel <- function() 1"));
    }

    @AfterAll
    static void stop() {
        if (work != null) {
            work.close();
        }
    }

    @Test
    void anExperimentIsNotRunForTheNameThatItShares() {
        VarianceEstimators r = work.solution(VarianceEstimators.class);
        assertEquals(1, r.initialPositive(ONE[0]));
        assertEquals(1, r.initialMonotone(ONE[0]));
    }

    @Test
    void whatIsNeededWithoutBeingNamedIsRun() {
        AcceptReject r = work.solution(AcceptReject.class);
        assertEquals(1, r.gammaBound(0, 0, 0, 0));
        assertEquals(1, r.bestCandidateRate(0, 0));
        assertEquals(1, r.normalCauchyBound());
    }

    @Test
    void textThatDoesNotParseSpoilsNoFunctionBesideIt() {
        AsymptoticVariance r = work.solution(AsymptoticVariance.class);
        assertEquals(1, r.innerProduct(ONE[0], ONE[0], ONE[0]));
        assertEquals(1, r.lagMoment(ONE, ONE[0], ONE[0], 0));
        assertEquals(1, r.varianceOfMean(ONE, ONE[0], ONE[0], 1));
    }

    @Test
    void anAnswerOutranksBackupsPlaceholdersAndFilesThatOnlyUseIt() {
        assertEquals(1, work.solution(MarkovChains.class).period(ONE));
        assertEquals(1, work.solution(AcceptReject.class).erlang(1, 1, new SplittableRandom(1)));
        assertEquals(1, work.solution(ChainSummaries.class).kernelDensity(ONE[0], 1, 0));
    }
}
