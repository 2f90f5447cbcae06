package mcgrade.course.python;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mcgrade.api.AcceptReject;
import mcgrade.api.ChainSummaries;
import mcgrade.api.Estimate;
import mcgrade.api.VarianceEstimators;
import mcgrade.course.Run;
import mcgrade.grader.cli.LanguageOption;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.language.Toolchain;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.kit.Student;
import mcgrade.runner.Generator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ways of leaving right work, all in one runner. */
class PythonHabitsTest {
    /** Each is a file whose {@code answer} gives 1. An experiment that must not run calls {@code os._exit}. */
    private static final List<String> FILES = List.of(
            """
            from math import gamma, pi
            import os
            def half(x): return x / 2
            def answer(): return sum([half(gamma(3))]) * pi / 3.141592653589793
            gamma = os._exit(1)
            pi = [0.5, 0.5]
            half = half(4)
            for sum in range(3): pass
            """,
            """
            from math import *
            def answer(): return -cos(pi)
            pi = [0.5, 0.5]
            """,
            """
            from math import gamma
            gamma = {"k": 1}
            def step(): return 0
            def answer(): return gamma.get("k") * step() * later() * max
            step = step()
            def step(): return 1
            later = dict(k=1).__len__
            max = 1
            """,
            """
            import numpy as np, os
            P = np.array([[2.0, 2.0]])
            for i, row in enumerate(P):
                row /= row.sum()
            for i in range(9):
                i += os._exit(1)
            L = []
            [L.append(i) for i in range(2)]
            def answer(): return P[0, 0] * len(L)
            """,
            """
            TABLE = {}
            def register(name):
                def add(function):
                    TABLE[name] = function
                    return function
                return add
            @register("one")
            def one(): return 1
            def answer(): return TABLE["one"]()
            """,
            """
            def batch_means(): return 1
            def answer(choice="batch_means"): return globals()[choice]()
            """,
            """
            import tools.sums as sums
            def answer(choice="initial_positive", x=sums.ONES): return getattr(sums, choice)() * x.mean()
            """,
            """
            %run -i "./tools/sums.py"
            np.mean(os._exit(1))
            def answer(): return np.mean(ONES)
            """,
            """
            try:
                import numpy as np, os
            except ImportError:
                !pip install numpy
            np.savetxt("chain.txt", os._exit(1))
            def answer(): return np.ones(1)
            """,
            """
            from tqdm.notebook import tqdm, trange
            import numba as nb
            import tqdm.auto
            @nb.njit(cache=True)
            def count(n): return len(nb.prange(n))
            def answer():
                with tqdm.auto.tqdm(total=1) as bar:
                    for i in trange(1, desc="steps"):
                        bar.update()
                        bar.set_postfix(rate=1)
                return count(bar.n)
            """,
            """
            from dataclasses import dataclass, field
            from functools import cache
            @dataclass
            class Walk:
                states: list[Missing] = field(default_factory=lambda: [START])
            START = 1
            @cache
            def answer() -> NDArray: return Walk().states[0]
            """,
            " import math\ndef answer():\n    return math.cos(0)\n");

    private static final String SUMS = """
            import numpy as np, os
            ONES = np.ones(2)
            def initial_positive(): return 1
            mean = os._exit(1)
            """;

    private static final String RESULTS = """
            import numpy as np, random, warnings
            from fractions import Fraction
            np.random.seed = random.seed = 42
            def confidence_interval(values, variance, level):
                return {"estimate": values[0], "error": variance, "n": 1}
            def running_mean(values):
                return np.array([[Fraction(each)] for each in values])
            def autocovariance(values, max_lag):
                return np.array([1e12, 1e-3j])
            def initial_monotone(values):
                np.seterr(all="raise")
                warnings.simplefilter("error")
                return 0
            def autocorrelation(values, max_lag):
                return np.log(values) < 0
            def draw_erlang(shape, rate, rng):
                return np.random.random() * random.random()
            """;

    private static Toolchain toolchain;
    private static RunningSubmission running;

    @BeforeAll
    static void start() {
        List<SourceFile> files = new ArrayList<>(List.of(new SourceFile("tools/sums.py", SUMS)));
        StringBuilder main = new StringBuilder(RESULTS).append("ANSWERS = []\n");
        files().forEach(i -> {
            files.add(new SourceFile("habit" + i + ".py", FILES.get(i)));
            main.append("import habit%1$d\nANSWERS.append(lambda: habit%1$d.answer())\n".formatted(i));
        });
        files.add(new SourceFile("main.py", main + "def kernel_density(values, h, x): return ANSWERS[int(x)]()\n"));
        toolchain = new LanguageOption()
                .convert("python")
                .using(InstalledPython.path())
                .toolchain(Run.COURSE, false, false);
        running = toolchain.prepare(new Sources(files, List.of())).start();
    }

    @AfterAll
    static void stop() {
        if (running != null) {
            running.close();
            toolchain.close();
        }
    }

    static IntStream files() {
        return IntStream.range(0, FILES.size());
    }

    private static <S> S solution(Class<S> api) {
        return new Student<>(api, running).solution();
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFunctionGetsWhatItNeedsAndNoExperiment(int file) {
        assertEquals(1, solution(ChainSummaries.class).kernelDensity(new double[0], 1, file), 1e-12, FILES.get(file));
    }

    @Test
    void resultsOfOddTypesAreRead() {
        double[] values = {0.5, 3};
        assertEquals(new Estimate(0.5, 2, 1), solution(VarianceEstimators.class).interval(values, 2, 0.9));
        assertArrayEquals(values, solution(ChainSummaries.class).runningMean(values));
        assertArrayEquals(new double[] {1e12, 0}, solution(ChainSummaries.class).autocovariance(values, 1));
    }

    @Test
    void oneFunctionsStrictnessDoesNotReachTheNext() {
        solution(VarianceEstimators.class).initialMonotone(new double[0]);
        assertArrayEquals(new double[] {1}, solution(ChainSummaries.class).autocorrelation(new double[] {0}, 0));
    }

    @Test
    void theGlobalGeneratorsAreSeededThoughSeedWasAssignedTo() {
        AcceptReject sampler = solution(AcceptReject.class);
        assertEquals(sampler.erlang(1, 1, new Generator(5)), sampler.erlang(1, 1, new Generator(5)));
    }
}
