package mcgrade.kit;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import mcgrade.runner.Work;

/** How a student's language writes names, values and positions. {@link Show} uses it. */
public interface Notation {
    String name(Method method);

    default String name(Parameter parameter) {
        return parameter.getName();
    }

    /** What the student's code calls a field of that argument. */
    default String name(Parameter parameter, RecordComponent field) {
        return field.getName();
    }

    String call(Method method, Object[] arguments);

    String value(Object value);

    /** The number of the first state, axis or entry. */
    int origin();

    /** The most steps that one call may ask for, as the statements in this language give it. */
    default int longestCall() {
        return Work.MOST_STEPS_A_CALL;
    }

    /** How the cells of an array with axes of these sizes are numbered. */
    default CellOrder cells(int[] sizes) {
        return new CellOrder(sizes, false);
    }

    /** A call's result, or one state of it, with its states numbered and its entries ordered as the student has them. */
    default Object asReturned(Method method, Object[] arguments, Object result) {
        return result;
    }
}
