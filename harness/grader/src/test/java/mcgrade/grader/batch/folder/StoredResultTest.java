package mcgrade.grader.batch.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.kit.Discrepancy;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Test;

class StoredResultTest {
    private static final Outcome WRONG = new Outcome("b/x", Status.FAILED, new Discrepancy("no"), "x", "", 0);

    /** What is kept of a, which is right, and of b. */
    private static Set<String> kept(Outcome inB, Map<String, String> wanted) {
        Outcomes outcomes = new Outcomes(1, "none", List.of(Outcome.passed("a/x", "x", 0), inB));
        return Set.copyOf(
                StoredResult.graded("key", Map.of("a", "1", "b", "1"), outcomes).current("key", wanted));
    }

    @Test
    void aChangeOfChecksMayGiveOrTakeFollowThroughMarksElsewhere() {
        Map<String, String> changed = Map.of("a", "2", "b", "1");
        assertEquals(Set.of("b"), kept(Outcome.passed("b/x", "x", 0), changed));
        assertEquals(Set.of(), kept(WRONG, changed));
        assertEquals(Set.of(), kept(WRONG.following(List.of("a/x")), changed));
    }

    @Test
    void aNewExerciseReopensOnlyWhatFollowsFromIt() {
        Map<String, String> more = Map.of("a", "1", "b", "1", "c", "1");
        assertEquals(Set.of("a", "b"), kept(WRONG.following(List.of("a/x")), more));
        assertEquals(Set.of("a"), kept(WRONG.following(List.of("c/x")), more));
    }
}
