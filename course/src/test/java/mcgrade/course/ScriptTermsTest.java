package mcgrade.course;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import mcgrade.api.Gibbs;
import mcgrade.api.JointPmf;
import mcgrade.api.MarkovChains;
import mcgrade.grader.diagnosis.Examiner;
import mcgrade.grader.grading.CheckRunner;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.language.Language;
import mcgrade.grader.model.Glossary;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.python.Python;
import mcgrade.grader.r.RDialect;
import mcgrade.grader.report.Json;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.script.ScriptLanguage;
import mcgrade.kit.Channel;
import mcgrade.kit.Discrepancy;
import mcgrade.kit.Exercise;
import mcgrade.kit.Failure;
import mcgrade.kit.Notation;
import mcgrade.kit.Session;
import mcgrade.kit.Show;
import mcgrade.runner.GradedMethod;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reference.ReferenceGibbs;

/** The terms in which Python and R are spoken to. None of this takes an interpreter. */
class ScriptTermsTest {
    private static final Language PYTHON = new ScriptLanguage(new Python());
    private static final Language R = new ScriptLanguage(new RDialect());
    private static final Glossary IN_R = R.glossary(Run.COURSE);

    @Test
    void noHintKeepsJavasWords() {
        for (Language language : List.of(PYTHON, R)) {
            Glossary glossary = language.glossary(Run.COURSE);
            JavaWords.assertNoneIn(Run.COURSE.rubric().hints().values().stream()
                    .map(hint -> glossary.text("", hint.in(language.id())))
                    .toList());
        }
    }

    @Test
    void aMethodThatIsAlsoAWordChangesOnlyWhereItIsAName() {
        assertEquals("gibbs_chain: a long run", IN_R.title("gibbs", "run: a long run"));
        assertEquals("mh_chain keeps its target", IN_R.title("metropolis-hastings", "run keeps its target"));
        assertEquals("run `gibbs_chain` with max_lag", IN_R.text("gibbs", "run `run` with maxLag"));
        assertEquals("colSums(p)[x, y] is -Inf", IN_R.text("gibbs", "colSums(p)[x][y] is -Infinity"));
        assertEquals("as \"batch_means\" does", IN_R.text("gibbs", "as BATCH_MEANS does"));
    }

    @Test
    void aStudentsOwnErrorIsNotReworded() {
        String error = "object \"rng\" or 'maxLag' not found";
        Outcome told = IN_R.of(Outcome.failed("gibbs/any", new Failure(Status.EXCEPTION, error), "run", 0)
                .withFinding("For maxLag, it gives \"" + error + "\".\nmaxLag is 0.", List.of()));
        assertEquals(new Discrepancy(error), told.failure());
        assertEquals("For max_lag, it gives \"" + error + "\".\nmax_lag is 0.", told.finding());
    }

    @Test
    void storedOutcomesKeepTheirLanguageForAnyRubric(@TempDir Path folder) {
        Path file = folder.resolve("outcomes.json");
        Outcomes outcomes =
                new Outcomes(1, "none", List.of(), List.of(), List.of(), List.of(), List.of(), "", IN_R, null);
        AtomicFile.write(file, Json.pretty(outcomes));
        Outcomes stored = Json.read(file, Outcomes.class).of(List.of("gibbs")).and(outcomes);
        assertEquals(
                List.of(
                        "gibbs_conditional",
                        "sweep_matrix",
                        "gibbs_chain",
                        "invariant_kernel",
                        "Randomness comes from R's generator"),
                new Scorer(Run.COURSE.rubric().only(List.of("gibbs")), Run.COURSE.catalogue())
                        .score("", stored, "").items().stream()
                                .map(item -> item.title())
                                .toList());
    }

    @Test
    void aCallMakesTheArgumentsThatTheFunctionWasGiven() {
        Method simulate = GradedMethod.named(MarkovChains.class, "simulate").method();
        Object[] arguments = {new double[][] {{0, 1}, {1, 0}}, 1, 5, new SplittableRandom(1)};
        assertEquals(
                "simulate_chain(p = np.array([[0, 1], [1, 0]], float), start = 1, steps = 5, rng = rng)",
                PYTHON.notation(Run.COURSE).call(simulate, arguments));
        Notation r = R.notation(Run.COURSE);
        assertEquals("simulate_chain(p = rbind(c(0, 1), c(1, 0)), start = 2, steps = 5)", r.call(simulate, arguments));
        assertArrayEquals(new int[] {2, 1}, (int[]) r.asReturned(simulate, arguments, new int[] {1, 0}));
    }

    /** Wrong in every move to the state that is (1, 2) in R, which is its third cell of four and Java's second. */
    public static final class OneWrongColumn implements Gibbs {
        private final Gibbs right = new ReferenceGibbs();

        @Override
        public double[] conditional(JointPmf pi, int axis, int[] state) {
            return right.conditional(pi, axis, state);
        }

        @Override
        public double[][] sweepMatrix(JointPmf pi) {
            double[][] p = right.sweepMatrix(pi);
            Arrays.stream(p).filter(row -> pi.size() == 4).forEach(row -> row[1] = 7);
            return p;
        }

        @Override
        public int[][] run(JointPmf pi, int[] start, int sweeps, RandomGenerator rng) {
            return right.run(pi, start, sweeps, rng);
        }

        @Override
        public double[][] invariantKernel(JointPmf pi) {
            return right.invariantKernel(pi);
        }
    }

    @Test
    void aKernelsEntriesAreNumberedAsRDoes() {
        Channel wrong = Run.COURSE.channelTo(Gibbs.class, OneWrongColumn.class);
        Notation r = R.notation(Run.COURSE);
        Discrepancy failure = Show.in(
                r,
                () -> new CheckRunner(Run.COURSE)
                        .run(
                                Run.COURSE.catalogue().check("gibbs/sweepByHand").stream()
                                        .toList(),
                                new Session(1, wrong))
                        .get(0)
                        .failure());
        assertEquals("sweep_matrix(pi = array(c(3, 2, 1, 4), dim = c(2, 2)))", failure.call());
        assertEquals("entry 3 of row 1 of the matrix", failure.subject());
        assertEquals("0.15", failure.expected());

        String finding = Show.in(
                r,
                () -> new Examiner(Run.COURSE)
                        .examine(new Exercise(Gibbs.class), "sweepMatrix", wrong)
                        .orElseThrow()
                        .text());
        assertTrue(finding.matches("(?s).*your answer is rbind\\(c\\([^,]+, [^,]+, 7, .*"), finding);
    }
}
