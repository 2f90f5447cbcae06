package mcgrade.course.own;

import static mcgrade.course.own.TinyCourse.API;
import static mcgrade.course.own.TinyCourse.CHECKS;
import static mcgrade.course.own.TinyCourse.HIDDEN;
import static mcgrade.course.own.TinyCourse.REFERENCE;
import static mcgrade.course.own.TinyCourse.RUBRIC;
import static mcgrade.course.own.TinyCourse.SAMPLE;
import static mcgrade.course.own.TinyCourse.SETTINGS;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import mcgrade.course.cli.Ran;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each error in a course names its author's file and line. */
class AuthorErrorsTest {
    private static final String CALL = "student.half(4)";

    private TinyCourse course;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        course = TinyCourse.in(folder);
    }

    static Stream<Arguments> edits() {
        return Stream.of(
                arguments(REFERENCE, "n / 2.0", "m / 2.0", 2, 3, "cannot find symbol"),
                arguments(SETTINGS, "title:", "titel:", 2, 2, "titel"),
                arguments(SETTINGS, "builtIn: []", "builtIn: [gibs]", 2, 5, "no built-in exercise 'gibs'"),
                arguments(SETTINGS, "builtIn: []", "folders: {tests: gone}", 2, 5, "there is no folder"),
                arguments(SETTINGS, "builtIn: []", "functions: {halving.halve: h}", 2, 5, "names no method"),
                arguments(RUBRIC, "title: Halving", "title: a: b", 2, 11, "mapping"),
                arguments(RUBRIC, "halfOfFour,", "halfOfFive,", 2, 13, "halfOfFive"),
                arguments(CHECKS, CALL, "new reference.ReferenceHalving().half(4)", 2, 6, "students get this file"),
                arguments(CHECKS, CALL, "reference().half(4)", 3, 6, "only a hidden check"),
                arguments(HIDDEN, "of(7, 9)", "of(Integer.parseInt(\"x\"))", 3, 5, "NumberFormatException"),
                arguments(SAMPLE, "loses:", "looses:", 2, 2, "'looses' is none of"),
                arguments(SAMPLE, "loses: half", "loses: halve", 2, 2, "no item 'halve'"),
                arguments(SAMPLE, "loses: half", "loses: half\n// diagnosis: floor", 2, 3, "no hint 'floor'"),
                arguments(SAMPLE, "// loses: half\n", "", 2, 1, "is missing"),
                arguments(SAMPLE, "// Divides whole numbers.\n", "", 2, 1, "what the mistake is"));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void oneWrongEdit(String file, String from, String to, int exitCode, int line, String reason) throws IOException {
        course.edit(file, from, to);
        verify().exitedWith(exitCode).printed(course.folder().resolve(file) + ":" + line, reason);
    }

    @Test
    void aTypeThatCannotCross() throws IOException {
        course.edit(API, "double half(int n)", "double half(long n)");
        course.edit(REFERENCE, "int n", "long n");
        course.edit(SAMPLE, "int n", "long n");
        verify().exitedWith(2).printed("Halving.java:3: half cannot use long");
    }

    @Test
    void aProbeOutsideItsPackage() throws IOException {
        passToHalf("new Level()");
        course.edit(
                CHECKS,
                "    @org",
                "    record Level() implements mcgrade.api.Density {"
                        + " public double logDensity(double x) { return 0; } }\n    @org");
        verify().exitedWith(2).printed("HalvingChecks.java:4", "mcgrade.probes");
    }

    @Test
    void aProbeFromTheReferenceCostsNoStudent() throws IOException {
        passToHalf("new mcgrade.probes.Cauchy()");
        course.edit(REFERENCE, "    public double", """
                public static mcgrade.api.Density level() { return new Level(); }
                record Level() implements mcgrade.api.Density { public double logDensity(double x) { return 0; } }
                public double""");
        course.edit(HIDDEN, "new mcgrade.probes.Cauchy()", "reference.ReferenceHalving.level()");
        course.run(
                        "grade",
                        course.folder().resolve(SAMPLE),
                        "--only",
                        "halving",
                        "--out",
                        course.folder().resolve("out"))
                .exitedWith(3)
                .printed("HalvingHiddenChecks.java:5", "move reference.ReferenceHalving$Level there");
    }

    @Test
    void aLambdaInPlaceOfAProbe() throws IOException {
        passToHalf("x -> 0");
        verify().exitedWith(3).printed("HalvingChecks.java:6", "only records");
    }

    @Test
    void aFolderThatIsNoCourse() {
        new TinyCourse(course.folder().resolve("tests"))
                .run("verify")
                .exitedWith(2)
                .printed("has no course.yaml");
    }

    private void passToHalf(String density) throws IOException {
        for (String file : new String[] {API, REFERENCE, SAMPLE}) {
            course.edit(file, "int n", "int n, mcgrade.api.Density f");
        }
        course.edit(HIDDEN, "s.half(n)", "s.half(n, new mcgrade.probes.Cauchy())");
        course.edit(CHECKS, CALL, "student.half(4, " + density + ")");
    }

    private Ran verify() {
        return course.run("verify", "--only", "halving", "--seed", 1);
    }
}
