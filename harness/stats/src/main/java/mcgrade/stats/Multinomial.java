package mcgrade.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Goodness of fit of independent draws from 0, 1, ..., k - 1.
 *
 * <p>Pearson's chi-square is far too liberal at tiny levels, so this combines two tests that hold at every sample size:
 * an exact binomial test of each cell, and the G statistic with the tail bound of Agrawal, "Finite-sample concentration
 * of the multinomial in relative entropy" (2020). Rare neighbours are pooled, which only saves power.
 *
 * <p>With m pooled cells, f = m - 1 and h = G / 2 = sum of count log(count / expected count), that bound is exp(f - h)
 * (h / f)^f for h &gt; f, and otherwise 1. The p-value is twice the smaller of it and m times the least binomial p-value.
 */
public final class Multinomial {
    private static final double SMALLEST_EXPECTED_COUNT = 10;

    private Multinomial() {}

    /**
     * Tests that the draws have these probabilities.
     *
     * @param draws independent draws
     * @param probabilities the probability of each outcome
     * @return the cell that is furthest off; p = 0 if a draw has probability 0 or is out of range
     * @throws IllegalArgumentException if the probabilities are negative or do not add up to 1
     */
    public static Evidence test(int[] draws, double[] probabilities) {
        return test(draws, probabilities, Integer::toString);
    }

    static Evidence test(int[] draws, double[] probabilities, IntFunction<String> name) {
        int[] counts = new int[probabilities.length];
        for (int draw : draws) {
            if (draw < 0 || draw >= counts.length) {
                return impossible(name.apply(draw));
            }
            counts[draw]++;
        }
        return testCounts(counts, probabilities, name);
    }

    /**
     * Tests that counts have these probabilities.
     *
     * @param counts how often each outcome came, in a number of independent draws that was fixed beforehand
     * @param probabilities the probability of each outcome
     * @param name says what an outcome stands for
     * @return the cell that is furthest off; p = 0 if a count is negative, or positive at probability 0
     * @throws IllegalArgumentException if the lengths differ, or the probabilities are negative or do not add up to 1
     */
    public static Evidence testCounts(int[] counts, double[] probabilities, IntFunction<String> name) {
        return testCounts(counts, counts, probabilities, "how often the outcome was ", name);
    }

    /** Takes the p-value from {@code counts}, which may hold simulated draws, and describes those in {@code shown}. */
    static Evidence testCounts(
            int[] counts, int[] shown, double[] probabilities, String question, IntFunction<String> name) {
        Preconditions.requireLaw("probabilities", probabilities, counts.length);
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] < 0) {
                return new Evidence("the count of " + name.apply(i), "at least 0", Integer.toString(counts[i]), 0);
            } else if (counts[i] > 0 && probabilities[i] == 0) {
                return impossible(name.apply(i));
            }
        }
        int total = Arrays.stream(counts).sum();
        List<Cell> cells = pool(counts, probabilities, total);
        Cell worst = cells.get(0);
        double smallest = 1;
        double halfG = 0;
        for (Cell cell : cells) {
            double pValue = Binomial.pValue(cell.count, total, cell.probability, cell.probability);
            if (pValue < smallest) {
                smallest = pValue;
                worst = cell;
            }
            halfG += cell.count == 0 ? 0 : cell.count * Math.log(cell.count / (total * cell.probability));
        }
        String label = worst.first == worst.last
                ? name.apply(worst.first)
                : "any of " + name.apply(worst.first) + " to " + name.apply(worst.last);
        int inWorst = Arrays.stream(shown, worst.first, worst.last + 1).sum();
        return Binomial.test(question + label, inWorst, Arrays.stream(shown).sum(), worst.probability)
                .withPValue(2 * Math.min(smallest * cells.size(), tailBound(halfG, cells.size() - 1)));
    }

    private static double tailBound(double halfG, int freedom) {
        return freedom == 0 || halfG <= freedom ? 1 : Math.exp(freedom - halfG + freedom * Math.log(halfG / freedom));
    }

    private static List<Cell> pool(int[] counts, double[] probabilities, int total) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (probabilities[i] > 0) {
                cells.add(new Cell(i, i, counts[i], Math.min(1, probabilities[i])));
                joinLastTwoIfRare(cells, cells.size() - 2, total);
            }
        }
        joinLastTwoIfRare(cells, cells.size() - 1, total);
        return cells;
    }

    private static void joinLastTwoIfRare(List<Cell> cells, int candidate, int total) {
        if (cells.size() >= 2 && cells.get(candidate).probability * total < SMALLEST_EXPECTED_COUNT) {
            Cell right = cells.remove(cells.size() - 1);
            Cell left = cells.remove(cells.size() - 1);
            cells.add(new Cell(
                    left.first,
                    right.last,
                    left.count + right.count,
                    Math.min(1, left.probability + right.probability)));
        }
    }

    private static Evidence impossible(String outcome) {
        return new Evidence("the outcomes", "only outcomes that are possible", outcome, 0);
    }

    private record Cell(int first, int last, int count, double probability) {}
}
