package mcgrade.kit.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mcgrade.kit.Finding;
import mcgrade.kit.Instrument;
import mcgrade.kit.Student;

/**
 * The rules that every path keeps: its length, its start, its states and its count. One breach is proof.
 *
 * <p>The chain must move at least a third of the time, and to no state with a chance above 0.9. If it reports a count, it
 * must never propose the state that it is in.
 *
 * @param start and {@code otherStart} are two possible states
 * @param possible whether a right chain may reach a state. Choose one that cannot reach 0, so that unfilled entries show
 * @param name writes a state
 */
public record PathRules<S>(
        SampledPath.Source<S> chain,
        double start,
        double otherStart,
        DoublePredicate possible,
        DoubleFunction<String> name)
        implements Instrument<S> {
    private static final int LONG = 400;
    private static final int FIRST_STEPS = 80;
    private static final int[] STEPS = {LONG, LONG, LONG, 37, 2, 1, 0};

    /** For a chain on the real line. */
    public PathRules(SampledPath.Source<S> chain, double start, double otherStart, DoublePredicate possible) {
        this(chain, start, otherStart, possible, MeasurementWords::about);
    }

    @Override
    public Optional<Finding> examine(Student<S> student, S right, RandomGenerator rng) {
        List<SampledPath> paths = IntStream.range(0, STEPS.length)
                .mapToObj(call -> chain.run(student.solution(), startOf(call), STEPS[call], rng))
                .toList();
        return length(paths)
                .or(() -> frozen(paths))
                .or(() -> beginning(paths))
                .or(() -> impossible(paths))
                .or(() -> repeated(paths))
                .or(() -> count(paths))
                .or(() -> idleFirstStep(student, rng))
                .map(Finding::new);
    }

    private double startOf(int call) {
        return call < 2 ? start : otherStart;
    }

    private static boolean always(IntPredicate holds) {
        return IntStream.range(0, STEPS.length).allMatch(holds);
    }

    private Optional<String> length(List<SampledPath> paths) {
        int[] lengths = paths.stream().mapToInt(path -> path.states().length).toArray();
        return IntStream.range(0, STEPS.length)
                .filter(call -> lengths[call] != STEPS[call] + 1)
                .boxed()
                .findFirst()
                .map(call -> {
                    SampledPath path = paths.get(call);
                    String fact = "A chain of " + STEPS[call] + " steps has " + lengths[call]
                            + " states, where it should have " + (STEPS[call] + 1) + ". ";
                    if (call > 0) {
                        return fact
                                + (call < 3
                                        ? "The first call of that length was right, so one call differs from the next."
                                        : "The length is right for " + STEPS[call - 1] + " steps.");
                    } else if (lengths[0] < LONG - 5 && path.moves() == lengths[0] - 1) {
                        return fact + "No state is ever repeated, so a step that stays where it is leaves no entry.";
                    }
                    return fact
                            + (lengths[0] > 0
                                            && path.states()[0] == start
                                            && lengths[2] > 0
                                            && paths.get(2).states()[0] == otherStart
                                    ? "It does begin with the start, which is not a step."
                                    : "It does not begin with the start.");
                });
    }

    private Optional<String> frozen(List<SampledPath> paths) {
        if (paths.stream().anyMatch(path -> path.moves() > 0)) {
            return Optional.empty();
        }
        return Optional.of(
                always(call -> paths.get(call).states()[0] == startOf(call))
                        ? "The chain never moves: from two different starts, all " + (LONG + 1)
                                + " states were the start."
                        : "In our runs of " + LONG
                                + " steps, all states of a path are equal, and even the first is not always the start."
                                + " One way to get that is if every entry is the same array or variable, which later steps overwrite.");
    }

    private Optional<String> beginning(List<SampledPath> paths) {
        double[] firsts = paths.stream().mapToDouble(path -> path.states()[0]).toArray();
        return IntStream.range(0, STEPS.length)
                .filter(call -> firsts[call] != startOf(call))
                .boxed()
                .findFirst()
                .map(call -> {
                    if (always(each -> firsts[each] == firsts[0])) {
                        return "The path begins with " + name.apply(firsts[0]) + " whatever the start is.";
                    }
                    String fact = "The length is right, but a path from " + name.apply(startOf(call)) + " begins with "
                            + name.apply(firsts[call]) + ". ";
                    if (always(each -> firsts[each] == last(paths.get(each)))) {
                        return fact + "Its first state always equals its last, so later steps overwrite it.";
                    }
                    return fact
                            + (always(each -> each == 0 || firsts[each] == last(paths.get(each - 1)))
                                    ? "Each call goes on from where the call before it ended."
                                    : "The start itself must be stored, before any step is taken.");
                });
    }

    private static double last(SampledPath path) {
        return path.states()[path.states().length - 1];
    }

    private Optional<String> impossible(List<SampledPath> paths) {
        for (SampledPath path : paths) {
            double[] states = path.states();
            int[] places = IntStream.range(0, states.length)
                    .filter(i -> !possible.test(states[i]))
                    .toArray();
            if (places.length > 0) {
                boolean oneValue = Arrays.stream(places).allMatch(i -> states[i] == states[places[0]]);
                boolean otherRepeats = IntStream.range(1, states.length)
                        .anyMatch(i -> states[i] == states[i - 1] && possible.test(states[i]));
                String where = places[0] == states.length - 1
                        ? "Only its last entry is like that."
                        : "That goes for " + places.length + " of its " + states.length + " states.";
                return Optional.of("The path holds " + name.apply(states[places[0]])
                        + ", which a right chain would not reach here. " + where
                        + (oneValue && !otherRepeats && places.length > 10
                                ? " It is always that value, and no other state is ever repeated: look at what is stored when the chain stays."
                                : ""));
            }
        }
        return Optional.empty();
    }

    private Optional<String> repeated(List<SampledPath> paths) {
        return paths.get(0).moves() > 20
                        && Arrays.equals(paths.get(0).states(), paths.get(1).states())
                ? Optional.of("Two calls with differently seeded generators returned the very same " + (LONG + 1)
                        + " states, so the randomness does not come from rng.")
                : Optional.empty();
    }

    /** Right code moves within a few calls, and the search ends there. */
    private Optional<String> idleFirstStep(Student<S> student, RandomGenerator rng) {
        boolean idle = IntStream.range(0, FIRST_STEPS)
                .mapToObj(call -> chain.run(student.solution(), start, 2, rng).states())
                .allMatch(states -> states.length > 1 && states[1] == start);
        return idle
                ? Optional.of(
                        "In all " + FIRST_STEPS + " paths from " + name.apply(start)
                                + ", the second state was the start again, though longer paths do move. The second state should be the outcome of the first step.")
                : Optional.empty();
    }

    private Optional<String> count(List<SampledPath> paths) {
        int[] moves = paths.stream().mapToInt(SampledPath::moves).toArray();
        int[] told = paths.stream()
                .mapToInt(path -> path.accepted().orElse(path.moves()))
                .toArray();
        return IntStream.range(0, STEPS.length)
                .filter(call -> told[call] != moves[call])
                .boxed()
                .findFirst()
                .map(call -> {
                    String how = "";
                    if (always(each -> told[each] - moves[each] == told[0] - moves[0])) {
                        how = " It is always " + Math.abs(told[0] - moves[0])
                                + (told[0] > moves[0] ? " too high" : " too low") + ", even for no steps.";
                    } else if (always(each -> told[each] == told[0])) {
                        how = " It is that number on every call.";
                    } else if (always(each -> told[each] == STEPS[each])) {
                        how = " It counts every proposal, also those that leave the chain where it was.";
                    } else if (always(each -> told[each] == STEPS[each] - moves[each])) {
                        how = " It counts the steps that stay, not those that move.";
                    } else if (always(each -> each == 0 || told[each] == told[each - 1] + moves[each])) {
                        how = " Each call adds to the count of the call before it.";
                    }
                    return "The count of accepted proposals disagrees with the path: it is " + told[call]
                            + " where the path moves " + moves[call] + " times in " + STEPS[call] + " steps." + how;
                });
    }
}
