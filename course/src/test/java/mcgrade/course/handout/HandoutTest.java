package mcgrade.course.handout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.course.cli.Ran;
import mcgrade.grader.io.FileSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandoutTest {
    @TempDir
    Path folder;

    @Test
    void holdsNoSecret() throws IOException {
        Ran.mcgrade("handout", "--out", folder).exitedWith(0);
        assertEquals(List.of(), Secrets.foundIn(folder));
    }

    @Test
    void theZipHoldsTheProject() throws IOException {
        Ran.mcgrade("handout", "--out", folder).exitedWith(0);
        Map<String, byte[]> files = Secrets.contents(folder);
        List<String> loose =
                files.keySet().stream().filter(name -> !name.contains(".zip!")).toList();
        assertEquals(2 * loose.size(), files.size());
        loose.forEach(name -> assertArrayEquals(files.get(name), files.get("/handout.zip!/handout" + name), name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"homework8", "gibbs discrete-metropolis", "gibbs,discrete-metropolis"})
    void aSelectionGetsItsOwnStubsChecksAndTasks(String only) throws IOException {
        Ran.mcgrade(Stream.concat(Stream.of("handout", "--out", folder, "--only"), Stream.of(only.split(" ")))
                        .toArray())
                .exitedWith(0);
        assertEquals(List.of("MyDiscreteMetropolis.java", "MyGibbs.java"), names("src/main/java/student"));
        assertEquals(
                List.of("DiscreteMetropolisChecks.java", "GibbsChecks.java"),
                names("src/test/java/mcgrade/checks").stream()
                        .filter(name -> name.endsWith("Checks.java"))
                        .toList());
        assertFalse(names("src/main/java/mcgrade/api").contains("AcceptReject.java"));
        String tasks = Files.readString(folder.resolve("TASKS.md"));
        assertTrue(tasks.contains("strictly positive probability mass function"), tasks);
        assertFalse(tasks.contains("Peskun"), tasks);
        assertTrue(Files.readString(folder.resolve("README.md")).contains("more points for the tasks in [TASKS.md]"));
    }

    @Test
    void neverReplacesWork() throws IOException {
        Ran.mcgrade("handout", "--out", folder).exitedWith(0);
        Ran.mcgrade("handout", "--out", folder).exitedWith(0);
        Files.writeString(folder.resolve(Attempt.FILE), "work");
        Ran.mcgrade("handout", "--out", folder).exitedWith(2).printed("MyChainSummaries.java exists");
        assertEquals("work", Files.readString(folder.resolve(Attempt.FILE)));
    }

    @Test
    void anUnknownExerciseIsRefused() throws IOException {
        Ran.mcgrade("handout", "--out", folder, "--only", "gibbs", "gibs")
                .exitedWith(2)
                .printed("'gibs'");
        Ran.mcgrade("handout", "--out", folder, "gibbs").exitedWith(2).printed("--only");
        assertEquals(List.of(), names(""));
    }

    @Test
    void handingInTheWholeProjectChangesNoMark() throws IOException {
        Path project = folder.resolve("project");
        Ran.mcgrade("handout", "--out", project).exitedWith(0);
        Attempt.PARTLY_RIGHT.writeInto(project);
        FileSet all = new FileSet();
        Secrets.contents(project).forEach((name, bytes) -> all.add(name.substring(1), bytes));
        Path zip = Files.write(folder.resolve("handin.zip"), all.zip());
        for (Path submission : List.of(project, zip)) {
            Ran graded = Ran.mcgrade("grade", submission, "--only", Attempt.EXERCISE, "--out", folder.resolve("out"));
            assertFalse(graded.printed("Score: 4.5/7").output().contains("Note:"), graded.output());
        }
    }

    @Test
    void usesTheGradersVersions() throws IOException {
        Ran.mcgrade("handout", "--out", folder).exitedWith(0);
        String classPath = System.getProperty("java.class.path");
        List<MatchResult> dependencies = Pattern.compile(
                        "</groupId>\\s*<artifactId>(.*)</artifactId>\\s*<version>(.*)<")
                .matcher(Files.readString(folder.resolve("pom.xml")).split("</?dependencies>")[1])
                .results()
                .toList();
        assertFalse(dependencies.isEmpty());
        for (MatchResult dependency : dependencies) {
            String jar = dependency.group(1) + "-" + dependency.group(2) + ".jar";
            assertTrue(jar.startsWith("mcgrade-kit") || classPath.contains(jar), jar);
        }
    }

    private List<String> names(String path) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(path))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }
}
