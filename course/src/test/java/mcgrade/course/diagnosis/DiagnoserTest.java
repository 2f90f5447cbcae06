package mcgrade.course.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mcgrade.api.Chain;
import mcgrade.api.ChainSummaries;
import mcgrade.api.Density;
import mcgrade.api.MetropolisHastings;
import mcgrade.course.Main;
import mcgrade.course.Run;
import mcgrade.grader.course.Mistake;
import mcgrade.grader.diagnosis.Diagnoser;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.kit.Channel;
import mcgrade.kit.Discrepancy;
import mcgrade.kit.Exercise;
import mcgrade.kit.Failure;
import mcgrade.kit.Session;
import mcgrade.runner.Dispatcher;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reference.ReferenceChainSummaries;
import reference.ReferenceMetropolisHastings;

class DiagnoserTest {
    private static final Diagnoser DIAGNOSER = new Diagnoser(Run.COURSE);
    private static final Exercise EXERCISE = new Exercise(MetropolisHastings.class);
    private static final Channel UNUSED = request -> fail("the submission was called");

    static class SquaredSigma extends ReferenceMetropolisHastings {
        @Override
        public Chain randomWalk(Density f, double sigma, double start, int steps, RandomGenerator rng) {
            return super.randomWalk(f, Math.pow(sigma, 2), start, steps, rng);
        }
    }

    static class NearlySquaredSigma extends ReferenceMetropolisHastings {
        @Override
        public Chain randomWalk(Density f, double sigma, double start, int steps, RandomGenerator rng) {
            return super.randomWalk(f, Math.pow(sigma, 1.8), start, steps, rng);
        }
    }

    static class SquaredSigmaAndMiscount extends SquaredSigma {
        @Override
        public Chain randomWalk(Density f, double sigma, double start, int steps, RandomGenerator rng) {
            return new Chain(super.randomWalk(f, sigma, start, steps, rng).states(), 0);
        }
    }

    /** No states, infinite states, or states whose sum is NaN. */
    static class Absurd extends ReferenceMetropolisHastings {
        @Override
        public Chain randomWalk(Density f, double sigma, double start, int steps, RandomGenerator rng) {
            double[] infinite = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
            return new Chain(Arrays.copyOf(infinite, rng.nextInt(4)), rng.nextInt());
        }
    }

    @Test
    void namesAMistakeAndTheSameOneInAMethodThatInheritsIt() {
        assertEquals("variance-as-sigma", diagnose("randomWalk", channel(SquaredSigma.class)));
        assertEquals("variance-as-sigma", diagnose("doubleWell", channel(SquaredSigma.class)));
    }

    @Test
    void doesNotGuessAtANearMissOrAtTwoMistakes() {
        assertEquals("", diagnose("randomWalk", channel(NearlySquaredSigma.class)));
        assertEquals("", diagnose("randomWalk", channel(SquaredSigmaAndMiscount.class)));
    }

    static class ThrowsWithoutSteps extends ReferenceMetropolisHastings {
        @Override
        public Chain randomWalk(Density f, double sigma, double start, int steps, RandomGenerator rng) {
            return super.randomWalk(f, sigma, start, steps == 0 ? -1 : steps, rng);
        }

        @Override
        public Chain doubleWell(double sigma, double start, int steps, RandomGenerator rng) {
            return randomWalk(y -> -Math.abs(y - 5), sigma, start, steps, rng);
        }
    }

    @Test
    void anEdgeIsNamedOnlyIfLargerSizesLookRight() {
        Channel channel = channel(ThrowsWithoutSteps.class);
        assertEquals("count-of-zero", diagnose("randomWalk", channel));
        assertEquals("", diagnose("doubleWell", channel));
    }

    /** Its huge steps stand in for a seed with which the chain happens never to move in one trial. */
    static class ConstantSeedStuckOnAnIsland extends ReferenceMetropolisHastings {
        @Override
        public Chain randomWalk(Density f, double sigma, double start, int steps, RandomGenerator rng) {
            return super.randomWalk(f, start == 3.5 ? 1e6 : sigma, start, steps, new Random(7));
        }
    }

    @Test
    void aConstantSeedIsNamedThoughOneTrialShowsNoMove() {
        assertEquals("constant-seed", diagnose("randomWalk", channel(ConstantSeedStuckOnAnIsland.class)));
    }

    /** On a length that is a power of two, its sums are those of a series that was never centred. */
    static class CentresItsPadding extends ReferenceChainSummaries {
        @Override
        public double[] autocovariance(double[] values, int maxLag) {
            double mean = Arrays.stream(values).average().orElseThrow();
            double[] x = Arrays.copyOf(values, Integer.highestOneBit(4 * values.length - 1));
            return IntStream.rangeClosed(0, maxLag)
                    .mapToDouble(lag -> IntStream.range(0, x.length)
                                    .mapToDouble(i -> (x[i] - mean) * (x[(i + lag) % x.length] - mean))
                                    .sum()
                            / values.length)
                    .toArray();
        }
    }

    @Test
    void doesNotNameAMistakeThatAgreesOnlyOnSomeLengths() {
        assertEquals(
                "",
                diagnose(
                        new Exercise(ChainSummaries.class),
                        "autocovariance",
                        channel(ChainSummaries.class, CentresItsPadding.class)));
    }

    @Test
    void aMethodThatBehavesWellInTheTrialsGetsNoDiagnosis() {
        assertEquals("", diagnose("randomWalk", channel(ReferenceMetropolisHastings.class)));
    }

    @Test
    void absurdResultsAndFaultsGetNoDiagnosis() {
        assertEquals("", diagnose("randomWalk", channel(Absurd.class)));
        assertEquals("", diagnose("randomWalk", request -> new byte[] {7}));
        assertEquals("", diagnose("randomWalk", request -> {
            throw new Failure(Status.TIMEOUT, "no answer in time");
        }));
    }

    @Test
    void onlyWrongAnswersAndExceptionsCostAnything() {
        List<Outcome> outcomes = List.of(outcome(Status.PASSED, "run"), outcome(Status.TIMEOUT, "run"));
        assertEquals(outcomes, DIAGNOSER.diagnose(EXERCISE, outcomes, new Session(0, UNUSED)));
    }

    @Test
    void anExerciseWithoutSymptomsIsLeftAlone() {
        List<Outcome> outcomes = List.of(outcome(Status.FAILED, "run"));
        assertEquals(outcomes, DIAGNOSER.diagnose(new Exercise(Runnable.class), outcomes, new Session(0, UNUSED)));
    }

    @Test
    void theHintReachesTheReport(@TempDir Path folder) throws IOException {
        Mistake mistake = Run.COURSE.samples().planted().stream()
                .filter(each -> each.diagnosis().equals("bandwidth-as-variance"))
                .findFirst()
                .orElseThrow();
        Path submission = Files.createDirectory(folder.resolve("submission"));
        for (SourceFile file : mistake.sources().files()) {
            Files.writeString(submission.resolve(file.path()), file.text());
        }
        StringWriter printed = new StringWriter();
        String[] command = {
            "grade",
            submission.toString(),
            "--only",
            mistake.exercise(),
            "--out",
            folder.resolve("out").toString()
        };
        Main.run(command, new PrintWriter(printed, true), new PrintWriter(printed, true));
        assertTrue(printed.toString().contains("as if the bandwidth were its variance"), printed.toString());
    }

    private static String diagnose(String method, Channel channel) {
        return diagnose(EXERCISE, method, channel);
    }

    private static String diagnose(Exercise exercise, String method, Channel channel) {
        return DIAGNOSER
                .diagnose(exercise, List.of(outcome(Status.FAILED, method)), new Session(0, channel))
                .get(0)
                .diagnosis();
    }

    private static Outcome outcome(Status status, String method) {
        return new Outcome("check", status, new Discrepancy(""), method, "", 0);
    }

    private static Channel channel(Class<?> solution) {
        return channel(EXERCISE.api(), solution);
    }

    private static Channel channel(Class<?> api, Class<?> solution) {
        Dispatcher dispatcher = new Dispatcher(solution.getClassLoader(), Map.of(api.getName(), solution.getName()));
        return request -> dispatcher.answer(request.bytes());
    }
}
