package mcgrade.course.r;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import mcgrade.api.AcceptReject;
import mcgrade.api.Chain;
import mcgrade.api.Estimate;
import mcgrade.api.Estimator;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.api.MarkovChains;
import mcgrade.api.MetropolisHastings;
import mcgrade.api.Proposal;
import mcgrade.api.StoppingRule;
import mcgrade.api.VarianceEstimators;
import mcgrade.course.JavaWords;
import mcgrade.course.Run;
import mcgrade.grader.course.Course;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Report.ItemScore;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.kit.Exercise;
import mcgrade.kit.Student;
import mcgrade.probes.Cauchy;
import mcgrade.probes.NormalStep;
import mcgrade.runner.Corrector;
import mcgrade.runner.GradedMethod;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import reference.ReferenceGibbs;
import reference.ReferenceMetropolisHastings;
import reference.ReferenceVarianceEstimators;

/** The samples against the public checks, which call every function. .ci/run grades the right one in full. */
@Tag("slow")
class RSamplesTest {
    private static final Course PUBLIC = Run.COURSE.preview();

    @Test
    void runawaysCostOnlyTheirOwnFunctions() {
        SourceFile runaways = new SourceFile("work.R", """
                source("solution.R")
                four_cities <- function() repeat try(sum(1:1000))
                distribution_after <- function(start, p, steps) repeat start <- c(start, start)
                stationary_law <- function(p) quit(save = "no")
                is_irreducible <- function(p) repeat cat(strrep("=", 1e6))
                """);
        List<Exercise> exercises = PUBLIC.rubric()
                .only(List.of("markov-chains", "chain-summaries"))
                .exercises();
        assertEquals(
                Set.of(
                        "fourCities TIMEOUT",
                        "distributionAfter OUT_OF_MEMORY",
                        "stationary EXITED",
                        "isIrreducible OUTPUT_FLOOD"),
                RSubmission.grade(PUBLIC, exercises, runaways, RSubmission.sample("solution.R")).checks().stream()
                        .filter(outcome -> outcome.status() != Status.PASSED)
                        .map(outcome -> outcome.method() + " " + outcome.status())
                        .collect(Collectors.toSet()));
    }

    @Test
    void twentyMistakesAreCaughtEachInItsOwnFunction() {
        SourceFile mistakes = RSubmission.sample("mistakes.R");
        Set<String> mistaken =
                new TreeSet<>(RSubmission.R.begun(Run.COURSE, new Sources(List.of(mistakes), List.of())));
        assertEquals(20, mistaken.size());
        Outcomes outcomes =
                RSubmission.grade(PUBLIC, PUBLIC.catalogue().exercises(), mistakes, RSubmission.sample("solution.R"));
        assertEquals(
                mistaken,
                outcomes.checks().stream()
                        .filter(outcome -> outcome.status() != Status.PASSED)
                        .map(outcome -> outcome.exercise() + "/" + outcome.method())
                        .collect(Collectors.toCollection(TreeSet::new)));
        Report report = new Scorer(PUBLIC.rubric(), PUBLIC.catalogue()).score("work", outcomes, "grade");
        JavaWords.assertNoneIn(new ObjectMapper().valueToTree(report), "rng");
    }

    /** One is called with vectors, and the other, under another name, with objects that stay in the runner. */
    @Test
    void callersOfAWrongFunctionKeepTheirPoints() {
        SourceFile slips = new SourceFile("work.R", """
                source("solution.R")
                autocovariance <- function(values, max_lag) {
                  sapply(0:max_lag, function(lag) covariance_at(values, lag))
                }
                importance_weights <- function(f, g, points) {
                  logs <- f$log_density(points)
                  exp(logs - max(logs)) / sum(exp(logs - max(logs)))
                }
                weigh <- importance_weights
                importance_resample <- function(f, g, candidates, count) {
                  points <- g$sample(candidates)
                  own <- list(log_density = function(x) f$log_density(x))
                  points[sample.int(candidates, count, TRUE, weigh(own, g, points = points))]
                }
                """);
        Rubric rubric = PUBLIC.rubric().only(List.of("chain-summaries", "importance-resampling"));
        Outcomes outcomes = RSubmission.grade(PUBLIC, rubric.exercises(), slips, RSubmission.sample("solution.R"));
        Map<String, ItemScore> items = new Scorer(rubric, PUBLIC.catalogue())
                .score("work", outcomes, "grade").items().stream()
                        .collect(Collectors.toMap(ItemScore::title, item -> item));
        Map.of("autocorrelation", "autocovariance", "importance_resample", "importance_weights")
                .forEach((follower, cause) -> {
                    assertEquals(0, items.get(cause).score().signum());
                    assertTrue(items.get(follower).earned(), items.get(follower).message());
                    assertTrue(
                            items.get(follower).message().contains("wrong in " + cause + "."),
                            items.get(follower).message());
                });
    }

    @Test
    void aReadyMadeSamplerIsFlaggedUnderAnyName() {
        Outcomes outcomes =
                RSubmission.grade(Run.COURSE, List.of(new Exercise(AcceptReject.class)), new SourceFile("work.R", """
                one <- stats::rgamma
                draw_erlang <- function(shape, rate) one(1, shape, rate)
                ar_gamma <- function(shape, rate, ...) stop(gamma(shape) + dgamma(1, shape))
                rnorm <- function(n) stop("my own")
                ar_normal <- function(proposals) rnorm(proposals)
                """));
        assertEquals(
                List.of("draw_erlang may rely on a ready-made sampler: rgamma at work.R:1"),
                outcomes.flags().stream().map(Outcomes.Flag::message).toList());
    }

    @Test
    void aConstantSeedIsPointedOutOnlyInsideAFunction() {
        try (RSubmission work = RSubmission.of("""
                set.seed(1)
                draw_erlang <- function(shape, rate) {
                  set.seed(42)
                  sum(rexp(shape, rate))
                }
                ar_normal <- function(proposals, seed = NULL) if (!is.null(seed)) set.seed(seed)
                """)) {
            assertEquals(
                    List.of("work.R:3 sets a constant seed inside draw_erlang"),
                    work.program().notes().stream()
                            .filter(note -> note.contains("seed"))
                            .map(note -> note.split("\\. ", 2)[0])
                            .toList());
        }
    }

    /** After the first question, the densities travel with each one. A stream is read ahead by an eighth at most. */
    @Test
    void aCorrectedFunctionIsSparedCallbacksThatCanBeForeseen() {
        try (RSubmission work = RSubmission.of("""
                acceptance_probability <- function(f, q, from, to) 1
                mh_chain <- function(f, q, start, steps) {
                  seen <- c()
                  own <- list(log_density = function(x) { seen <<- c(seen, x); if (x > 2) -Inf else -x })
                  chances <- sapply(c(1, 2, 3), function(to) acceptance_probability(own, q, 0, to))
                  list(chances, length(seen))
                }
                run_until <- function(values, rule) 0
                double_well_moment <- function(power, sigma, rule) {
                  taken <- 0
                  estimate <- run_until(function() taken <<- taken + 1, rule)
                  list(estimate$mean, taken, estimate$samples)
                }
                """);
                RunningSubmission corrected = work.program()
                        .startCorrected(new Corrector(
                                List.of(
                                        GradedMethod.named(MetropolisHastings.class, "acceptanceProbability"),
                                        GradedMethod.named(VarianceEstimators.class, "runUntil")),
                                Map.of(
                                        MetropolisHastings.class,
                                        new ReferenceMetropolisHastings(),
                                        VarianceEstimators.class,
                                        new ReferenceVarianceEstimators())))) {
            RandomGenerator rng = new SplittableRandom(1);
            Chain chain = new Student<>(MetropolisHastings.class, corrected)
                    .solution()
                    .run(new Cauchy(), new NormalStep(0, 1), 0, 0, rng);
            assertArrayEquals(new double[] {Math.exp(-1), Math.exp(-2), 0}, chain.states(), 1e-12);
            assertEquals(6, chain.accepted());

            StoppingRule rule = new StoppingRule(Estimator.BATCH_MEANS, 0.95, 1, 0, 1000, 1, 1000);
            Estimate estimate = new Student<>(VarianceEstimators.class, corrected)
                    .solution()
                    .doubleWellMoment(1, 1, rule, rng);
            assertEquals(500.5, estimate.mean(), 1e-9);
            assertTrue(estimate.halfWidth() > 1000 && estimate.halfWidth() <= 1125, estimate.toString());
        }
    }

    @Test
    void anEndlessLoopCostsOnlyItsOwnFunction() {
        try (RSubmission work = RSubmission.of("""
                table <- repeat try(Sys.sleep(1))
                four_cities <- function() table
                chain_period <- function(p) 1
                """)) {
            MarkovChains chains = work.solution(MarkovChains.class);
            RResultsTest.assertFault(Status.TIMEOUT, "no result in time", chains::fourCities);
            assertEquals(1, chains.period(new double[][] {{1}}));
        }
    }

    /** The reference stands in for three wrong functions, of which one takes objects and one gives a kernel. */
    @Test
    void aCorrectedFunctionAnswersTheStudentsOwnCalls() {
        try (RSubmission work = RSubmission.of("""
                acceptance_probability <- function(f, q, from, to) 1
                step <- acceptance_probability
                mh_chain <- function(f, q, start, steps) {
                  own <- list(log_density = function(x) if (steps > 0) -x else stop("mine"))
                  list(step(own, to = 2, from = 0, q = q), 0)
                }
                sweep_matrix <- function(pi) 0
                invariant_kernel <- function(pi) sweep_matrix(pi)
                gibbs_conditional <- function(pi, axis = 2, state, mine = FALSE) 7
                gibbs_chain <- function(pi, start, sweeps) {
                  rbind(6 * gibbs_conditional(pi, state = start), gibbs_conditional(pi, 1, start, TRUE)) + 1
                }
                """)) {
            GradedMethod acceptance = GradedMethod.named(MetropolisHastings.class, "acceptanceProbability");
            assertTrue(work.program().mayCall(GradedMethod.named(MetropolisHastings.class, "run"), acceptance));
            assertFalse(work.program().mayCall(GradedMethod.named(Gibbs.class, "run"), acceptance));
            Corrector corrector = new Corrector(
                    List.of(
                            acceptance,
                            GradedMethod.named(Gibbs.class, "sweepMatrix"),
                            GradedMethod.named(Gibbs.class, "conditional")),
                    Map.of(
                            MetropolisHastings.class,
                            new ReferenceMetropolisHastings(),
                            Gibbs.class,
                            new ReferenceGibbs()));
            try (RunningSubmission corrected = work.program().startCorrected(corrector)) {
                RandomGenerator rng = new SplittableRandom(1);
                MetropolisHastings chains = new Student<>(MetropolisHastings.class, corrected).solution();
                Proposal q = new NormalStep(0, 1);
                RResultsTest.assertFault(Status.EXCEPTION, "mine", () -> chains.run(new Cauchy(), q, 0, 0, rng));
                assertEquals(
                        Math.exp(-2), chains.run(new Cauchy(), q, 0, 1, rng).states()[0], 1e-12);

                Gibbs gibbs = new Student<>(Gibbs.class, corrected).solution();
                JointPmf pi = new JointPmf(new int[] {2, 3}, new double[] {1, 2, 3, 9, 5, 4});
                assertArrayEquals(new ReferenceGibbs().sweepMatrix(pi), gibbs.invariantKernel(pi));
                assertArrayEquals(new int[][] {{1, 2, 3}, {7, 7, 7}}, gibbs.run(pi, new int[] {0, 0}, 1, rng));
            }
        }
    }
}
