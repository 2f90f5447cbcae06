package mcgrade.stats;

import static mcgrade.stats.Evidence.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * Compares moves with their twins, event by event. {@link VectorTwinSteps} says why the p-value is valid. The events
 * and their weights depend on the pilot and the generator alone, never on the tested moves.
 */
final class TwinComparison {
    /** The most moves of right code from which the cuts are taken. */
    static final int PILOT_MOVES = 1024;

    /** The number of disagreements below which the bound gives little credit to a lead. */
    private static final double PRECISION = 10;

    private static final int FAMILIES = 4;
    private static final int MOST_PAIRS = 40_000;
    private static final int MOST_TRIPLES = 10_000;

    private double sumOfMeans;
    private double strongest = Double.NEGATIVE_INFINITY;
    private Supplier<Evidence> description = () -> new Evidence("the states", "those of right code", "the same", 1);
    private final int moves;

    private TwinComparison(int moves) {
        this.moves = moves;
    }

    /** Given the past, each tested move and the twin at its index must be exchangeable if the code is right. */
    static Evidence test(
            List<MoveMeasure> measures,
            List<VectorMove> pilot,
            List<VectorMove> tested,
            List<VectorMove> twins,
            RandomGenerator rng) {
        double scale = usualSize(pilot);
        List<TwinEvent> fine = new ArrayList<>();
        List<TwinEvent> halves = new ArrayList<>();
        List<TwinEvent> coarse = new ArrayList<>();
        for (MoveMeasure measure : measures) {
            MeasureEvents events = MeasureEvents.of(
                    measure.name(), values(measure, pilot), values(measure, tested), values(measure, twins), scale);
            fine.addAll(events.fine());
            halves.addAll(events.halves());
            coarse.addAll(events.halves());
            coarse.addAll(events.tails());
        }
        List<TwinEvent[]> pairs = subsets(coarse, 2, MOST_PAIRS, rng);
        TwinComparison comparison = new TwinComparison(tested.size());
        comparison.weigh(subsets(fine, 1, fine.size(), rng), false, "how often ");
        comparison.weigh(pairs, true, "how often both of these hold: ");
        comparison.weigh(pairs, false, "how often exactly one of these holds: ");
        comparison.weigh(subsets(halves, 3, MOST_TRIPLES, rng), false, "how often one or all three of these hold: ");
        return Labels.unshifted(comparison.description.get()).withPValue(FAMILIES / comparison.sumOfMeans);
    }

    /**
     * The logarithm of a likelihood ratio whose mean is at most 1 for right code.
     *
     * @param lead on how many more moves the event held for the tested code than for the twin
     * @param disagreements on how many moves it held for just one of the two
     */
    static double logRatio(int lead, int disagreements) {
        double spread = disagreements + PRECISION;
        return ((double) lead * lead / spread + Math.log(PRECISION / spread)) / 2;
    }

    /** Adds the mean ratio of a family. Each member joins some events: by "and", or else by "exclusive or". */
    private void weigh(List<TwinEvent[]> family, boolean and, String question) {
        double logSize = Math.log(family.size());
        for (TwinEvent[] parts : family) {
            int inTested = 0;
            int inTwin = 0;
            int disagreements = 0;
            for (int word = 0; word < parts[0].tested().length; word++) {
                long tested = parts[0].tested()[word];
                long twin = parts[0].twin()[word];
                for (int i = 1; i < parts.length; i++) {
                    tested = and ? tested & parts[i].tested()[word] : tested ^ parts[i].tested()[word];
                    twin = and ? twin & parts[i].twin()[word] : twin ^ parts[i].twin()[word];
                }
                inTested += Long.bitCount(tested);
                inTwin += Long.bitCount(twin);
                disagreements += Long.bitCount(tested ^ twin);
            }
            double logShare = logRatio(inTested - inTwin, disagreements) - logSize;
            sumOfMeans += Math.exp(logShare);
            if (logShare > strongest) {
                strongest = logShare;
                description = describe(question, parts, inTested, inTwin);
            }
        }
    }

    private Supplier<Evidence> describe(String question, TwinEvent[] parts, int inTested, int inTwin) {
        return () -> new Evidence(
                question + Arrays.stream(parts).map(TwinEvent::holds).collect(Collectors.joining("; ")),
                format("about %d of %d, as right code gives", inTwin, moves),
                format("%d of %d", inTested, moves),
                1);
    }

    /** All subsets of that size, or {@code most} random ones if there are more. */
    private static List<TwinEvent[]> subsets(List<TwinEvent> events, int size, int most, RandomGenerator rng) {
        double count = 1;
        for (int i = 0; i < size; i++) {
            count = count * (events.size() - i) / (i + 1);
        }
        List<TwinEvent[]> subsets = new ArrayList<>();
        if (count <= most) {
            addSubsets(events, new TwinEvent[size], 0, subsets);
        } else {
            while (subsets.size() < most) {
                subsets.add(rng.ints(0, events.size())
                        .distinct()
                        .limit(size)
                        .mapToObj(events::get)
                        .toArray(TwinEvent[]::new));
            }
        }
        return subsets;
    }

    private static void addSubsets(List<TwinEvent> rest, TwinEvent[] chosen, int filled, List<TwinEvent[]> subsets) {
        if (filled == chosen.length) {
            subsets.add(chosen.clone());
            return;
        }
        for (int i = 0; i < rest.size(); i++) {
            chosen[filled] = rest.get(i);
            addSubsets(rest.subList(i + 1, rest.size()), chosen, filled + 1, subsets);
        }
    }

    private static double[] values(MoveMeasure measure, List<VectorMove> moves) {
        double[] values = new double[moves.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = measure.of().applyAsDouble(moves.get(i));
        }
        return values;
    }

    /** The median over the pilot of a state's sum of absolute coordinates. */
    private static double usualSize(List<VectorMove> pilot) {
        return pilot.stream()
                .mapToDouble(move -> Arrays.stream(move.to().x()).map(Math::abs).sum())
                .sorted()
                .toArray()[pilot.size() / 2];
    }
}
