package mcgrade.kit.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.kit.Show;
import mcgrade.kit.Tolerance;
import mcgrade.kit.exact.Invocation.Argument;

/** Finds the narrowest class of inputs that holds all those on which code fails. */
final class InputClasses {
    /** A class is named only if failures scattered at random would all lie in it less often than this. */
    private static final double CHANCE = 1e-3;

    private static final double LEAST_SHARE = 0.4;

    private static final Tolerance ROUNDING = new Tolerance(1e-12, 0);

    private InputClasses() {}

    /** The failures are all {@code inside} the class, or else all outside it. */
    private record Split(String words, boolean inside, int suspects) {}

    /**
     * {@code inputs} names the questions, as in "inputs that we tried". {@code fails} names the failure, since the
     * code may fail in other ways outside the class. With {@code exact}, the whole class must fail.
     */
    static Optional<String> find(
            List<Question> all, List<Question> failed, String inputs, String fails, boolean exact) {
        if (failed.stream().map(question -> question.fresh).distinct().count() < 2) {
            return Optional.empty();
        }
        Map<Question, Map<String, Boolean>> properties =
                all.stream().collect(Collectors.toMap(question -> question, InputClasses::properties));
        Map<String, Predicate<Question>> classes = new LinkedHashMap<>();
        for (Question question : all) {
            properties(question)
                    .keySet()
                    .forEach(words -> classes.putIfAbsent(
                            words,
                            each -> properties.getOrDefault(each, Map.of()).getOrDefault(words, false)));
        }
        failed.get(0).quantities.keySet().forEach(name -> addRanges(classes, name, failed));
        return classes.entrySet().stream()
                .flatMap(each -> Stream.of(true, false)
                        .filter(side -> failed.stream()
                                .allMatch(question -> each.getValue().test(question) == side))
                        .map(side -> new Split(each.getKey(), side, (int) all.stream()
                                .filter(question -> each.getValue().test(question) == side)
                                .count())))
                .min(Comparator.comparingInt(Split::suspects))
                .filter(split -> failed.size() >= (exact ? 1 : LEAST_SHARE) * split.suspects
                        && chance(failed.size(), split.suspects, all.size()) < CHANCE)
                .map(split -> sentence(split, failed.size(), all.size(), inputs, fails));
    }

    private static String sentence(Split split, int failed, int all, String inputs, String fails) {
        String some = failed == split.suspects ? "all " : failed + " of ";
        int others = all - split.suspects;
        return split.inside
                ? "Among the " + all + " " + inputs + ", " + fails + " only where " + split.words + ": on " + some
                        + "those " + split.suspects + "."
                : "Among the " + all + " " + inputs + ", " + fails + " on none of the " + others + " where "
                        + split.words + ", but on " + some + "the other " + split.suspects + ".";
    }

    private static double chance(int failed, int suspects, int all) {
        double chance = 1;
        for (int i = 0; i < failed; i++) {
            chance *= (suspects - i) / (double) (all - i);
        }
        return chance;
    }

    private static void addRanges(Map<String, Predicate<Question>> classes, String name, List<Question> failed) {
        DoubleSummaryStatistics range = failed.stream()
                .mapToDouble(question -> quantity(question, name))
                .summaryStatistics();
        // Where a measured quantity starts to fail tells of our inputs, not of the code.
        if (failed.stream().allMatch(question -> quantity(question, name) % 1 == 0)
                || !failed.get(0).specimen.quantities.containsKey(name)) {
            classes.put(
                    name + " is at least " + Show.value(range.getMin()),
                    each -> quantity(each, name) >= range.getMin());
            classes.put(
                    name + " is at most " + Show.value(range.getMax()), each -> quantity(each, name) <= range.getMax());
        }
    }

    private static double quantity(Question question, String name) {
        return question.quantities.getOrDefault(name, Double.NaN);
    }

    private static Map<String, Boolean> properties(Question question) {
        Map<String, Boolean> all = new LinkedHashMap<>(question.specimen.properties);
        if (question.accepted.get(0) instanceof Double right) {
            all.put("the right answer is infinite", right.isInfinite());
            all.put("the right answer is negative", right < -1e-6);
        }
        for (Argument argument : question.call.arguments()) {
            String name = argument.name();
            if (argument.value() instanceof Integer n) {
                boolean position = question.specimen.positions.contains(argument.id());
                all.put(name + " is " + (position ? Show.index(0) : 0), n == 0);
                if (!position) {
                    all.put(name + " is 1", n == 1);
                    all.put(name + " is even", n % 2 == 0);
                }
            } else if (argument.value() instanceof Double x) {
                all.put(name + " is " + Show.value(x), true);
                all.put(name + " is a whole number", x % 1 == 0);
                all.put(name + " is negative", x < 0);
            } else if (argument.value() instanceof Enum<?> constant) {
                all.put(name + " is " + Show.value(constant), true);
            } else if (argument.value() instanceof double[] x) {
                all.put(
                        "the entries of " + name + " are all equal",
                        Arrays.stream(x).distinct().count() == 1);
                all.put("the entries of " + name + " add up to 1", ROUNDING.accepts(Sums.of(x), 1));
                all.put("the mean of " + name + " is 0", ROUNDING.accepts(Sums.of(x), 0));
                all.put("the length of " + name + " is even", x.length % 2 == 0);
                all.put("an entry of " + name + " is 0", Arrays.stream(x).anyMatch(entry -> entry == 0));
                all.put("an entry of " + name + " is negative", Arrays.stream(x).anyMatch(entry -> entry < 0));
            } else if (argument.value() instanceof double[][] x && new Numbers(x).isSquare()) {
                Numbers matrix = new Numbers(x);
                all.put(name + " is symmetric", matrix.matches(new Numbers(Sums.transposed(x)), ROUNDING));
                all.put(
                        "an entry of " + name + " is 0",
                        Arrays.stream(matrix.flat).anyMatch(entry -> entry == 0));
                all.put(
                        "the diagonal of " + name + " is all 0",
                        Sums.of(Sums.table(x.length, i -> Math.abs(x[i][i]))) == 0);
            }
        }
        return all;
    }
}
