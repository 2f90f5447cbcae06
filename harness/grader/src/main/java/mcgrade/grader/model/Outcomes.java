package mcgrade.grader.model;

import com.fasterxml.jackson.annotation.JsonAlias;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mcgrade.grader.io.Printable;
import mcgrade.kit.Discrepancy;
import mcgrade.kit.Failure;
import mcgrade.kit.Figure;
import mcgrade.runner.Status;
import org.jspecify.annotations.Nullable;

/**
 * What happened when a submission ran. There are no points here, so a change of weights needs no rerun.
 *
 * @param isolation what kept the student's code apart from the grader
 * @param flags what an instructor should look at; they cost nothing
 * @param unread those of the notes that name a file which may hold a solution and was not read
 * @param output the start of what the student's code printed
 * @param glossary the terms of the student's language. These outcomes are in them, and a rubric's texts are put into them
 * @param preview what the student may be shown; only a batch has one
 */
public record Outcomes(
        long seed,
        String isolation,
        List<Outcome> checks,
        List<Flag> flags,
        List<Figure> figures,
        List<String> notes,
        List<String> unread,
        String output,
        Glossary glossary,
        @Nullable Preview preview) {
    public Outcomes {
        // Stored outcomes may lack these.
        glossary = Objects.requireNonNullElse(glossary, Glossary.NONE);
        unread = Objects.requireNonNullElse(unread, List.of());
    }

    public Outcomes(
            long seed,
            String isolation,
            List<Outcome> checks,
            List<Flag> flags,
            List<Figure> figures,
            List<String> notes,
            List<String> unread,
            String output) {
        this(seed, isolation, checks, flags, figures, notes, unread, output, Glossary.NONE, null);
    }

    /** Of checks alone. */
    public Outcomes(long seed, String isolation, List<Outcome> checks) {
        this(seed, isolation, checks, List.of(), List.of(), List.of(), List.of(), "");
    }

    /**
     * How one check ended.
     *
     * @param check its id, such as {@code exercise/name}
     * @param failure blank if it passed. Version 1 of a batch folder has a laid-out message in its place
     * @param method the student's method that it called last, or empty
     * @param diagnosis the id of the known mistake that this method behaves like, or empty
     * @param finding what was measured of this method, or empty; {@code figures} show it
     * @param followsFrom the failed checks of other methods, if this one passes once those methods are corrected
     */
    public record Outcome(
            String check,
            Status status,
            @JsonAlias("message") Discrepancy failure,
            String method,
            String diagnosis,
            long millis,
            String finding,
            List<Figure> figures,
            List<String> followsFrom) {
        public Outcome {
            failure = failure.map(Printable::of);
            // Stored outcomes may lack these.
            finding = Printable.of(Objects.requireNonNullElse(finding, ""));
            figures = Objects.requireNonNullElse(figures, List.of());
            followsFrom = Objects.requireNonNullElse(followsFrom, List.of());
        }

        public Outcome(String check, Status status, Discrepancy failure, String method, String diagnosis, long millis) {
            this(check, status, failure, method, diagnosis, millis, "", List.of(), List.of());
        }

        public static Outcome passed(String check, String method, long millis) {
            return new Outcome(check, Status.PASSED, new Discrepancy(""), method, "", millis);
        }

        public static Outcome failed(String check, Failure failure, String method, long millis) {
            return new Outcome(check, failure.status(), failure.discrepancy(), method, "", millis);
        }

        public Outcome withDiagnosis(String mistake) {
            return new Outcome(check, status, failure, method, mistake, millis, finding, figures, followsFrom);
        }

        public Outcome withFinding(String text, List<Figure> shown) {
            return new Outcome(check, status, failure, method, diagnosis, millis, text, shown, followsFrom);
        }

        public Outcome following(List<String> causes) {
            return new Outcome(check, status, failure, method, diagnosis, millis, finding, figures, causes);
        }

        /** Whether the method gave a wrong answer or threw, so that more calls are safe and may show why. */
        public boolean showsMistake() {
            return status.isWrongAnswer() || status == Status.EXCEPTION;
        }

        public String exercise() {
            return check.substring(0, check.indexOf('/'));
        }
    }

    public record Flag(String exercise, String message) {}

    /**
     * A run that met nothing secret.
     *
     * @param replay the handout's command that repeats it: a format for a seed and an exercise's id
     */
    public record Preview(Outcomes outcomes, String replay) {
        public static final Preview NONE = new Preview(new Outcomes(0, "none", List.of()), "");

        private Preview and(@Nullable Preview other) {
            return other == null ? this : new Preview(outcomes.and(other.outcomes), replay);
        }
    }

    public Outcomes with(Preview shown) {
        return new Outcomes(seed, isolation, checks, flags, figures, notes, unread, output, glossary, shown);
    }

    /** The part that belongs to these exercises. */
    public Outcomes of(Collection<String> exercises) {
        return new Outcomes(
                seed,
                isolation,
                checks.stream()
                        .filter(check -> exercises.contains(check.exercise()))
                        .toList(),
                flags.stream()
                        .filter(flag -> exercises.contains(flag.exercise()))
                        .toList(),
                figures.stream()
                        .filter(figure -> exercises.contains(figure.exercise()))
                        .toList(),
                notes,
                unread,
                output,
                glossary,
                preview == null ? null : new Preview(preview.outcomes.of(exercises), preview.replay));
    }

    /** These, and those of a run of the same submission in other exercises. */
    public Outcomes and(Outcomes other) {
        return new Outcomes(
                seed,
                isolation.equals(other.isolation) ? isolation : isolation + " and " + other.isolation,
                joined(checks, other.checks),
                joined(flags, other.flags),
                joined(figures, other.figures),
                joined(notes, other.notes).stream().distinct().toList(),
                unread,
                output.isEmpty() ? other.output : output,
                glossary.equals(Glossary.NONE) ? other.glossary : glossary,
                preview == null ? other.preview : preview.and(other.preview));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
