package mcgrade.stats;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads states that are arrays of double, int or boolean, or arrays of such arrays. */
final class VectorStates {
    private static final int MOST_SHOWN = 120;

    private VectorStates() {}

    /** The numbers of a state, row by row, with 1 for true and 0 for false. */
    static double[] coordinates(Object state) {
        if (state instanceof double[] numbers) {
            return numbers.clone();
        } else if (state instanceof int[] numbers) {
            double[] coordinates = new double[numbers.length];
            Arrays.setAll(coordinates, i -> numbers[i]);
            return coordinates;
        } else if (state instanceof boolean[] flags) {
            double[] coordinates = new double[flags.length];
            Arrays.setAll(coordinates, i -> flags[i] ? 1 : 0);
            return coordinates;
        } else if (state instanceof Object[] rows) {
            return Arrays.stream(rows)
                    .map(VectorStates::coordinates)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
        throw unreadable(state);
    }

    /** A deep copy, for code that may update a state in place. */
    @SuppressWarnings("unchecked") // A clone has the type of its original.
    static <T> T copy(T state) {
        if (state instanceof double[] numbers) {
            return (T) numbers.clone();
        } else if (state instanceof int[] numbers) {
            return (T) numbers.clone();
        } else if (state instanceof boolean[] flags) {
            return (T) flags.clone();
        } else if (state instanceof Object[] rows) {
            Object[] copy = rows.clone();
            Arrays.setAll(copy, i -> copy(rows[i]));
            return (T) copy;
        }
        throw unreadable(state);
    }

    /** Whether a state, which may be or hold null, has the lengths of the model at every depth. */
    static boolean hasShapeOf(Object model, @Nullable Object state) {
        if (state == null || Array.getLength(state) != Array.getLength(model)) {
            return false;
        }
        return !(model instanceof Object[] rows)
                || IntStream.range(0, rows.length).allMatch(i -> hasShapeOf(rows[i], Array.get(state, i)));
    }

    static String show(@Nullable Object state) {
        String wrapped = Arrays.deepToString(new @Nullable Object[] {state});
        String text = wrapped.substring(1, wrapped.length() - 1);
        return text.length() <= MOST_SHOWN ? text : text.substring(0, MOST_SHOWN) + "...";
    }

    /** Evidence with p = 0 if a state is not shaped like the model, not finite, or of density 0. */
    static <T> Optional<Evidence> impossible(List<T> states, T model, ToDoubleFunction<T> logDensity) {
        Preconditions.requirePositive("the number of coordinates of a state", coordinates(model).length);
        for (T state : states) {
            if (!hasShapeOf(model, state)) {
                return refused("as many coordinates as in " + Labels.state(model), state);
            } else if (!isFinite(coordinates(state))) {
                return refused("finite numbers", state);
            } else if (!(logDensity.applyAsDouble(state) > Double.NEGATIVE_INFINITY)) {
                return refused("only points of the target's support", state);
            }
        }
        return Optional.empty();
    }

    /** Returns a state that trusted code made, once it is seen to be finite and shaped like the model. */
    static <T> T requireLike(T model, T state, String maker) {
        if (!hasShapeOf(model, state) || !isFinite(coordinates(state))) {
            throw new IllegalArgumentException(
                    maker + " must return finite states shaped like " + show(model) + ", but gave " + show(state));
        }
        return state;
    }

    private static boolean isFinite(double[] coordinates) {
        for (double x : coordinates) {
            if (!Double.isFinite(x)) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Evidence> refused(String expected, @Nullable Object state) {
        return Optional.of(new Evidence("the states", expected, state == null ? "null" : Labels.state(state), 0));
    }

    private static IllegalArgumentException unreadable(Object state) {
        return new IllegalArgumentException(
                "a state must be an array of double, int or boolean, or an array of those, but is " + state);
    }
}
