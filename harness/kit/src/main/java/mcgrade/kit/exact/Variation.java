package mcgrade.kit.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mcgrade.kit.Show;
import mcgrade.kit.exact.Invocation.Argument;

/**
 * A call with an argument misread in one of the usual ways.
 *
 * @param argument its name, or empty if two are swapped
 */
record Variation(String argument, String change, Supplier<Invocation> call) {
    String words() {
        return "the right answer " + change;
    }

    static List<Variation> of(Invocation call, Set<String> positions) {
        List<Variation> all = new ArrayList<>();
        List<Argument> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            Argument first = arguments.get(i);
            misreadings(first.value(), positions.contains(first.id()))
                    .forEach((words, value) -> all.add(new Variation(
                            first.name(),
                            words.replace("#", first.name()),
                            () -> first.replaced().apply(value))));
            for (int j = i + 1; j < arguments.size(); j++) {
                Argument second = arguments.get(j);
                int at = j;
                if (first.value().getClass() == second.value().getClass()) {
                    all.add(new Variation(
                            "",
                            "with " + first.name() + " and " + second.name() + " swapped",
                            () -> first.replaced()
                                    .apply(second.value())
                                    .arguments()
                                    .get(at)
                                    .replaced()
                                    .apply(first.value())));
                }
            }
        }
        return all;
    }

    /** By their words, in which # stands for the argument's name. */
    private static Map<String, Object> misreadings(Object value, boolean isPosition) {
        Map<String, Object> others = new LinkedHashMap<>();
        if (value instanceof Integer n) {
            others.put(instead("# + 1"), n + 1);
            others.put(instead("# - 1"), n - 1);
            others.put(instead(String.valueOf(isPosition ? Show.index(0) : 0)), 0);
            if (!isPosition) {
                others.put(instead("1"), 1);
                others.put(instead("2 * #"), 2 * n);
            }
        } else if (value instanceof Double x) {
            others.put(instead("1"), 1.0);
            others.put(instead("the square of #"), x * x);
            others.put(instead("the square root of #"), Math.sqrt(Math.abs(x)));
            others.put(instead("1 / #"), 1 / x);
            others.put(instead("2 * #"), 2 * x);
            others.put(instead("# / 2"), x / 2);
            others.put(instead("1 - #"), 1 - x);
            others.put("with # rounded down to a whole number", Math.floor(x));
            if (x < 0) {
                others.remove(instead("the square root of #"));
            }
        } else if (value instanceof double[] x && x.length > 0) {
            others.put("for # without its first entry", Arrays.copyOfRange(x, 1, x.length));
            others.put("for # without its last entry", Arrays.copyOf(x, x.length - 1));
            others.put("for # in reverse order", Sums.table(x.length, i -> x[x.length - 1 - i]));
            others.put("for # less its mean", Sums.less(x, Sums.mean(x)));
            others.put(instead("equal probabilities"), Sums.table(x.length, i -> 1.0 / x.length));
        } else if (value instanceof int[] x) {
            others.put(
                    "for # in reverse order",
                    IntStream.range(0, x.length).map(i -> x[x.length - 1 - i]).toArray());
        } else if (value instanceof double[][] matrix && new Numbers(matrix).isSquare()) {
            others.put(instead("the transpose of #"), Sums.transposed(matrix));
        } else if (value instanceof Enum<?> constant) {
            for (Object other : constant.getDeclaringClass().getEnumConstants()) {
                others.put("with # always " + Show.value(other), other);
            }
        }
        return others;
    }

    private static String instead(String other) {
        return "with " + other + " in place of #";
    }
}
