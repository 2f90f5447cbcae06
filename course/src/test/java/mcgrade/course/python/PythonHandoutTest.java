package mcgrade.course.python;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import mcgrade.grader.cli.LanguageOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PythonHandoutTest {
    @TempDir
    Path folder;

    @Test
    void theStatementsAreInPythonsTerms() {
        String stubs = new LanguageOption()
                .convert("python")
                .stubs(Run.COURSE, Run.COURSE.catalogue().exercises())
                .get(0)
                .text();
        assertTrue(stubs.contains("def window_counts(chain, from_, to):\n    \"\"\"Counts the values"));
        assertTrue(stubs.contains("`exp(f.logpdf(x))`") && stubs.contains("`p[x, y]`") && stubs.contains("`np.inf`"));
        assertEquals(
                List.of(),
                Pattern.compile("\\b[a-z]+[A-Z]\\w*|\\{@\\w+|</?(p|li|pre)>|JDK|log_density|\\.length|JointPmf\\.\\w")
                        .matcher(stubs)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void pytestAndCheckRunThePublicChecksWithoutACompiler() throws IOException {
        String python = InstalledPython.path();
        Ran.mcgrade(
                        "handout",
                        "--language",
                        "python",
                        "--only",
                        "chain-summaries,importance-resampling",
                        "--out",
                        folder)
                .exitedWith(0);
        Files.writeString(
                folder.resolve("solution.py"),
                InstalledPython.sampleWith("burn_in::every", "burn_in + 1::every"),
                StandardOpenOption.APPEND);
        Map<String, String> runtime = Map.of("JDK_JAVA_OPTIONS", "--limit-modules=java.se,jdk.unsupported");
        Ran.process(folder, runtime, python, "-m", "pytest", "-k", "resampling or thin")
                .exitedWith(1)
                .printed("burn_in_and_thin(values = np.array([", "1 failed", "passed");

        InstalledPython.write(folder, Map.of("tools/ratio.py", "def of(a, b):\n    return a / b\n"));
        // A notebook's kernel keeps the cells that it has run, as they were typed.
        String session = """
                import sys, types, mcgrade
                import tools.ratio
                cells = ["", "import tools.ratio", "%%time\\ndef running_mean(x):\\n    return tools.ratio.of(1, 0)"]
                shell = types.SimpleNamespace(history_manager=types.SimpleNamespace(input_hist_raw=cells))
                sys.modules["IPython"] = types.SimpleNamespace(get_ipython=lambda: shell)
                mcgrade.check("chain-summaries")
                print(mcgrade.Normal(0, 1).logpdf([0]))
                """;
        Ran.process(folder, runtime, python, "-c", session)
                .exitedWith(0)
                .printed("session.ipynb, cell 2, line 3", "of(tools/ratio.py:2)", "[-0.91893853]");
        Ran.process(
                        folder,
                        Map.of(),
                        python,
                        "-c",
                        "import os; os.environ.clear(); os.environ['PATH'] = '.'\n" + session)
                .printed("The checks run on Java, which was not found");
    }
}
