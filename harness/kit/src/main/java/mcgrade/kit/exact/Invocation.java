package mcgrade.kit.exact;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import mcgrade.kit.Show;

/** A method with its arguments, which can be looked at and changed. */
final class Invocation {
    final Method method;
    private final Object[] arguments;

    /**
     * An argument, or a field of one that is plain data.
     *
     * @param id its name in Java; {@code name} is the student's
     * @param replaced gives the call with another value there
     */
    record Argument(String id, String name, Object value, Function<Object, Invocation> replaced) {}

    private Invocation(Method method, Object[] arguments) {
        this.method = method;
        this.arguments = arguments;
    }

    /** The call that a function makes of a solution like this one, which is a proxy of the exercise's interface. */
    @SuppressWarnings({"unchecked", "ReturnValueIgnored"}) // The proxy is an S, and only writes the call down.
    static <S> Invocation of(Function<S, Object> call, S like) {
        List<Invocation> made = new ArrayList<>();
        call.apply((S) Proxy.newProxyInstance(
                like.getClass().getClassLoader(), like.getClass().getInterfaces(), (proxy, method, arguments) -> {
                    made.add(new Invocation(method, Objects.requireNonNullElse(arguments, new Object[0])));
                    return Array.get(Array.newInstance(method.getReturnType(), 1), 0);
                }));
        if (made.size() != 1) {
            throw new IllegalArgumentException("a specimen must make one call, and this one makes " + made.size());
        }
        return made.get(0);
    }

    Object on(Object solution) {
        return invoke(method, solution, arguments);
    }

    Object asReturned(Object result) {
        return Show.asReturned(method, arguments, result);
    }

    List<Argument> arguments() {
        List<Argument> all = new ArrayList<>();
        Parameter[] parameters = method.getParameters();
        for (int i = 0; i < parameters.length; i++) {
            int at = i;
            Function<Object, Invocation> replaced = value -> new Invocation(method, with(arguments, at, value));
            RecordComponent[] fields = parameters[i].getType().getRecordComponents();
            if (fields == null) {
                all.add(new Argument(parameters[i].getName(), Show.name(parameters[i]), arguments[i], replaced));
            }
            for (int j = 0; fields != null && j < fields.length; j++) {
                int field = j;
                all.add(new Argument(
                        fields[j].getName(),
                        Show.name(parameters[i], fields[j]),
                        field(arguments[i], fields[j]),
                        value -> replaced.apply(withField(arguments[at], field, value))));
            }
        }
        return all;
    }

    static Object field(Object record, RecordComponent field) {
        return invoke(field.getAccessor(), record);
    }

    private static Object withField(Object record, int at, Object value) {
        RecordComponent[] fields = record.getClass().getRecordComponents();
        try {
            Constructor<?> constructor = record.getClass()
                    .getDeclaredConstructor(
                            Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
            return constructor.newInstance(
                    with(Arrays.stream(fields).map(each -> field(record, each)).toArray(), at, value));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object[] with(Object[] values, int at, Object value) {
        Object[] copy = values.clone();
        copy[at] = value;
        return copy;
    }

    private static Object invoke(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return Show.call(method, arguments);
    }
}
