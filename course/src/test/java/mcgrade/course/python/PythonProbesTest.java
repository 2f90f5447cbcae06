package mcgrade.course.python;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import mcgrade.api.Candidate;
import mcgrade.api.Density;
import mcgrade.api.Estimate;
import mcgrade.api.Estimator;
import mcgrade.api.ImportanceResampling;
import mcgrade.api.MetropolisHastings;
import mcgrade.api.Proposal;
import mcgrade.api.StoppingRule;
import mcgrade.api.VarianceEstimators;
import mcgrade.course.Run;
import mcgrade.grader.cli.LanguageOption;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.language.Language;
import mcgrade.grader.language.Toolchain;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.grader.script.Signatures;
import mcgrade.kit.Student;
import mcgrade.probes.Cauchy;
import mcgrade.probes.Counted;
import mcgrade.probes.Flat;
import mcgrade.probes.LoadedCoin;
import mcgrade.probes.LogNormalStep;
import mcgrade.probes.MatrixStep;
import mcgrade.probes.Normal;
import mcgrade.probes.NormalStep;
import mcgrade.probes.OnPoints;
import mcgrade.probes.OneTwoThree;
import mcgrade.probes.OnlyMultiples;
import mcgrade.probes.Scaled;
import mcgrade.probes.Stripes;
import mcgrade.probes.StudentT2;
import mcgrade.probes.UniformStep;
import mcgrade.probes.UnnormalisedGamma;
import mcgrade.probes.ValueStream;
import mcgrade.runner.Generator;
import mcgrade.runner.Tally;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

/** Each probe's Python version, met through functions that only hand on what it says. */
class PythonProbesTest {
    private static final int DRAWS = 20_000;
    private static final double[] GRID = {-1e6, -7.5, -2, -1, -0.25, 0, 1e-9, 0.5, 1, 2, 3, 6, 40, 1e200};
    private static final double[] POINTS = {-1, 0.5, 2};
    private static final String CODE = """
            import numpy as np
            def importance_weights(f, g, points):
                assert np.allclose(f.logpdf(points), [f(x) for x in points], rtol=1e-14, atol=0)
                assert all(isinstance(f(np.array(x)), float) for x in points)
                return f.logpdf(points)
            def importance_resample(f, g, candidates, count, rng):
                return g.rvs(count, rng) if candidates > 1 else [g.rvs() for _ in range(count)]
            def acceptance_probability(f, q, x, y):
                return q.logpdf(x, y)
            def mh_chain(f, q, start, steps, rng):
                return [q.propose(start, rng) for _ in range(steps)], 0
            def run_until(values, rule):
                return [values() for _ in range(5)][-1], rule.level, rule.estimator == "batch_means"
            """;

    private static List<Object> examples() {
        return List.of(
                new Cauchy(),
                new Counted(new Normal(0, 1), new Tally()),
                new Flat(-1, 2),
                new LoadedCoin(0.3),
                new LogNormalStep(0.7),
                new MatrixStep(POINTS, new double[][] {{0.2, 0.8, 0}, {0.1, 0.3, 0.6}, {0.5, 0.25, 0.25}}),
                new Normal(1, 3),
                new NormalStep(0.5, 2),
                new OnPoints(POINTS, new double[] {2, 0, 5}),
                new OneTwoThree(new Tally()),
                new OnlyMultiples(3),
                new Scaled(new Cauchy(), -2000),
                new Stripes(new double[] {1, 0, 4}),
                new StudentT2(),
                new UniformStep(-0.5, 1.5),
                new UnnormalisedGamma(2.5, 3),
                new ValueStream(POINTS, new Tally()));
    }

    @Test
    void theExamplesCoverEveryProbe() {
        assertEquals(
                new Signatures(Run.COURSE).probes().keySet(),
                examples().stream().map(probe -> probe.getClass().getName()).collect(Collectors.toSet()));
    }

    @Test
    void eachAgreesWithJavas() {
        Language python = new LanguageOption().convert("python").using(InstalledPython.path());
        try (Toolchain toolchain = python.toolchain(Run.COURSE, false, false);
                RunningSubmission running = toolchain
                        .prepare(new Sources(List.of(new SourceFile("a.py", CODE)), List.of()))
                        .start()) {
            for (Object probe : examples()) {
                if (probe instanceof Density density) {
                    compare(density, new Student<>(ImportanceResampling.class, running).solution());
                } else if (probe instanceof Proposal proposal) {
                    compare(proposal, new Student<>(MetropolisHastings.class, running).solution());
                } else {
                    ValueStream stream = (ValueStream) probe;
                    StoppingRule rule = new StoppingRule(Estimator.BATCH_MEANS, 0.9, 1, 0, 4, 1, 4);
                    assertEquals(
                            new Estimate(POINTS[1], 0.9, 1),
                            new Student<>(VarianceEstimators.class, running)
                                    .solution()
                                    .runUntil(stream, rule));
                    assertEquals(5, stream.taken().count());
                }
            }
        }
    }

    private static void compare(Density density, ImportanceResampling python) {
        double[] logs = python.weights(density, new Cauchy(), GRID);
        for (int i = 0; i < GRID.length; i++) {
            assertClose(density.logDensity(GRID[i]), logs[i], density + " at " + GRID[i]);
        }
        if (density instanceof Candidate law) {
            RandomGenerator rng = new Generator(1);
            double[] own =
                    DoubleStream.generate(() -> law.sample(rng)).limit(DRAWS).toArray();
            // One at a time, and all at once.
            for (int block : new int[] {1, DRAWS}) {
                assertSameLaw(own, python.sample(new Cauchy(), law, block, DRAWS, rng), law);
                if (law instanceof Counted counted) {
                    // The count that comes back takes the place of the one made here.
                    assertEquals(DRAWS, counted.draws().count());
                }
            }
        }
    }

    private static void compare(Proposal proposal, MetropolisHastings python) {
        for (double from : GRID) {
            for (double to : GRID) {
                assertClose(
                        proposal.logDensity(from, to),
                        python.acceptanceProbability(new Cauchy(), proposal, from, to),
                        proposal + " from " + from + " to " + to);
            }
        }
        RandomGenerator rng = new Generator(1);
        double[] own = DoubleStream.generate(() -> proposal.propose(0.5, rng))
                .limit(DRAWS)
                .toArray();
        assertSameLaw(own, python.run(new Cauchy(), proposal, 0.5, DRAWS, rng).states(), proposal);
    }

    private static void assertClose(double expected, double actual, String what) {
        assertEquals(expected, actual, Double.isFinite(expected) ? 1e-12 * (1 + Math.abs(expected)) : 0, what);
    }

    /** By the DKW inequality, two samples of one law differ so much with a probability below 4 exp(-16). */
    private static void assertSameLaw(double[] first, double[] second, Object probe) {
        double distance = new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(first, second);
        assertTrue(distance < 0.04, probe + " is off by " + distance);
    }
}
