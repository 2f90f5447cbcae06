package mcgrade.grader.run;

import java.util.HashMap;
import java.util.Map;
import mcgrade.grader.io.BadInputException;
import mcgrade.kit.Failure;
import mcgrade.runner.Status;
import mcgrade.runner.Work;
import org.jspecify.annotations.Nullable;

/**
 * The time that one exercise's methods may still take, in nanoseconds on the standard machine. Time grows with the
 * {@link Work} asked, but beyond twice the basic limit a method must earn it by returning, which an endless loop cannot.
 */
public final class Allowances {
    /** The system property that sets the basic limit, in seconds. */
    public static final String TIME_LIMIT_PROPERTY = "mcgrade.timeLimit";

    private static final int METHOD_TOTAL = 8;
    private static final int EXERCISE_TOTAL = 15;

    /** A method is trusted with a request of up to this many times the steps of its largest so far. */
    private static final double MOST_GROWTH = 10;

    private final long full;
    private final Map<String, History> byMethod = new HashMap<>();
    private int runawayMethods;
    private long spent;

    private static final class History {
        boolean returned;
        long slowest;
        long mostSteps = 1;
        long spent;
        int runaways;

        @Nullable
        Failure verdict;
    }

    /** {@code full} is the basic limit: that of a request for no steps, while nothing has gone wrong. */
    Allowances(long full) {
        this.full = full;
    }

    public static long configuredLimit() {
        String seconds = System.getProperty(TIME_LIMIT_PROPERTY, "6");
        if (!seconds.matches("\\d{1,4}(\\.\\d+)?") || Double.parseDouble(seconds) == 0) {
            throw new BadInputException(
                    TIME_LIMIT_PROPERTY + " is '" + seconds + "'; it must be a positive number of seconds");
        }
        return (long) (Double.parseDouble(seconds) * 1e9);
    }

    /**
     * The limit of the method's next request.
     *
     * @throws Failure if it is not to be called again
     */
    long next(String method, long steps) {
        History history = history(method);
        if (history.verdict != null) {
            throw history.verdict;
        } else if (history.spent > METHOD_TOTAL * full) {
            throw new Failure(Status.TIMEOUT, "no time left: its calls are far too slow");
        } else if (spent > EXERCISE_TOTAL * full) {
            throw new Failure(Status.TIMEOUT, "no time left: this exercise's code is far too slow");
        }
        return Math.min(full + forSteps(steps), Math.max(onTrust(history), earned(history, steps)));
    }

    private long forSteps(long steps) {
        return full / Work.STEPS_A_BASIC_LIMIT * steps;
    }

    /** What a method gets whether or not it has ever returned. */
    private long onTrust(History history) {
        long allowance = runawayMethods == 0 ? 2 * full : runawayMethods == 1 ? full : full / 4;
        return history.runaways == 0 ? allowance : allowance / 2;
    }

    /** Three times what its past predicts, if time goes as the square of the steps, as when an array grows by copying. */
    private long earned(History history, long steps) {
        double growth = runawayMethods < 2 ? Math.min(MOST_GROWTH, (double) steps / history.mostSteps) : 1;
        return (long) (3 * history.slowest * Math.max(1, growth * growth));
    }

    /**
     * A request ended by itself; {@code returned} says whether with results. Time that its steps did not need is not
     * saved up, so a later stage that chance calls neither adds to the totals nor takes from them.
     */
    void ended(String method, long steps, long nanos, boolean returned) {
        History history = history(method);
        history.returned |= returned;
        history.slowest = Math.max(history.slowest, nanos);
        history.mostSteps = Math.max(history.mostSteps, steps);
        long charged = Math.max(0, nanos - forSteps(steps));
        history.spent += charged;
        spent += charged;
    }

    /** A request ran until time, memory or output gave out. A method that has ever returned gets a second chance. */
    void ranAway(String method, Failure failure) {
        History history = history(method);
        if (history.runaways++ == 0) {
            runawayMethods++;
        }
        if (!history.returned || history.runaways > 1) {
            history.verdict = new Failure(
                    failure.status(), "not called again, after an earlier call gave: " + failure.getMessage());
        }
    }

    private History history(String method) {
        return byMethod.computeIfAbsent(method, name -> new History());
    }
}
