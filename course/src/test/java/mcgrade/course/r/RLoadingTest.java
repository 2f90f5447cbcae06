package mcgrade.course.r;

import static mcgrade.course.r.RResultsTest.assertFault;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import mcgrade.api.AcceptReject;
import mcgrade.api.AsymptoticVariance;
import mcgrade.api.ChainSummaries;
import mcgrade.api.Gibbs;
import mcgrade.api.MarkovChains;
import mcgrade.course.Run;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.script.Notebook;
import mcgrade.kit.Exercise;
import mcgrade.kit.Failure;
import mcgrade.kit.ReadyMade;
import mcgrade.runner.Status;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One hand-in as students leave them. Wherever it says "repeat {}", running that statement would never end. */
class RLoadingTest {
    private static final String REPORT = """
            ---
            title: Homework
            ---
            ```{r setup, include=FALSE}
            rm(list = ls())
            setwd("C:/Users/me")
            install.packages("notOnAnyMachine")
            suppressMessages({ library(notOnAnyMachine); library(tools) })
            source("C:/Users/me/helpers.R")
            ```
            Prose with `r 1 + 1`.
            ```{r}
            P <- diag(2)
            for (i in 1:2) P[i, 3 - i] <- 5
            if (TRUE) P[1, 1] <- scale
            scale <- 100
            four_cities <- function() P
            stationary_law <- function(p) 0
            ```
            ```{python}
            def stationary_law(p): return 1
            ```
            ```{r}
            stationary_law <- function(p) { values <- mean(p); c(values, pi, twice(scale)) }
            values <- repeat {}
            mean <- repeat {}
            pi <- repeat {}
            stationary_law <- stationary_law(repeat {})
            plot(repeat {}); four_cities <- c(four_cities(), 1)
            ```
            ```{r}
            is_irreducible <- function(p) {
              all(p > 0
            }
            chain_period <- function(p) nchar(toTitleCase("four"))
            weights <- read.csv("mine.csv")
            distribution_after <- function(start, p, steps) weights$first
            is_reversible <- function(p, pi) {
              cat("checking", nrow(p), "\\n")
              entry_of(p)
            }
            ```
            """;
    private static final String HELPERS = """
            scale <- 7
            twice <- function(x) 2 * x
            entry_of <- function(p) {
              p[9, 9]
            }
            """;
    private static final String SUMMARIES = """
            twice <- function(x) x + x + 1
            set_up <- function() shift <<- 10
            set_up()
            count <- 0
            bump <- function() assign("count", count + 1, envir = .GlobalEnv)
            running_mean <- function(values) { bump(); c(twice(shift), count, sd(c(1, 3))^2) }
            sum <- function(...) stop("only this file may see it")
            kernel_density <- function(values, bandwidth, x) { stop("not implemented") }
            rgamma <- function(n, shape) n
            draw_erlang <- function(shape, rate) rgamma(1, shape)
            normals <- function(n) {
              label <- NA_character_ # not rnorm here
              stats::rnorm(n)
            }
            ar_normal <- function(proposals) list(normals(proposals), proposals)
            adding <- function(amount) { return(function(x) x + amount) }
            density <- adding(3)
            update <- twice
            gamma_bound <- function(a, b, c, d) density(update(a))
            """;
    private static final String NOTEBOOK = new Notebook(
                    "r",
                    "ir",
                    List.of(
                            new Notebook.Part(false, "Prose"),
                            new Notebook.Part(true, "%%time\ninner_product <- function(pi, f, g) sum(pi * f * g)"),
                            new Notebook.Part(true, "\ndominates = \\(p1, p2) {\n  stop('no idea')\n}"),
                            new Notebook.Part(true, "sweep_matrix <- function(pi) { ) }")))
            .text();
    private static final double[][] ONE = {{1}};

    private static RSubmission work;

    @BeforeAll
    static void start() {
        work = RSubmission.of(
                new SourceFile("report.Rmd", REPORT),
                new SourceFile("code/helpers.R", HELPERS),
                new SourceFile("summaries.R", SUMMARIES),
                new SourceFile("summaries_old.R", "running_mean <- function(values) 0\n"),
                new SourceFile("stubs.R", "four_cities <- function() {\n  stop(\"not implemented\")\n}\n"),
                new SourceFile("week9.ipynb", NOTEBOOK));
    }

    @AfterAll
    static void stop() {
        if (work != null) {
            work.close();
        }
    }

    private static MarkovChains chains() {
        return work.solution(MarkovChains.class);
    }

    @Test
    void statementsThatChangeANeededNameRunInOrder() {
        assertArrayEquals(new double[][] {{7, 5}, {5, 1}}, chains().fourCities());
    }

    @Test
    void theLastDefinitionWinsAndExperimentsDoNotRun() {
        assertArrayEquals(new double[] {1, Math.PI, 200}, chains().stationary(ONE));
    }

    @Test
    void eachFileKeepsItsOwnHelpersAndEachFunctionItsVariables() {
        ChainSummaries summaries = work.solution(ChainSummaries.class);
        assertArrayEquals(new double[] {21, 1, 2}, summaries.runningMean(ONE[0]), 1e-12);
        assertEquals(1, work.solution(AsymptoticVariance.class).innerProduct(ONE[0], ONE[0], ONE[0]));
        assertArrayEquals(new double[] {21, 2, 2}, summaries.runningMean(ONE[0]), 1e-12);
    }

    @Test
    void aMadeFunctionMayTakeTheNameOfOneOfRs() {
        assertEquals(6, work.solution(AcceptReject.class).gammaBound(1, 0, 0, 0));
    }

    @Test
    void aBrokenStatementAndAMissingPackageCostOnlyWhatNeedsThem() {
        assertEquals(4, chains().period(ONE));
        assertFault(
                Status.EXCEPTION,
                "the statement at report.Rmd:32 does not parse: unexpected '}' at line 34",
                () -> chains().isIrreducible(ONE));
        assertFault(
                Status.EXCEPTION,
                "the statement at report.Rmd:36 failed",
                () -> chains().distributionAfter(ONE[0], ONE, 1));
        assertEquals(
                Optional.of(Status.COMPILE_ERROR),
                work.program().obstacle(new Exercise(Gibbs.class)).map(Failure::status));
    }

    @Test
    void anErrorHasTheStudentsOwnLinesAndPrintsAreKept() {
        assertFault(
                Status.EXCEPTION,
                "Error in p[9, 9]: subscript out of bounds",
                () -> chains().isReversible(ONE, ONE[0]));
        assertFault(Status.EXCEPTION, "at code/helpers.R:4, in entry_of", () -> chains().isReversible(ONE, ONE[0]));
        assertFault(Status.EXCEPTION, "at report.Rmd:40, in is_reversible", () -> chains().isReversible(ONE, ONE[0]));
        assertTrue(work.running().output().contains("checking 1"));
        assertFault(
                Status.EXCEPTION,
                "at week9.ipynb, cell 3, line 3",
                () -> work.solution(AsymptoticVariance.class).dominates(ONE, ONE));
    }

    @Test
    void aStubAndAMissingFunctionAreNotImplemented() {
        assertFault(
                Status.NOT_IMPLEMENTED,
                "",
                () -> work.solution(ChainSummaries.class).kernelDensity(ONE[0], 1, 0));
        assertFault(Status.NOT_IMPLEMENTED, "", () -> chains().simulate(ONE, 0, 1, new SplittableRandom(1)));
    }

    @Test
    void notesSayWhatWasSkipped() {
        String notes = String.join("\n", work.program().notes());
        for (String words : List.of(
                "report.Rmd:32 does not parse",
                "the package notOnAnyMachine (report.Rmd:8) is not installed",
                "was not run, the first at ",
                "Graded as in summaries.R, not as in summaries_old.R: running_mean.")) {
            assertTrue(notes.contains(words), notes);
        }
    }

    @Test
    void aFailureIsFlaggedIfAPackageOrAnotherFileMayExplainIt() {
        Outcomes outcomes = RSubmission.grade(
                Run.COURSE,
                List.of(new Exercise(ChainSummaries.class)),
                new SourceFile("work.R", """
                        library(notOnAnyMachine)
                        burn_in_and_thin <- function(x, b, k) x[seq(b + 1, by = k, length.out = (length(x) - b + k - 1) %/% k)]
                        running_mean <- function(values) cummean(values)
                        autocovariance <- function(values, max_lag) 0
                        autocorrelation <- function(values, max_lag) 0
                        """),
                new SourceFile("old.R", "burn_in_and_thin <- function(x, b, k) x"),
                new SourceFile("more.R", "autocovariance <- function(values, max_lag) 1"));
        String start = "Points of chain-summaries may be lost only for this reason. ";
        assertEquals(
                List.of(
                        start + "Graded as in work.R, not as in more.R: autocovariance.",
                        start + "Skipped: the package notOnAnyMachine (work.R:1) is not installed."
                                + " Only code that uses it is affected."),
                outcomes.flags().stream().map(Outcomes.Flag::message).sorted().toList());
    }

    @Test
    void aLibrarysSamplerIsFlaggedAndOnesOwnIsNot() {
        Exercise exercise = new Exercise(AcceptReject.class);
        assertEquals(
                List.of("rnorm at summaries.R:13"),
                Run.COURSE.catalogue().checksOf(exercise.id()).stream()
                        .flatMap(check -> Stream.of(check.owner().getAnnotationsByType(ReadyMade.class)))
                        .distinct()
                        .flatMap(rule -> work.program().readyMadeSampler(exercise, rule).stream())
                        .toList());
    }
}
