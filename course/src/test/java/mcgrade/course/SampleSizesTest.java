package mcgrade.course;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mcgrade.grader.checks.Check;
import mcgrade.grader.grading.CheckRunner;
import mcgrade.grader.python.Python;
import mcgrade.grader.script.ScriptLanguage;
import mcgrade.kit.Channel;
import mcgrade.kit.Session;
import mcgrade.kit.Show;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleSizesTest {
    /** Java's one call of 200,000 candidates is ten of 20,000 in a script. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "accept-reject/normalUsesTheBestBound",
                "accept-reject/gammaTakesAnyCandidate",
                "metropolis-hastings/comparisonHasBothLaws"
            })
    void shorterCallsMakeNoSmallerSample(String id) {
        Check check = Run.COURSE.catalogue().check(id).orElseThrow();
        Channel reference = Run.COURSE.rightAnswers(check.exercise());
        List<Long> longCalls = new ArrayList<>();
        Session session = new Session(1, request -> {
            if (request.calls() == 1 && request.steps() >= 20_000) {
                // A call's work is a little more than its candidates.
                longCalls.add(request.steps() / 1000 * 1000);
            }
            return reference.exchange(request);
        });
        Show.in(
                new ScriptLanguage(new Python()).notation(Run.COURSE),
                () -> new CheckRunner(Run.COURSE).run(List.of(check), session));
        assertEquals(
                Collections.nCopies(10, 20_000L), longCalls.stream().limit(10).toList());
    }
}
