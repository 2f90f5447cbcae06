package mcgrade.grader.language;

import java.util.List;
import java.util.Optional;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.kit.Exercise;
import mcgrade.kit.Failure;
import mcgrade.kit.ReadyMade;
import mcgrade.runner.Corrector;
import mcgrade.runner.GradedMethod;

/** A submission that is ready to run. */
public interface Program {
    /** Why there is no code to call for the exercise, if there is none. */
    Optional<Failure> obstacle(Exercise exercise);

    /** Remarks on what was repaired or left out. */
    List<String> notes();

    /** Those of the {@link #notes} that may explain why right work for this method fails here. */
    default List<String> doubts(Exercise exercise, String method) {
        return List.of();
    }

    /** The call, and its place, by which a method may use a library's sampler that the rule names. */
    Optional<String> readyMadeSampler(Exercise exercise, ReadyMade rule);

    /** What keeps its code apart from the grader; reports record it. */
    String isolation();

    RunningSubmission start();

    /** Whether it runs so slowly, and on one core alone, that a second runner saves more time than it costs. */
    default boolean isInterpreted() {
        return false;
    }

    /**
     * Whether running one method may lead to a call of another, directly or through helpers. A needless yes costs only
     * time. A language that never says yes has no follow-through marks, and needs no {@link #startCorrected}.
     */
    default boolean mayCall(GradedMethod caller, GradedMethod callee) {
        return false;
    }

    /** Starts it so that the corrector answers all of its own calls of the corrector's methods. */
    default RunningSubmission startCorrected(Corrector corrector) {
        return start();
    }

    /** For the course's own solutions in long studies: the fastest way to run, even if it has no limits. */
    default RunningSubmission startTrusted() {
        return start();
    }
}
