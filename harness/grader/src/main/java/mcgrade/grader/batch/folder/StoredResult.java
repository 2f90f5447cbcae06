package mcgrade.grader.batch.folder;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.sandbox.Isolation;
import org.jspecify.annotations.Nullable;

/**
 * The file outcomes.json: what became of one submission.
 *
 * @param key the digest of the seed, the harness and the sources; empty if there are no outcomes, so that the next run tries again
 * @param exercises the digest of each exercise's code, by its id. Version 1 has none, and its key covers them
 * @param reason why there are no outcomes
 * @param noCode whether the work surely holds no solution, read or unread
 */
public record StoredResult(
        int formatVersion,
        String key,
        @Nullable Map<String, String> exercises,
        Standing standing,
        String reason,
        boolean noCode,
        @Nullable Outcomes outcomes) {
    static final int FORMAT_VERSION = 2;

    public static StoredResult graded(String key, Map<String, String> exercises, Outcomes outcomes) {
        return new StoredResult(FORMAT_VERSION, key, exercises, Standing.GRADED, "", false, outcomes);
    }

    /** The exercises whose outcomes still hold. */
    public List<String> current(String wantedKey, Map<String, String> wanted) {
        Map<String, String> graded = exercises;
        if (!key.equals(wantedKey) || graded == null || outcomes == null) {
            return List.of();
        }
        Set<String> due = new HashSet<>(wanted.keySet());
        due.removeIf(id -> Objects.equals(wanted.get(id), graded.get(id)));
        // Whether a mistake follows from another exercise's is decided by that one's checks and reference.
        boolean changed = due.stream().anyMatch(graded::containsKey);
        Set<String> leaning = outcomes.checks().stream()
                .filter(check -> (changed && check.showsMistake())
                        || check.followsFrom().stream()
                                .anyMatch(cause -> due.stream().anyMatch(id -> cause.startsWith(id + "/"))))
                .map(Outcomes.Outcome::exercise)
                .collect(Collectors.toSet());
        return wanted.keySet().stream()
                .filter(id -> !due.contains(id) && !leaning.contains(id))
                .toList();
    }

    /** What work that could not be graded is scored by: no check has run, and any code in it counts as unread. */
    public Outcomes inPlaceOfOutcomes() {
        List<String> unread = noCode ? List.of() : List.of(reason);
        return new Outcomes(0, "none", List.of(), List.of(), List.of(), List.of(reason), unread, "");
    }

    public boolean ranInSandbox() {
        return outcomes != null && outcomes.isolation().equals(Isolation.BUBBLEWRAP.id());
    }

    public static StoredResult without(Standing standing, String reason) {
        return new StoredResult(FORMAT_VERSION, "", null, standing, reason, false, null);
    }

    public static StoredResult ungradable(String reason, boolean noCode) {
        return new StoredResult(FORMAT_VERSION, "", null, Standing.UNGRADABLE, reason, noCode, null);
    }
}
