package mcgrade.course.python;

import static mcgrade.course.python.InstalledPython.assertSays;
import static mcgrade.course.python.InstalledPython.grade;
import static mcgrade.course.python.InstalledPython.item;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PythonClassicsTest {
    private static final String CLASSICS = """
            import numpy as np
            def draw_erlang(shape, rate, rng):
                return rng.exponential(rate, shape).sum()
            def kernel_density(values, bandwidth, x):
                sd = bandwidth**2
                return np.mean(np.exp(-((x - values) / sd) ** 2 / 2)) / (sd * np.sqrt(2 * np.pi))
            def running_mean(values):
                means = values[:]
                for i in range(len(values)):
                    means[i] = values[:i + 1].mean()
                return means
            def gibbs_chain(pi, start, sweeps, rng):
                state, path = start.copy(), [start]
                for _ in range(sweeps):
                    for axis in range(pi.ndim):
                        sums = pi[(*state[:axis], slice(None), *state[axis + 1:])].cumsum()
                        state[axis] = sums.searchsorted(rng.random() * sums[-1])
                    path.append(state)
                return path
            def compare_on_gamma(shape, candidates, start, rng):
                log_u = np.log(np.random.default_rng(42).random(len(candidates)))
                weight = lambda x: shape % 1 * (np.log(x / shape) + 1 - x / shape)
                path = [start]
                for y, bar in zip(candidates, log_u):
                    path.append(y if bar < weight(y) - weight(path[-1]) else path[-1])
                kept = candidates[log_u < weight(candidates)]
                return (kept, len(candidates)), (path, np.count_nonzero(np.diff(path)))
            def importance_resample(f, g, candidates, count, rng):
                np.random.seed(1)
                points = g.rvs(candidates)
                weights = np.exp(f(points) - g(points))
                return np.random.choice(points, count, p=weights / weights.sum())
            """;

    @Test
    void eachClassicMistakeCostsItsItemAndIsExplainedInPythonsTerms(@TempDir Path folder) {
        JsonNode report = grade(
                folder,
                Map.of("work.py", CLASSICS),
                "--only",
                "accept-reject,metropolis-hastings,gibbs,chain-summaries,importance-resampling");
        Map.of(
                        "accept-reject.erlang", "scale=1 / rate",
                        "chain-summaries.kernel-density", "SciPy's norm is the standard deviation",
                        "chain-summaries.running-mean", "a.copy()",
                        "metropolis-hastings.compare-on-gamma", "default_rng(42)",
                        "gibbs.run", "Append state.copy()",
                        "importance-resampling.sample", "np.random.seed(1)")
                .forEach((id, advice) -> {
                    assertEquals(0, item(report, id).get("score").asDouble(), id);
                    assertSays(item(report, id).get("hint"), advice);
                });
    }
}
