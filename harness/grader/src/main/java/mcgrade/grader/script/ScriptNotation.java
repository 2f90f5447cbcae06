package mcgrade.grader.script;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import mcgrade.grader.course.Course;
import mcgrade.grader.script.ValueType.Kind;
import mcgrade.grader.script.ValueType.Named;
import mcgrade.kit.CellOrder;
import mcgrade.kit.Exercise;
import mcgrade.kit.JavaNotation;
import mcgrade.kit.Notation;

/** Values and calls as a script writes them, with long arrays cut short. */
record ScriptNotation(Syntax syntax, Signatures signatures) implements Notation {
    private static final int MAX_ELEMENTS = 16;
    /** A grid that is cut short hides whole rows of its table, so more of it is shown. */
    private static final int MAX_CELLS = 128;

    private static final Notation NUMBERS = new JavaNotation();

    @Override
    public String name(Method method) {
        return signature(method).name();
    }

    @Override
    public String name(Parameter parameter) {
        return syntax.identifier(Signatures.snakeCase(parameter.getName()));
    }

    @Override
    public String name(Parameter parameter, RecordComponent field) {
        if (signatures.type(parameter.getType(), false).kind() != Kind.GRID) {
            return syntax.identifier(Signatures.snakeCase(field.getName()));
        }
        return field.getType() == int[].class ? syntax.sizes(name(parameter)) : name(parameter);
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
    public CellOrder cells(int[] sizes) {
        return new CellOrder(sizes, syntax.firstAxisFastest());
    }

    @Override
    public Object asReturned(Method method, Object[] arguments, Object result) {
        Signature signature = signature(method);
        if (signature.kernel() && result instanceof double[][] kernel) {
            int grid = signature.parameters().stream()
                    .map(parameter -> parameter.type().kind())
                    .toList()
                    .indexOf(Kind.GRID);
            return cells((int[]) field((Record) arguments[grid], 0)).of(kernel);
        }
        return counted(result, signature.result());
    }

    /** Whole numbers as the student counts them, if the type says that they are positions. */
    private Object counted(Object value, ValueType type) {
        if (!type.position()) {
            return value;
        } else if (value instanceof Integer number) {
            return number + origin();
        } else if (value instanceof int[] numbers) {
            return Arrays.stream(numbers).map(number -> number + origin()).toArray();
        } else if (value instanceof Object[] rows) {
            Object[] copy = rows.clone();
            Arrays.setAll(copy, i -> counted(rows[i], type));
            return copy;
        }
        return value;
    }

    @Override
    public String call(Method method, Object[] arguments) {
        Signature signature = signature(method);
        Map<String, String> shown = new LinkedHashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            Named parameter = signature.parameters().get(i);
            if (parameter.type().kind() != Kind.RNG || syntax.takesGenerator()) {
                shown.put(syntax.identifier(parameter.name()), argument(arguments[i], parameter.type()));
            }
        }
        return Syntax.call(signature.name(), shown);
    }

    private String argument(Object argument, ValueType type) {
        String text = value(counted(argument, type));
        boolean ofDoubles = argument instanceof double[] || argument instanceof double[][];
        return ofDoubles || argument instanceof int[] || argument instanceof int[][]
                ? syntax.argument(text, ofDoubles)
                : text;
    }

    private Signature signature(Method method) {
        return signatures.of(new Exercise(method.getDeclaringClass()), method);
    }

    @Override
    public String value(Object value) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            return syntax.nonFinite(number);
        } else if (value instanceof Boolean truth) {
            return syntax.truth(truth);
        } else if (value instanceof Enum<?> constant) {
            return Syntax.constant(constant.name());
        } else if (value.getClass().isArray()) {
            return array(value, MAX_ELEMENTS);
        } else if (value instanceof Record record && !(value instanceof RandomGenerator)) {
            return record(record);
        }
        return NUMBERS.value(value);
    }

    private String array(Object array, int most) {
        int length = Array.getLength(array);
        List<String> elements = new ArrayList<>();
        for (int i = 0; i < Math.min(length, most); i++) {
            elements.add(value(Array.get(array, i)));
        }
        if (length > most) {
            elements.add("... " + length + " in all");
        }
        return syntax.array(elements, array.getClass().getComponentType().isArray());
    }

    private String record(Record record) {
        ValueType type = signatures.type(record.getClass(), false);
        if (type.kind() == Kind.GRID) {
            int[] sizes = (int[]) field(record, 0);
            return syntax.grid(array(cells(sizes).of((double[]) field(record, 1)), MAX_CELLS), value(sizes));
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < type.parts().size(); i++) {
            Named field = type.parts().get(i);
            if (field.type().kind() != Kind.TALLY) {
                fields.put(syntax.identifier(field.name()), value(counted(field(record, i), field.type())));
            }
        }
        boolean isProbe = record.getClass().getPackageName().equals(Course.PROBES);
        return Syntax.call(isProbe ? type.name() : syntax.maker(type.name()), fields);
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
