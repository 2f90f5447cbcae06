package mcgrade.kit;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** One thing observed of a method: its exact results, or independent draws of one number. */
public final class Reading {
    /** Stands for a random-looking result that is the same on every call. */
    public static final Reading REPEATED = new Reading(new double[] {1}, false);

    /** Two samples of one law lie further apart than this about twice in 100,000 times. */
    private static final double SAME_LAW = 2.4;

    /** Twice as far, so that a mistake is named only where the samples could tell it from one of half its size. */
    private static final double OTHER_LAW = 5;

    /** Wide enough for a numerical search, or for a constant such as 1.96. */
    private static final Tolerance SAME_VALUE = new Tolerance(2e-6, 1e-4);

    private static final Tolerance NEAR_VALUE = new Tolerance(2e-5, 1e-3);

    private final double[] values;
    private final boolean random;

    private Reading(double[] values, boolean random) {
        this.values = values;
        this.random = random;
    }

    /** Of numbers and booleans, and of arrays, lists and records of them. */
    static Reading exact(Object results) {
        return new Reading(numbers(results), false);
    }

    static Reading draws(double[] draws) {
        // Adding 0 turns -0 into 0.
        return new Reading(Arrays.stream(draws).map(x -> x + 0.0).sorted().toArray(), true);
    }

    /** Whether these are draws that are all the same. */
    public boolean isConstant() {
        return random && Double.compare(values[0], values[values.length - 1]) == 0;
    }

    /** Whether nothing tells the two apart. */
    public boolean matches(Reading other) {
        return within(other, SAME_LAW, SAME_VALUE);
    }

    /** Whether the two are far apart. Readings can be too far apart to match, and too near for this. */
    public boolean clearlyDiffers(Reading other) {
        return !within(other, OTHER_LAW, NEAR_VALUE);
    }

    private boolean within(Reading other, double distance, Tolerance tolerance) {
        if (random && other.random) {
            return kolmogorovSmirnov(values, other.values) <= distance;
        } else if (random || other.random || values.length != other.values.length) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            if (!tolerance.accepts(values[i], other.values[i])) {
                return false;
            }
        }
        return true;
    }

    /** The widest gap between the distribution functions of two sorted samples, times sqrt(n m / (n + m)). */
    private static double kolmogorovSmirnov(double[] a, double[] b) {
        double gap = 0;
        int i = 0;
        int j = 0;
        while (i < a.length && j < b.length) {
            double x = Double.compare(a[i], b[j]) <= 0 ? a[i] : b[j];
            i = past(a, i, x);
            j = past(b, j, x);
            gap = Math.max(gap, Math.abs((double) i / a.length - (double) j / b.length));
        }
        return gap * Math.sqrt((double) a.length * b.length / (a.length + b.length));
    }

    private static int past(double[] sorted, int from, double x) {
        int index = from;
        while (index < sorted.length && Double.compare(sorted[index], x) == 0) {
            index++;
        }
        return index;
    }

    static double[] numbers(Object value) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        flatten(value, numbers);
        return numbers.build().toArray();
    }

    private static void flatten(Object value, DoubleStream.Builder numbers) {
        if (value instanceof Number number) {
            numbers.add(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            numbers.add(flag ? 1 : 0);
        } else if (value instanceof Iterable<?> elements) {
            elements.forEach(element -> flatten(element, numbers));
        } else if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                try {
                    flatten(component.getAccessor().invoke(record), numbers);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        } else {
            int length = Array.getLength(value);
            numbers.add(length);
            for (int i = 0; i < length; i++) {
                flatten(Array.get(value, i), numbers);
            }
        }
    }
}
