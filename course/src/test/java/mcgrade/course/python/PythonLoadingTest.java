package mcgrade.course.python;

import static mcgrade.course.python.InstalledPython.assertSays;
import static mcgrade.course.python.InstalledPython.grade;
import static mcgrade.course.python.InstalledPython.item;
import static mcgrade.course.python.InstalledPython.notebook;
import static mcgrade.course.python.InstalledPython.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PythonLoadingTest {
    @TempDir
    Path folder;

    @Test
    void aNotebookIsGradedAsStudentsLeaveIt() {
        String work = notebook(
                "%matplotlib inline\n!pip install it's\nimport not_installed_anywhere, numpy as np\nfrom mcgrade import check, Normal",
                "%%bash\nexit 1",
                "%%writefile kernels.py\nimport math\nROOT = math.sqrt(2 * math.pi)\nwhile True: pass",
                "def running_mean(values):\n    return values",
                "%%time\nSTEP = np.zeros(2)\nSTEP[0] = 5\ndef set_up(array):\n    array[0] = 1\nset_up(STEP)",
                "def running_mean(values):\n    return np.cumsum(values) / (np.arange(len(values))\n    % 10**9 + STEP[0])",
                "running_mean = running_mean(np.ones(10**12))\nprint(running_mean)\nwhile True: pass",
                "def burn_in_and_thin(values, burn_in, every):\n    return (x for x in values[burn_in::every])\nprint('oops'\n"
                        + "def kernel_density(values, h, x):\n    from kernels import ROOT\n"
                        + "    return [np.mean(np.exp(-((x - values) / h) ** 2 / 2)) / h / ROOT + 0j]",
                "import tools.sums\nfrom tools.sums import *\nautocorrelation = lambda x, k: lagged(x, k) / tools.sums.lagged(x, 0)",
                "check('chain-summaries')\nquit()");
        JsonNode report = grade(
                folder,
                Map.of(
                        "My work (2).ipynb", work,
                        "solution.py",
                                "def running_mean(values):\n    \"\"\"To do.\"\"\"\n    raise NotImplementedError\n",
                        "old/work.py", "def running_mean(values):\n    return 0\n",
                        "tools/__init__.py", "",
                        "tools/sums.py", """
                                import numpy as np
                                SCALE = 1
                                def lagged(x, k):
                                    h = x - x.mean()
                                    return SCALE * np.array([h[:len(h) - i] @ h[i:] for i in range(k + 1)]) / len(h)
                                if __name__ == "__main__":
                                    SCALE = 2
                                    input()
                                """,
                        "report.qmd",
                                "Text.\n\n```{r}\nx <- 1\n```\n\n```{python}\n#| echo: false\nfrom tools import sums\n"
                                        + "def autocovariance(x, k):\n    return sums.lagged(x, k).reshape(-1, 1)\n```\n"),
                "--only",
                "chain-summaries");
        assertEquals(Map.of(), Run.lost(report), report.toPrettyString());
        assertTrue(report.get("unread").isEmpty());
        assertSays(report.get("notes"), "My work (2).ipynb, cell 8, line 3 does not parse", "old/work.py:1 was not");
    }

    @Test
    void whatFailsCostsOnlyTheFunctionsThatNeedIt() {
        JsonNode report = grade(
                folder,
                Map.of(
                        "work.ipynb",
                        notebook(
                                "import numpy as np\nfrom not_installed_anywhere import acf",
                                "def autocorrelation(x, k):\n    return acf(x, k)",
                                "def running_mean(x):\n    return np.cumsum(x) / / 2",
                                "def autocovariance(x, k):\n    np.ones(k + 1)",
                                "def kernel_density(x, h, at):\n    return x",
                                "def burn_in_and_thin(x, burn_in, every):\n    return x[burn_in::every]",
                                "def chain_period(p):\n    return 1.5",
                                "def simulate_chain(p, start, steps, rng):\n    return np.full(steps + 1, np.nan).astype(int)")),
                "--only",
                "chain-summaries,markov-chains,gibbs");
        assertEquals(
                "passed",
                item(report, "chain-summaries.burn-in-and-thin").get("status").asText());
        assertEquals(
                "not-implemented",
                item(report, "markov-chains.stationary").get("status").asText());
        assertSays(item(report, "gibbs.run"), "not-implemented", "gibbs_chain");
        assertSays(
                item(report, "chain-summaries.autocorrelation"),
                "at autocorrelation(work.ipynb, cell 2, line 2)",
                "cell 1, line 2 was skipped: ModuleNotFoundError");
        assertSays(item(report, "chain-summaries.running-mean"), "cell 3, line 2 does not parse");
        assertSays(item(report, "chain-summaries.autocovariance"), "null-result", "is a return statement missing?");
        assertSays(item(report, "chain-summaries.kernel-density"), "should be one number, but has the shape");
        assertSays(item(report, "markov-chains.period"), "holds 1.5 where a whole number belongs");
        assertSays(item(report, "markov-chains.simulate"), "holds NaN");
        assertSays(report.get("notes"), "not_installed_anywhere, which is not installed");
        assertEquals(1, report.get("flags").size(), report.get("flags")::toString);
        assertSays(report.get("flags"), "Points of chain-summaries may be lost only", "not_installed_anywhere");
    }

    @Test
    void aVirtualEnvironmentsPackagesAreInTheSandbox() throws IOException {
        Ran.process(
                        folder,
                        Map.of(),
                        InstalledPython.path(),
                        "-m",
                        "venv",
                        "--without-pip",
                        "--system-site-packages",
                        "env")
                .exitedWith(0);
        try (Stream<Path> files = Files.walk(folder.resolve("env"))) {
            Path packages = files.filter(file -> file.endsWith("site-packages"))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(packages.resolve("thinning.py"), "def thin(x, a, b):\n    return x[a::b]\n");
        }
        JsonNode report = Run.grade(
                write(folder.resolve("work"), Map.of("a.py", "from thinning import thin as burn_in_and_thin\n")),
                folder.resolve("out"),
                "--only=chain-summaries",
                "--python=" + folder.resolve("env"));
        assertEquals(
                "passed",
                item(report, "chain-summaries.burn-in-and-thin").get("status").asText());
    }
}
