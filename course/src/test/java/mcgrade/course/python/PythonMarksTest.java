package mcgrade.course.python;

import static mcgrade.course.python.InstalledPython.assertSays;
import static mcgrade.course.python.InstalledPython.grade;
import static mcgrade.course.python.InstalledPython.item;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import mcgrade.course.JavaWords;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import mcgrade.grader.grading.Grader;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.DiskFiles;
import mcgrade.grader.language.Languages;
import mcgrade.grader.python.Python;
import mcgrade.grader.report.Json;
import mcgrade.grader.run.Allowances;
import mcgrade.grader.script.ScriptLanguage;
import mcgrade.kit.Exercise;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PythonMarksTest {
    @TempDir
    Path folder;

    /** The item that it must cost, a text of the right sample, and what takes its place. */
    private record Slip(String item, String right, String wrong) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip("accept-reject.erlang", "exponential(1 / rate,", "exponential(rate,"),
            new Slip(
                    "accept-reject.gamma",
                    "return y[rng.random(proposals) <= ratio / c]",
                    "return y[rng.random() <= ratio / c]"),
            new Slip(
                    "accept-reject.best-candidate-rate",
                    "rate * np.floor(shape) / shape",
                    "rate * (np.floor(shape) // shape)"),
            new Slip("accept-reject.until-accepted", "return kept, tried", "return kept, tried - 1"),
            new Slip(
                    "markov-chains.distribution-after", "start @ np.linalg.matrix_power(p, steps)", "start @ p**steps"),
            new Slip("markov-chains.stationary", "np.linalg.eig(p.T)", "np.linalg.eig(p)"),
            new Slip("markov-chains.four-cities", "np.zeros((4, 4))", "np.zeros((4, 4), dtype=int)"),
            new Slip("markov-chains.is-reversible", "pi[:, None] * p\n", "pi * p\n"),
            new Slip("metropolis-hastings.double-well", "(log_well, sigma, start", "(log_well, sigma**2, start"),
            new Slip(
                    "metropolis-hastings.acceptance-probability",
                    "f.logpdf(y) + q.logpdf(y, x) - f.logpdf(x) - q.logpdf(x, y)",
                    "f.logpdf(y) - f.logpdf(x)"),
            new Slip(
                    "discrete-metropolis.poisson",
                    "    counts = [start]\n",
                    "    counts = [start]\n    rng = np.random.default_rng(42)\n"),
            new Slip("discrete-metropolis.histogram", "first:last + 1", "first:last"),
            new Slip(
                    "discrete-metropolis.transition-matrix",
                    "    np.fill_diagonal(p, 0)\n    return p + np.diag(1 - p.sum(axis=1))",
                    "    np.fill_diagonal(p, 0)\n    return p + np.diag(1 - p.sum(axis=0))"),
            new Slip("gibbs.run", "rows.append(state.copy())", "rows.append(state)"),
            new Slip(
                    "gibbs.invariant-kernel",
                    "invariant_kernel = sweep_matrix",
                    "invariant_kernel = lambda pi: sweep_matrix(pi.T)"),
            new Slip("chain-summaries.running-mean", "np.arange(1, len(values) + 1)", "np.arange(len(values))"),
            new Slip("chain-summaries.burn-in-and-thin", "burn_in::every", "burn_in:-1:every"),
            new Slip("chain-summaries.kernel-density", "/ bandwidth) ** 2 / 2", "/ bandwidth) ^ 2 / 2"),
            new Slip("asymptotic-variance.second-eigenvalue", "/ root)[-2]", "/ root)[1]"),
            new Slip("asymptotic-variance.dominates", "np.all((p1 >=", "np.any((p1 >="));

    /** The next test has its other exercises, and .ci/run grades it whole. */
    @Test
    void theRightSampleLosesNothing() {
        JsonNode report = grade(
                folder,
                Map.of("work.py", InstalledPython.sample()),
                "--only",
                "accept-reject,markov-chains,asymptotic-variance");
        assertEquals(Map.of(), Run.lost(report));
        assertTrue(report.get("flags").isEmpty(), report.get("flags").toString());
    }

    @Test
    void eachOfTwentyMistakesCostsItsOwnItem() {
        String[] changes = SLIPS.stream()
                .flatMap(slip -> Stream.of(slip.right, slip.wrong))
                .toArray(String[]::new);
        JsonNode report = grade(folder, Map.of("work.py", InstalledPython.sampleWith(changes)));
        Set<String> lost = new TreeSet<>(Run.lost(report).keySet());
        // These items look at every sampler of their exercise.
        lost.removeIf(id -> id.matches(".*\\.(rng|overflow|accepted)"));
        assertEquals(SLIPS.stream().map(Slip::item).sorted().toList(), List.copyOf(lost));
        assertSays(
                item(report, "discrete-metropolis.histogram").get("message"),
                "window_counts(chain = np.array([",
                "from_ = ");
        assertSays(item(report, "gibbs.run").get("message"), "gibbs_chain(pi = np.array([");
        assertSays(
                item(report, "chain-summaries.kernel-density").get("message"),
                "TypeError",
                "at kernel_density(work.py:");
        assertSays(report.get("notes"), "sets a constant seed inside poisson_chain");
        JavaWords.assertNoneIn(report);
    }

    @Test
    void callersOfAWrongFunctionKeepTheirPoints() {
        // One is called with arrays, and the other, from another file, with objects that stay in the runner.
        String helpers = InstalledPython.sampleWith(
                "max_lag] / len(h)", "max_lag] / (len(h) - np.arange(max_lag + 1))",
                "logs = f.logpdf(points) - g.logpdf(points)", "logs = f.logpdf(points)",
                "def importance_resample(", "def unused(");
        String caller = """
                import helpers
                def importance_resample(f, g, candidates, count, rng):
                    points = g.rvs(candidates, rng)
                    return rng.choice(points, count, p=helpers.importance_weights(lambda x: f(x), g, points=points))
                """;
        JsonNode report = grade(
                folder,
                Map.of("helpers.py", helpers, "caller.py", caller),
                "--only",
                "chain-summaries,importance-resampling");
        Map.of(
                        "chain-summaries.autocorrelation",
                        "chain-summaries.autocovariance",
                        "importance-resampling.sample",
                        "importance-resampling.weights")
                .forEach((follower, cause) -> {
                    assertEquals(0, item(report, cause).get("score").asDouble());
                    assertSays(item(report, follower).get("followsFrom"), cause);
                });
    }

    @Test
    void anInstructorsCourseNeedsNoMoreCode() {
        Path course = Run.CHECKOUT.resolve("examples/mcmc");
        String code = DiskFiles.text(course.resolve("tests/samples/languages/python/solution.py"));
        JsonNode report = grade(
                folder,
                Map.of("work.py", code),
                "--course",
                course,
                "--only",
                "slice-sampler,ising-model,bivariate-normal");
        assertEquals(Map.of(), Run.lost(report));
    }

    @Test
    void aMixedClassIsGradedAndItsCopiesReplay() {
        String python = "def burn_in_and_thin(x, burn_in, every):\n    return x[burn_in::every]\n";
        Path work = InstalledPython.write(
                folder.resolve("class"),
                Map.of(
                        "ada.ipynb", InstalledPython.notebook(python),
                        "bo/Mine.java", Run.text("student-template/src/main/java/student/MyChainSummaries.java"),
                        "bo/plots.py", "print(1)\n"));
        Path out = folder.resolve("marks");
        Ran.mcgrade("batch", work, "--out", out, "--only=chain-summaries", "--python", folder.resolve("none"));
        assertFalse(Files.exists(out.resolve("students/ada/report.json")));
        assertTrue(Files.exists(out.resolve("students/bo/report.json")));

        Ran.mcgrade("batch", work, "--out", out, "--only=chain-summaries", "--python", InstalledPython.path())
                .exitedWith(0);
        JsonNode first = Json.read(out.resolve("students/ada/report.json"), JsonNode.class);
        assertEquals(
                "passed",
                item(first, "chain-summaries.burn-in-and-thin").get("status").asText());
        JsonNode again = Run.grade(
                out.resolve("sources/ada"),
                folder.resolve("out"),
                "--only=chain-summaries",
                "--python",
                InstalledPython.path());
        assertEquals(Run.lost(first), Run.lost(again));
    }

    /** Of the exercises that a second runner meets first, one is wrong, one is right and one prints. */
    @Test
    void aSecondRunnerChangesNoOutcome() {
        String code = InstalledPython.sampleWith("/ root)[-2]", "/ root)[1]") + """
                quiet = window_counts
                def window_counts(chain, first, last):
                    print("window", first)
                    return quiet(chain, first, last)
                """;
        Sources sources = new Sources(List.of(new SourceFile("work.py", code)), List.of());
        List<Exercise> exercises = Run.COURSE
                .rubric()
                .only(List.of("accept-reject", "discrete-metropolis", "chain-summaries", "asymptotic-variance"))
                .exercises();
        Languages python = new Languages(List.of(new ScriptLanguage(new Python()).using(InstalledPython.path())));
        try (Grader grader = new Grader(Run.COURSE, python, false, false)) {
            String timed = "\"millis\":\\d+";
            String alone =
                    Json.compact(grader.gradeAlone(sources, exercises, 1)).replaceAll(timed, "");
            assertEquals(Json.compact(grader.grade(sources, exercises, 1)).replaceAll(timed, ""), alone);
            assertTrue(alone.contains("window 0") && alone.contains("secondEigenvalue"));
        }
    }

    @Test
    void aReadyMadeSamplerIsFlaggedUnderAnyName() {
        JsonNode report = grade(folder, Map.of("work.py", """
                import math
                from scipy.stats import gamma as law
                def one(shape, rate, rng):
                    frozen = law(shape, scale=1 / rate)
                    return frozen.rvs(random_state=rng) if shape < 0 else rng.exponential(1 / rate, shape).sum()
                def draw_erlang(shape, rate, rng):
                    return one(shape, rate, rng)
                def ar_gamma(shape, rate, candidate_shape, candidate_rate, proposals, rng):
                    raise ValueError(math.gamma(shape) + law.pdf(1, shape))
                """), "--only", "accept-reject");
        assertEquals(1, report.get("flags").size());
        assertSays(report.get("flags"), "draw_erlang may rely on", "scipy.stats.gamma.rvs at work.py:5");
    }

    @Test
    void runawaysCostOnlyTheirOwnItems() {
        String code = InstalledPython.sample() + """
                def four_cities():
                    while True:
                        try:
                            sum(range(1000))
                        except:
                            pass
                def distribution_after(start, p, steps):
                    return np.ones(10**10)
                def stationary_law(p):
                    quit()
                def is_irreducible(p):
                    return is_irreducible(p)
                def is_reversible(p, pi):
                    return input("Well?")
                def running_mean(values):
                    while True:
                        print("=" * 1000000)
                def burn_in_and_thin(values, burn_in, every):
                    import os
                    os._exit(3)
                def kernel_density(values, bandwidth, x):
                    import os, sys
                    os.write(1, b"stray bytes")
                    sys.stdout.close()
                    return np.mean(np.exp(-((x - values) / bandwidth) ** 2 / 2)) / bandwidth / np.sqrt(2 * np.pi)
                """;
        JsonNode report;
        System.setProperty(Allowances.TIME_LIMIT_PROPERTY, "2");
        try {
            report = grade(folder, Map.of("work.py", code), "--only", "markov-chains,chain-summaries");
        } finally {
            System.clearProperty(Allowances.TIME_LIMIT_PROPERTY);
        }
        assertEquals(
                Map.of(
                        "markov-chains.four-cities", "timeout",
                        "markov-chains.distribution-after", "out-of-memory",
                        "markov-chains.stationary", "exited",
                        "markov-chains.is-irreducible", "stack-overflow",
                        "markov-chains.is-reversible", "read-input",
                        "chain-summaries.running-mean", "output-flood",
                        "chain-summaries.burn-in-and-thin", "exited"),
                Run.lost(report));
    }

    @Test
    void aMissingInterpreterOrNumPyGivesNoMark() {
        Ran.mcgrade("grade", InstalledPython.SAMPLE, "--out", folder.resolve("out"), "--python", folder.resolve("none"))
                .exitedWith(2)
                .printed("cannot grade Python on this machine: there is no interpreter at", "MCGRADE_PYTHON");
        Ran.process(folder, Map.of(), InstalledPython.path(), "-m", "venv", "--without-pip", "bare")
                .exitedWith(0);
        Ran.mcgrade("grade", InstalledPython.SAMPLE, "--out", folder.resolve("out"), "--python", folder.resolve("bare"))
                .exitedWith(2)
                .printed("cannot import NumPy");
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
