package mcgrade.course.r;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import mcgrade.api.AcceptReject;
import mcgrade.api.DiscreteMetropolis;
import mcgrade.api.Draws;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.api.MarkovChains;
import mcgrade.course.Run;
import mcgrade.kit.Failure;
import mcgrade.kit.Notation;
import mcgrade.kit.Show;
import mcgrade.probes.Normal;
import mcgrade.runner.Status;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What crosses between R and the checks. A number among the arguments chooses what a function does. */
class RResultsTest {
    private static final double[][] ONE = {{1}};
    private static final JointPmf TWO_BY_THREE = new JointPmf(new int[] {2, 3}, new double[] {11, 12, 13, 21, 22, 23});

    private static RSubmission work;
    private final RandomGenerator rng = new SplittableRandom(1);

    @BeforeAll
    static void start() {
        work = RSubmission.of("""
                simulate_chain <- function(p, start, steps) switch(steps,
                  c(start, 3), list(2L, 3), t(2:3), cbind(c(a = 2, b = 3)), array(2:3), c(2, 3) + 0i, data.frame(2:3),
                  c(2, NA), c(2, 2.5), factor(2:3), c("2", "3"), diag(2), c(2, 1i), c(2, 1e10),
                  deep(1), quit(), readline(), numeric(1e9), base::quit(status = 3),
                  { closeAllConnections(); sink(); windows(); plot(1); rm(list = ls(globalenv()), envir = globalenv()); 2:3 })
                deep <- function(n) deep(n + 1)
                line <- strrep("x", 1e6)
                draw_erlang <- function(shape, rate) repeat writeLines(line)
                ar_normal <- function(proposals) switch(proposals,
                  list(proposals = 7, values = c()), list(NULL, 7L), list(Values = numeric(), proposals = matrix(7), rate = 0),
                  list(values_kept = 1, proposals = 7), list(values = NaN, proposals = 7), list(values = NA, proposals = 7),
                  list(NULL, proposals = 7), list(proposals = 7, integer(0)), list(values = 1, 7, 8))
                gibbs_conditional <- function(pi, axis, state) c(pi[2, 1], pi[t(state)], axis)
                sweep_matrix <- function(pi) outer(c(pi), c(pi), function(from, to) 100 * from + to)
                gibbs_chain <- function(pi, start, sweeps) switch(sweeps, rbind(start, 1:2), list(start, 1:2), start)
                window_counts <- function(chain, from, to) chain[from:to]
                is_reversible <- function(p, pi) p[1, 2]
                """);
    }

    @AfterAll
    static void stop() {
        if (work != null) {
            work.close();
        }
    }

    private int[] simulate(int choice) {
        return work.solution(MarkovChains.class).simulate(ONE, 1, choice, rng);
    }

    @Test
    void anyPlainFormOfAVectorWillDo() {
        for (int choice = 1; choice <= 7; choice++) {
            assertArrayEquals(new int[] {1, 2}, simulate(choice), "form " + choice);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
             8 | EXCEPTION      | result holds NA
             9 | EXCEPTION      | 2.5 where a whole number belongs
            10 | EXCEPTION      | result is a factor
            11 | EXCEPTION      | a character vector of length 2
            12 | WRONG_LENGTH   | a 2 x 2 matrix, but should be a vector
            13 | EXCEPTION      | a complex vector
            14 | EXCEPTION      | 1e+10 where a whole number belongs
            15 | STACK_OVERFLOW | recursion
            16 | EXITED         | at work.R:
            17 | READ_INPUT     | keyboard
            18 | OUT_OF_MEMORY  | memory
            19 | EXITED         | exit code 3
            """)
    void aFaultIsNamedAndTheNextCallWorks(int choice, Status status, String words) {
        assertFault(status, words, () -> simulate(choice));
        assertArrayEquals(new int[] {1, 2}, simulate(1));
    }

    @Test
    void aFloodIsNamedAndItsStartIsKept() {
        assertFault(
                Status.OUTPUT_FLOOD,
                "printed",
                () -> work.solution(AcceptReject.class).erlang(1, 1, rng));
        assertTrue(work.running().output().endsWith("xxx"));
        assertArrayEquals(new int[] {1, 2}, simulate(1));
    }

    @Test
    void tidyingUpDoesNotCutOffTheRunner() {
        assertArrayEquals(new int[] {1, 2}, simulate(20));
        assertArrayEquals(new int[] {1, 2}, simulate(1));
    }

    @Test
    void fieldsAreFoundByWholeNamesOrByOrder() {
        AcceptReject r = work.solution(AcceptReject.class);
        for (int choice : new int[] {1, 2, 3, 7, 8}) {
            assertEquals(7, r.normal(choice, rng).proposals());
            assertEquals(0, r.normal(choice, rng).values().length);
        }
        assertFault(Status.EXCEPTION, "should be a list with the names values, proposals", () -> r.normal(4, rng));
        assertFault(Status.EXCEPTION, "should be a list with the names values, proposals", () -> r.normal(9, rng));
        assertFault(Status.NOT_A_NUMBER, "NaN", () -> r.normal(5, rng));
        assertFault(Status.EXCEPTION, "result$values holds NA", () -> r.normal(6, rng));
    }

    @Test
    void aJointLawIsAnArrayAndAKernelIsInItsOrder() {
        Gibbs r = work.solution(Gibbs.class);
        assertArrayEquals(new double[] {21, 13, 2}, r.conditional(TWO_BY_THREE, 1, new int[] {0, 2}));
        assertArrayEquals(new double[] {1211, 1212, 1213, 1221, 1222, 1223}, r.sweepMatrix(TWO_BY_THREE)[1]);
        for (int choice = 1; choice <= 2; choice++) {
            assertArrayEquals(new int[][] {{1, 2}, {0, 1}}, r.run(TWO_BY_THREE, new int[] {1, 2}, choice, rng));
        }
        assertFault(Status.WRONG_LENGTH, "drop = FALSE", () -> r.run(TWO_BY_THREE, new int[] {1, 2}, 3, rng));
    }

    @Test
    void positionsAreShiftedAndCountsAreNot() {
        assertArrayEquals(
                new int[] {2, 0}, work.solution(DiscreteMetropolis.class).histogram(new int[] {5, 2, 0, 7}, 1, 2));
    }

    @Test
    void aTruthMayBeZeroOrOne() {
        MarkovChains r = work.solution(MarkovChains.class);
        assertTrue(r.isReversible(new double[][] {{0, 1}, {0, 0}}, ONE[0]));
        assertFault(Status.EXCEPTION, "TRUE or FALSE", () -> r.isReversible(new double[][] {{0, 2}}, ONE[0]));
    }

    @Test
    void callsAreShownAsRWritesThem() {
        Failure failure = Show.in(
                RSubmission.R.notation(Run.COURSE),
                () -> assertThrows(
                        Failure.class, () -> work.solution(Gibbs.class).run(TWO_BY_THREE, new int[] {1, 2}, 3, rng)));
        String call = "gibbs_chain(pi = array(c(11, 21, 12, 22, 13, 23), dim = c(2, 3)), start = c(2, 3), sweeps = 3)";
        assertTrue(failure.toString().contains(call), failure.toString());
        Notation notation = RSubmission.R.notation(Run.COURSE);
        assertEquals("Normal(mean = 0, sd = Inf)", notation.value(new Normal(0, Double.POSITIVE_INFINITY)));
        assertEquals("list(values = numeric(0), proposals = 3)", notation.value(new Draws(new double[0], 3)));
    }

    static void assertFault(Status status, String words, Executable call) {
        Failure failure = assertThrows(Failure.class, call);
        assertEquals(status, failure.status(), failure.toString());
        assertTrue(failure.toString().contains(words), failure.toString());
    }
}
