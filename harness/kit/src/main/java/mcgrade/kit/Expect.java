package mcgrade.kit;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mcgrade.runner.Status;

/** Assertions on what the latest call returned. Each {@code subject} names the thing checked, for a student. */
public final class Expect {
    private final Supplier<String> lastCall;
    private final UnaryOperator<Object> asReturned;

    Expect(Supplier<String> lastCall, UnaryOperator<Object> asReturned) {
        this.lastCall = lastCall;
        this.asReturned = asReturned;
    }

    /** The latest result, or a state like those in it, as the student's code has it: R counts positions from 1. */
    public Object asReturned(Object result) {
        return asReturned.apply(result);
    }

    public void that(boolean holds, String subject, String expected, Object got) {
        if (!holds) {
            throw failure(Status.FAILED, subject, expected, Show.value(got), "");
        }
    }

    public void equal(String subject, Object actual, Object expected) {
        if (!actual.equals(expected)) {
            throw failure(Status.FAILED, subject, Show.value(expected), Show.value(actual), "");
        }
    }

    public void length(String subject, int actual, int expected) {
        if (actual != expected) {
            throw failure(Status.WRONG_LENGTH, "the length of " + subject, "" + expected, "" + actual, "");
        }
    }

    public void square(String subject, double[][] matrix, int size) {
        length(subject, matrix.length, size);
        for (double[] row : matrix) {
            length("a row of " + subject, row.length, size);
        }
    }

    public void close(String subject, double actual, double expected, Tolerance tolerance) {
        if (!tolerance.accepts(actual, expected)) {
            throw failure(Status.FAILED, subject, Show.value(expected), Show.value(actual), tolerance.toString());
        }
    }

    public void close(String subject, double[] actual, double[] expected, Tolerance tolerance) {
        length(subject, actual.length, expected.length);
        for (int i = 0; i < expected.length; i++) {
            if (!tolerance.accepts(actual[i], expected[i])) {
                close("entry " + Show.index(i) + " of " + subject, actual[i], expected[i], tolerance);
            }
        }
    }

    public void close(String subject, double[][] actual, double[][] expected, Tolerance tolerance) {
        length(subject, actual.length, expected.length);
        for (int i = 0; i < expected.length; i++) {
            close("row " + Show.index(i) + " of " + subject, actual[i], expected[i], tolerance);
        }
    }

    public void equal(String subject, int[] actual, int[] expected) {
        length(subject, actual.length, expected.length);
        if (!Arrays.equals(actual, expected)) {
            throw failure(Status.FAILED, subject, Show.value(expected), Show.value(actual), "");
        }
    }

    private Failure failure(Status status, String subject, String expected, String got, String margin) {
        return new Failure(status, lastCall.get(), subject, expected, got, margin);
    }
}
