package mcgrade.runner;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much a call asks for, in steps, judged by its arguments alone: its whole numbers and the lengths of its arrays,
 * inside records too. A whole number that counts nothing, such as a start, only makes the estimate generous.
 */
public final class Work {
    /** This many steps earn a request its basic limit once more: a millisecond a step, at the usual 6 seconds. */
    public static final int STEPS_A_BASIC_LIMIT = 6000;

    public static final int MOST_STEPS_A_CALL = 200_000;

    /** Right code may set up a table in each call. */
    private static final int STEPS_A_CALL = 2;

    private static final int MOST_STEPS_A_REQUEST = 5000;
    private static final int MOST_CALLS_A_REQUEST = 64;

    private long steps;
    private boolean tallied;

    private Work(Object[] arguments) {
        for (Object argument : arguments) {
            add(argument);
        }
        steps = STEPS_A_CALL + Math.min(steps, MOST_STEPS_A_CALL);
    }

    static long steps(List<Object[]> calls) {
        long steps = 0;
        for (Object[] arguments : calls) {
            steps += new Work(arguments).steps;
        }
        return steps;
    }

    /**
     * Cuts a run of calls into requests of a bounded size, so that a longer run makes more of them and not bigger ones.
     * A long call goes alone, unless it holds a {@link Tally}, which counts within one request.
     */
    public static List<List<Object[]>> split(List<Object[]> calls) {
        List<List<Object[]>> requests = new ArrayList<>();
        int first = 0;
        long steps = 0;
        for (int next = 0; next < calls.size(); next++) {
            Work call = new Work(calls.get(next));
            steps += call.steps;
            boolean tooLong = next > first && steps > MOST_STEPS_A_REQUEST && !call.tallied;
            if (tooLong || next - first == MOST_CALLS_A_REQUEST) {
                requests.add(calls.subList(first, next));
                first = next;
                steps = call.steps;
            }
        }
        requests.add(calls.subList(first, calls.size()));
        return requests;
    }

    private void add(@Nullable Object value) {
        if (value instanceof Integer count) {
            steps += Math.max(0, count);
        } else if (value instanceof Tally) {
            tallied = true;
        } else if (value instanceof Record) {
            Shape shape = Shape.of(value.getClass());
            for (int i = 0; i < shape.types.length; i++) {
                if (shape.types[i] != double.class) {
                    add(shape.field(value, i));
                }
            }
        } else if (value != null && value.getClass().isArray()) {
            steps += Array.getLength(value);
        }
    }
}
