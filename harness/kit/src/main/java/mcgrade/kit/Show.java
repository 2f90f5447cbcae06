package mcgrade.kit;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.function.Supplier;

/** Values and calls as the student who is being graded would write them. */
public final class Show {
    private static final ThreadLocal<Notation> NOTATION = ThreadLocal.withInitial(JavaNotation::new);

    private Show() {}

    /** Does work on this thread in a language's terms. Otherwise they are Java's. */
    public static <T> T in(Notation notation, Supplier<T> work) {
        Notation before = NOTATION.get();
        NOTATION.set(notation);
        try {
            return work.get();
        } finally {
            NOTATION.set(before);
        }
    }

    public static String name(Method method) {
        return NOTATION.get().name(method);
    }

    public static String name(Parameter parameter) {
        return NOTATION.get().name(parameter);
    }

    public static String name(Parameter parameter, RecordComponent field) {
        return NOTATION.get().name(parameter, field);
    }

    public static String call(Method method, Object[] arguments) {
        return NOTATION.get().call(method, arguments);
    }

    public static String value(Object value) {
        return NOTATION.get().value(value);
    }

    /** The most steps that one call may ask for in the student's language. */
    public static int longestCall() {
        return NOTATION.get().longestCall();
    }

    /** The student's number for the state, axis or entry that the checks count from 0. */
    public static int index(int fromZero) {
        return fromZero + NOTATION.get().origin();
    }

    /** The student's order of the cells of an array with axes of these sizes. */
    public static CellOrder cells(int[] sizes) {
        return NOTATION.get().cells(sizes);
    }

    /** As in {@link Notation#asReturned}. */
    public static Object asReturned(Method method, Object[] arguments, Object result) {
        return NOTATION.get().asReturned(method, arguments, result);
    }
}
