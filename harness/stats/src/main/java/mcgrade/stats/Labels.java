package mcgrade.stats;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * How evidence numbers coordinates and writes states. It changes no p-value.
 *
 * @param origin the number of the first coordinate
 * @param states writes a whole number or a vector as the tested code has it
 */
public record Labels(int origin, Function<Object, String> states) {
    private static final ThreadLocal<Labels> CURRENT = ThreadLocal.withInitial(() -> new Labels(0, VectorStates::show));

    /**
     * Runs tests on this thread with these labels. Otherwise evidence counts from 0 and writes arrays as Java does.
     *
     * @param <T> the type of the result
     * @param tests the work
     * @return its result
     */
    public <T> T during(Supplier<T> tests) {
        Labels before = CURRENT.get();
        CURRENT.set(this);
        try {
            return tests.get();
        } finally {
            CURRENT.set(before);
        }
    }

    static String coordinate(int fromZero) {
        return "coordinate " + (fromZero + CURRENT.get().origin);
    }

    static String state(Object state) {
        return CURRENT.get().states.apply(state);
    }

    /** Evidence about sums and quantiles of states has them as the test does, and says so if the tested code differs. */
    static Evidence unshifted(Evidence evidence) {
        return state(0).equals("0") ? evidence : evidence.about("with the values counted from 0");
    }
}
