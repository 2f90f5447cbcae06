package mcgrade.course.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import mcgrade.course.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** The examples of docs/author/stats.md do what the page says. */
class StatsExampleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "MetropolisTest, keepsItsTarget, 2 * Math.log(x), 3 * Math.log(x), the share of values below",
        "GibbsTest, followsItsKernel, FIRST = 0, FIRST = 1, as right code gives"
    })
    void passesUntilTheMistakeIsMade(String name, String method, String right, String wrong, String evidence)
            throws Exception {
        assertEquals(Optional.empty(), failure(example(name), name, method));
        String message =
                failure(example(name).replace(right, wrong), name, method).orElseThrow();
        assertTrue(message.contains(evidence), message);
    }

    private static String example(String name) throws IOException {
        String page = Files.readString(Run.CHECKOUT.resolve("docs/author/stats.md"));
        return Stream.of(page.split("```(java)?"))
                .filter(part -> part.contains("class " + name))
                .findFirst()
                .orElseThrow();
    }

    private Optional<String> failure(String source, String name, String method) throws Exception {
        try (URLClassLoader loader = Compilation.of(source, folder)) {
            Class<?> test = loader.loadClass(name);
            ReflectionSupport.invokeMethod(test.getDeclaredMethod(method), ReflectionSupport.newInstance(test));
            return Optional.empty();
        } catch (AssertionError e) {
            return Optional.of(e.getMessage());
        }
    }
}
