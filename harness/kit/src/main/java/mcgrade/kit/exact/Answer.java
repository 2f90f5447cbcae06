package mcgrade.kit.exact;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mcgrade.kit.Tolerance;
import org.jspecify.annotations.Nullable;

/** What a student returned to a question, or one field of that, beside the right value. */
final class Answer {
    final Question question;
    final Numbers yours;
    final Numbers right;
    final Tolerance tolerance;
    final boolean wrong;
    private final @Nullable RecordComponent field;

    Answer(Question question, Object result, @Nullable RecordComponent field) {
        this.question = question;
        this.field = field;
        tolerance = question.specimen.tolerance;
        yours = part(result);
        Optional<Numbers> matched = question.accepted.stream()
                .map(this::part)
                .filter(accepted -> yours.matches(accepted, tolerance))
                .findFirst();
        wrong = matched.isEmpty();
        right = matched.orElseGet(() -> part(question.accepted.get(0)));
    }

    Numbers part(Object result) {
        return new Numbers(field == null ? question.call.asReturned(result) : Invocation.field(result, field));
    }

    /** What to call it in a sentence. */
    String subject() {
        return field == null ? "your answer" : "your value of " + field.getName();
    }

    boolean hasRightShape() {
        return yours.shape().equals(right.shape());
    }

    /** The positions of the wrong entries, for an answer of the right shape. */
    IntStream errors() {
        return IntStream.range(0, right.flat.length).filter(i -> !tolerance.accepts(yours.flat[i], right.flat[i]));
    }

    /** Whether so many different wrong answers, from both rounds, bear a claim out. One is all that a constant has. */
    static boolean confirm(List<Answer> answers, int least) {
        List<Answer> wrong = answers.stream().filter(answer -> answer.wrong).toList();
        if (!wrong.isEmpty() && wrong.get(0).question.call.method.getParameterCount() == 0) {
            return true;
        }
        return wrong.size() >= least
                && wrong.stream()
                                .map(answer -> answer.question.fresh)
                                .distinct()
                                .count()
                        == 2;
    }
}
