package mcgrade.kit;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;

/** Compares results of any type that a method may return, and names the first part that differs. */
record ResultComparison(Expect expect, Tolerance tolerance) {
    void compare(String subject, Object actual, Object expected) {
        compareParts(subject, expect.asReturned(actual), expect.asReturned(expected));
    }

    private void compareParts(String subject, Object actual, Object expected) {
        if (expected instanceof Number number && actual instanceof Double value) {
            expect.close(subject, value, number.doubleValue(), tolerance);
        } else if (expected.getClass().isArray()) {
            expect.length(subject, Array.getLength(actual), Array.getLength(expected));
            String part = expected.getClass().getComponentType().isArray() ? "row " : "entry ";
            for (int i = 0; i < Array.getLength(expected); i++) {
                compareParts(part + Show.index(i) + " of " + subject, Array.get(actual, i), Array.get(expected, i));
            }
        } else if (expected instanceof Record) {
            for (RecordComponent field : expected.getClass().getRecordComponents()) {
                compareParts(field.getName() + " of " + subject, read(field, actual), read(field, expected));
            }
        } else {
            expect.equal(subject, actual, expected);
        }
    }

    private static Object read(RecordComponent field, Object owner) {
        try {
            Method accessor = field.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
