package mcgrade.checks.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mcgrade.kit.Show;

/** How many steps, candidates or draws a call asks for. A later stage of a test makes more calls, never longer ones. */
public final class Lengths {
    /** The most that a call asks for, but for one at the statements' limit. */
    public static final int LONG = 20_000;

    /** What a first stage weighs where it counts all that its longest calls return. */
    public static final int WHOLE_SAMPLE = 200_000;

    /** For a chain that must reject every proposal, however long that goes on. */
    public static final int STUCK = 11_000;

    private Lengths() {}

    /** The statements' limit, which only in Java lies beyond {@link #LONG}. Each sampler is asked for it on any seed. */
    public static int limit() {
        return Show.longestCall();
    }

    /** The results of a stage's long calls. The first stage makes one call at a higher limit in their place. */
    @SuppressWarnings("ReturnValueIgnored")
    public static <R> List<R> upToTheLimit(int scale, int calls, IntFunction<R> call) {
        if (ofLongCalls(scale) == LONG) {
            return Stream.generate(() -> call.apply(LONG))
                    .limit((long) calls * scale)
                    .toList();
        }
        // Slow code earns the time for the longest call by returning from a shorter one.
        call.apply(LONG);
        return List.of(call.apply(limit()));
    }

    /** The calls for each unit of scale, so that the first stage has {@link #WHOLE_SAMPLE} under any language's limit. */
    public static int callsForWholeSample(int scale, int laterCalls) {
        return scale == 1 ? WHOLE_SAMPLE / limit() : laterCalls;
    }

    public static int ofLongCalls(int scale) {
        return scale == 1 ? limit() : LONG;
    }

    /** The last steps of a path, which are a chain too. A cap on the steps shows there, and the rest is costly to test. */
    public static double[] end(double[] path, int steps) {
        return Arrays.copyOfRange(path, Math.max(0, path.length - 1 - steps), path.length);
    }

    public static int[] end(int[] path, int steps) {
        return Arrays.copyOfRange(path, Math.max(0, path.length - 1 - steps), path.length);
    }
}
