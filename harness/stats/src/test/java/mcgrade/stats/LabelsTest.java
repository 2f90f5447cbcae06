package mcgrade.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.junit.jupiter.api.Test;

class LabelsTest {
    private static final Labels FROM_ONE =
            new Labels(1, state -> state instanceof Integer n ? Integer.toString(n + 1) : "a vector");

    @Test
    void statesAreWrittenAsTheTestedCodeHasThem() {
        Supplier<Evidence> outside = () ->
                TransitionLaw.test(List.of(new int[] {0, 2}), new double[][] {{0, 1}, {1, 0}}, new SplittableRandom(1));
        assertEquals(new Evidence("the states", "1 to 2", "3", 0), FROM_ONE.during(outside));
        assertEquals(new Evidence("the states", "0 to 1", "2", 0), outside.get());
    }

    @Test
    void coordinatesAreRenumberedAndThePValueStays() {
        Supplier<Evidence> secondIsSquared = () -> {
            SplittableRandom rng = new SplittableRandom(1);
            List<double[]> draws = rng.doubles(300)
                    .mapToObj(u -> new double[] {u, Math.pow(rng.nextDouble(), 2)})
                    .toList();
            return VectorDraws.testConditionals(draws, 2, before -> UniformContinuousDistribution.of(0, 1), rng);
        };
        Evidence plain = secondIsSquared.get();
        Evidence relabelled = FROM_ONE.during(secondIsSquared);
        assertTrue(plain.subject().contains("coordinate 1"), plain.subject());
        assertTrue(relabelled.subject().contains("coordinate 2"), relabelled.subject());
        assertEquals(plain.pValue(), relabelled.pValue());
    }
}
