package mcgrade.grader.script;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import mcgrade.grader.course.Course;
import mcgrade.grader.script.ValueType.Kind;
import mcgrade.grader.script.ValueType.Named;
import mcgrade.kit.Exercise;
import mcgrade.kit.JavaNotation;
import mcgrade.kit.Notation;

/** Values and calls as a script writes them, with long arrays cut short. */
record ScriptNotation(Syntax syntax, Signatures signatures) implements Notation {
    private static final int MAX_ELEMENTS = 16;
    private static final Notation NUMBERS = new JavaNotation();

    @Override
    public String name(Method method) {
        return signature(method).name();
    }

    @Override
    public int origin() {
        return syntax.origin();
    }

    /** Students grow vectors by copying them, which at Java's 200,000 steps takes minutes a call. */
    @Override
    public int longestCall() {
        return 20_000;
    }

    @Override
    public String call(Method method, Object[] arguments) {
        Signature signature = signature(method);
        StringJoiner text = new StringJoiner(", ", signature.name() + "(", ")");
        for (int i = 0; i < arguments.length; i++) {
            Named parameter = signature.parameters().get(i);
            if (parameter.type().kind() != Kind.RNG || syntax.takesGenerator()) {
                text.add(syntax.identifier(parameter.name()) + " = "
                        + value(arguments[i], parameter.type().position()));
            }
        }
        return text.toString();
    }

    private Signature signature(Method method) {
        return signatures.of(new Exercise(method.getDeclaringClass()), method);
    }

    @Override
    public String value(Object value) {
        return value(value, false);
    }

    private String value(Object value, boolean position) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            return syntax.nonFinite(number);
        } else if (value instanceof Integer number && position) {
            return Integer.toString(number + origin());
        } else if (value instanceof Boolean truth) {
            return syntax.truth(truth);
        } else if (value instanceof Enum<?> constant) {
            return '"' + constant.name().toLowerCase(Locale.ROOT) + '"';
        } else if (value.getClass().isArray()) {
            return array(value, position);
        } else if (value instanceof Record record && !(value instanceof RandomGenerator)) {
            return record(record);
        }
        return NUMBERS.value(value);
    }

    private String array(Object array, boolean position) {
        int length = Array.getLength(array);
        List<String> elements = new ArrayList<>();
        for (int i = 0; i < Math.min(length, MAX_ELEMENTS); i++) {
            elements.add(value(Array.get(array, i), position));
        }
        if (length > MAX_ELEMENTS) {
            elements.add("... " + length + " in all");
        }
        return syntax.array(elements, array.getClass().getComponentType().isArray());
    }

    private String record(Record record) {
        ValueType type = signatures.type(record.getClass(), false);
        if (type.kind() == Kind.GRID) {
            return syntax.grid((int[]) field(record, 0), (double[]) field(record, 1), this::value);
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < type.parts().size(); i++) {
            Named field = type.parts().get(i);
            if (field.type().kind() != Kind.TALLY) {
                fields.put(
                        syntax.identifier(field.name()),
                        value(field(record, i), field.type().position()));
            }
        }
        return record.getClass().getPackageName().equals(Course.PROBES)
                ? syntax.probe(type.name(), fields)
                : syntax.record(type.name(), fields);
    }

    private static Object field(Record record, int index) {
        RecordComponent component = record.getClass().getRecordComponents()[index];
        try {
            component.getAccessor().setAccessible(true);
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
