package mcgrade.kit;

import java.lang.reflect.Method;
import mcgrade.runner.Work;

/** How a student's language writes names, values and positions. {@link Show} uses it. */
public interface Notation {
    String name(Method method);

    String call(Method method, Object[] arguments);

    String value(Object value);

    /** The number of the first state, axis or entry. */
    int origin();

    /** The most steps that one call may ask for, as the statements in this language give it. */
    default int longestCall() {
        return Work.MOST_STEPS_A_CALL;
    }
}
