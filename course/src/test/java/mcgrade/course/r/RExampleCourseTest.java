package mcgrade.course.r;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RExampleCourseTest {
    @Test
    void anInstructorsCourseNeedsNoMoreCode(@TempDir Path out) {
        Ran.require("Rscript");
        Path course = Run.CHECKOUT.resolve("examples/mcmc");
        Path work = course.resolve("tests/samples/languages/r/solution.R");
        assertEquals(Map.of(), Run.lost(Run.grade(work, out, "--course", course, "--seed", 1)));
    }
}
