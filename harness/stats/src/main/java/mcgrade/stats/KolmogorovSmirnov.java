package mcgrade.stats;

import static mcgrade.stats.Evidence.format;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/**
 * Kolmogorov-Smirnov tests that n independent draws have a given law. They are not valid on the states of one chain.
 *
 * <p>D is the widest gap between the law's distribution function and that of the draws. The p-value is the bound 2
 * exp(-2 n D^2) of Massart, "The tight constant in the Dvoretzky-Kiefer-Wolfowitz inequality" (1990). It holds at every
 * n, for discrete laws too, and is nearly exact in the far tail of a continuous one. No draws give p = 1, so check
 * their number first.
 */
public final class KolmogorovSmirnov {
    private KolmogorovSmirnov() {}

    /**
     * Tests that the draws come from a continuous law.
     *
     * @param draws independent draws, which are left unchanged
     * @param law their law, if the code is right
     * @return the widest gap and where it lies; p = 0 if a draw is not finite
     */
    public static Evidence test(double[] draws, ContinuousDistribution law) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        for (double x : sorted) {
            if (!Double.isFinite(x)) {
                return new Evidence("the draws", "finite numbers", Double.toString(x), 0);
            }
        }
        Gap gap = new Gap(sorted.length);
        search(sorted, law, gap, 0, sorted.length, 0, 1);
        return gap.evidence();
    }

    /**
     * Looks for a wider gap among the draws from {@code first} to just before {@code end}, where the distribution function
     * lies between {@code least} and {@code most}. That function is costly, and those bounds rule out most stretches.
     */
    private static void search(
            double[] sorted, ContinuousDistribution law, Gap gap, int first, int end, double least, double most) {
        double widestPossible = Math.max(most - (double) first / sorted.length, (double) end / sorted.length - least);
        if (first == end || widestPossible <= gap.width) {
            return;
        }
        int middle = (first + end) >>> 1;
        double probability = law.cumulativeProbability(sorted[middle]);
        gap.consider(sorted[middle], "below", probability, middle);
        gap.consider(sorted[middle], "at or below", probability, middle + 1);
        search(sorted, law, gap, first, middle, least, probability);
        search(sorted, law, gap, middle + 1, end, probability, most);
    }

    /**
     * Tests that the draws come from a law on the integers.
     *
     * @param draws independent draws, which are left unchanged
     * @param law their law, if the code is right
     * @return the widest gap and where it lies
     */
    public static Evidence test(int[] draws, DiscreteDistribution law) {
        int[] sorted = draws.clone();
        Arrays.sort(sorted);
        Gap gap = new Gap(sorted.length);
        for (int i = 0; i < sorted.length; i++) {
            int x = sorted[i];
            if (i == 0 || sorted[i - 1] != x) {
                gap.consider(x, "below", law.cumulativeProbability(x) - law.probability(x), i);
            }
            if (i == sorted.length - 1 || sorted[i + 1] != x) {
                gap.consider(x, "at or below", law.cumulativeProbability(x), i + 1);
            }
        }
        return Labels.unshifted(gap.evidence());
    }

    /** The widest gap so far between the two distribution functions; a failure says where it lies. */
    private static final class Gap {
        private final int size;
        private double width;
        private double at;
        private String side = "below";
        private double expected;
        private double observed;

        Gap(int size) {
            this.size = size;
        }

        void consider(double x, String where, double probability, int count) {
            double share = (double) count / size;
            if (Math.abs(share - probability) > width) {
                width = Math.abs(share - probability);
                at = x;
                side = where;
                expected = probability;
                observed = share;
            }
        }

        Evidence evidence() {
            return new Evidence(
                    format("the share of values %s %.4g", side, at),
                    format("%.4f", expected),
                    format("%.4f (among %d values)", observed, size),
                    Math.min(1, 2 * Math.exp(-2.0 * size * width * width)));
        }
    }
}
