package mcgrade.course.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/author/README.md as a new author would. */
class GuideTest {
    private static final Pattern FILE = Pattern.compile("(?s)`([\\w/-]+\\.java)`\\s+```java\\s+(.*?)```");
    private static final Pattern SECTION = Pattern.compile("(?s)```yaml\\R(  - id: .*?)```");

    @Test
    void itsExerciseVerifies(@TempDir Path folder) throws IOException {
        String guide = Files.readString(Run.CHECKOUT.resolve("docs/author/README.md"));
        Ran.mcgrade("init", folder).exitedWith(0);
        TinyCourse course = new TinyCourse(folder);
        FILE.matcher(guide).results().forEach(file -> course.write(file.group(1), file.group(2)));
        String section =
                SECTION.matcher(guide).results().findFirst().orElseThrow().group(1);
        course.write(TinyCourse.RUBRIC, course.text(TinyCourse.RUBRIC) + section);
        course.run("verify", "--only", "random-walk", "--seed", 1).exitedWith(0).printed("5/5", "1 of 1 caught");
    }
}
