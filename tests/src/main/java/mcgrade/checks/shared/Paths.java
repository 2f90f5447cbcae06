package mcgrade.checks.shared;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import mcgrade.api.Chain;
import mcgrade.api.Comparison;
import mcgrade.api.JointPmf;
import mcgrade.kit.Expect;
import mcgrade.kit.Show;
import mcgrade.kit.Tolerance;
import mcgrade.stats.Evidence;
import mcgrade.stats.TransitionLaw;

/** The states of a chain, once their number and their start have been checked. */
public final class Paths {
    private static final String STATES = "the chain (the start, then one state a step)";

    private Paths() {}

    public static double[] of(Expect expect, Chain chain, double start, int steps) {
        expect.length(STATES, chain.states().length, steps + 1);
        expect.close("the first state", chain.states()[0], start, Tolerance.EXACT);
        return chain.states();
    }

    public static int[] of(Expect expect, int[] states, int start, int steps) {
        expect.length(STATES, states.length, steps + 1);
        expect.equal("the first state", expect.asReturned(states[0]), expect.asReturned(start));
        return states;
    }

    /** For a chain on this many numbered states, which a message numbers as the student does. */
    public static int[] among(Expect expect, int[] states, int size, int start, int steps) {
        for (int state : of(expect, states, start, steps)) {
            if (state < 0 || state >= size) {
                expect.that(false, "a state", Show.index(0) + " to " + Show.index(size - 1), Show.index(state));
            }
        }
        return states;
    }

    /** Tests paths of one start and length against their transition matrix. */
    public static Evidence follow(
            Expect expect, List<int[]> paths, double[][] p, int start, int steps, RandomGenerator rng) {
        paths.forEach(path -> among(expect, path, p.length, start, steps));
        return TransitionLaw.test(paths, p, rng, Paths::name);
    }

    public static String name(int state) {
        return "state " + Show.index(state);
    }

    /** The states or coordinates as the student numbers them. */
    public static int[] shown(int[] states) {
        return Arrays.stream(states).map(Show::index).toArray();
    }

    /** Each joint state becomes its index. */
    public static int[] of(Expect expect, int[][] states, JointPmf pi, int[] start, int sweeps) {
        expect.length("the chain (the start, then one state a sweep)", states.length, sweeps + 1);
        expect.equal("the first state", shown(states[0]), shown(start));
        int[] indices = new int[states.length];
        for (int t = 0; t < states.length; t++) {
            expect.length("a state", states[t].length, start.length);
            for (int axis = 0; axis < start.length; axis++) {
                int value = states[t][axis];
                if (value < 0 || value >= pi.sizes()[axis]) {
                    expect.that(false, "a state", "coordinates within the sizes of their axes", shown(states[t]));
                }
            }
            indices[t] = pi.index(states[t]);
        }
        return indices;
    }

    public static double[] reals(int[] states) {
        return Arrays.stream(states).asDoubleStream().toArray();
    }

    /** Holds that a chain whose moves all have a probability below 1e-17 makes none. */
    public static void expectNoMove(Expect expect, double[] states) {
        expect.equal("the number of moves, in a chain that must reject every proposal", moves(states), 0);
    }

    /** A count that is off in a short chain too costs the item for the count, and not the method's. */
    public static void expectLongCount(Expect expect, Chain chain, Supplier<Chain> shorter) {
        int moves = moves(chain.states());
        // The slack is for proposals that round to the state.
        if (Math.abs((long) chain.accepted() - moves) > 10) {
            Chain next = shorter.get();
            expect.that(
                    next.accepted() != moves(next.states()),
                    "the count of accepted proposals, in the same call with " + (chain.states().length - 1) + " steps",
                    "its " + moves + " moves",
                    chain.accepted());
        }
    }

    public static int visits(double[] values, double value) {
        return (int) Arrays.stream(values).filter(x -> x == value).count();
    }

    public static int moves(double[] states) {
        int moves = 0;
        for (int t = 1; t < states.length; t++) {
            moves += states[t] != states[t - 1] ? 1 : 0;
        }
        return moves;
    }

    /** Holds that both samplers used each of the candidates once and in order, and returns the chain. */
    public static double[] ofComparison(Expect expect, Comparison comparison, double[] candidates, double start) {
        int next = 0;
        for (double kept : comparison.acceptReject().values()) {
            while (next < candidates.length && candidates[next] != kept) {
                next++;
            }
            expect.that(next++ < candidates.length, "a kept value", "one of the candidates, in their order", kept);
        }
        double[] states = of(expect, comparison.metropolisHastings(), start, candidates.length);
        for (int t = 1; t < states.length; t++) {
            boolean possible = states[t] == states[t - 1] || states[t] == candidates[t - 1];
            expect.that(possible, "a state of the chain", "that step's candidate, or the state before", states[t]);
        }
        return states;
    }
}
