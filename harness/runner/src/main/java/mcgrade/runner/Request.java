package mcgrade.runner;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls of one method, sent together. An argument that is the same object as in the call before is sent once. */
public final class Request {
    private final Class<?> api;
    private final Method method;
    private final int calls;
    private final long steps;
    private final List<Tally> tallies;
    private final Set<Class<?>> probes;
    private final byte[] bytes;

    /** With {@code newInstance}, the calls go to a new object of the student's class. */
    public Request(Class<?> api, Method method, boolean newInstance, List<Object[]> calls) {
        this.api = api;
        this.method = method;
        this.calls = calls.size();
        steps = Work.steps(calls);
        Encoder out = new Encoder();
        out.text(api.getName());
        out.text(method.getName());
        out.flag(newInstance);
        out.integer(calls.size());
        Class<?>[] types = method.getParameterTypes();
        Object[] previous = new Object[types.length];
        for (Object[] arguments : calls) {
            for (int i = 0; i < types.length; i++) {
                boolean same = !types[i].isPrimitive() && arguments[i] == previous[i];
                out.flag(same);
                if (!same) {
                    out.value(types[i], arguments[i]);
                }
            }
            previous = arguments;
        }
        tallies = out.tallies();
        probes = out.probes();
        bytes = out.bytes();
    }

    /** What came back: one result a call, or which call went wrong and how. */
    public record Reply(Status status, List<Object> results, int failedCall, String message) {}

    public Class<?> api() {
        return api;
    }

    public Method method() {
        return method;
    }

    public int calls() {
        return calls;
    }

    /** The {@link Work} that the calls ask for. */
    public long steps() {
        return steps;
    }

    /** The classes of the records that stand for an interface in the arguments, however deep. */
    public Set<Class<?>> probes() {
        return probes;
    }

    public byte[] bytes() {
        return bytes;
    }

    /**
     * Reads the answer, which may be hostile, and brings each {@link Tally} of the arguments up to date.
     *
     * @throws ProtocolException if the bytes are no answer to this request
     */
    public Reply read(byte[] answer) {
        Decoder in = new Decoder(answer);
        if (!in.flag()) {
            return failed(Fault.read(answer));
        }
        List<Object> results = new ArrayList<>(calls);
        for (int call = 0; call < calls; call++) {
            @Nullable Object result = in.value(method.getReturnType());
            if (result == null || in.sawNull()) {
                return new Reply(
                        Status.NULL_RESULT, List.of(), call, result == null ? "null" : "a result with null in it");
            }
            if (in.sawNaN()) {
                return new Reply(Status.NOT_A_NUMBER, List.of(result), call, "NaN (not a number) in the result");
            }
            results.add(result);
        }
        for (Tally tally : tallies) {
            tally.set(in.integer());
        }
        in.end();
        return new Reply(Status.PASSED, results, 0, "");
    }

    /** The numbers in each result of an answer, in order; none if a call went wrong. */
    public List<double[]> numbers(byte[] answer) {
        Reply reply = read(answer);
        return reply.status != Status.PASSED
                ? List.of()
                : reply.results.stream().map(result -> flat(result).toArray()).toList();
    }

    private static DoubleStream flat(@Nullable Object value) {
        if (value instanceof Number number) {
            return DoubleStream.of(number.doubleValue());
        } else if (value instanceof Record) {
            Shape shape = Shape.of(value.getClass());
            return IntStream.range(0, shape.types.length).boxed().flatMapToDouble(i -> flat(shape.field(value, i)));
        } else if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value)).boxed().flatMapToDouble(i -> flat(Array.get(value, i)));
        }
        return DoubleStream.of(
                value instanceof Enum<?> constant ? constant.name().hashCode() : Boolean.TRUE.equals(value) ? 1 : 0);
    }

    private Reply failed(Fault fault) {
        if (fault.call() >= calls) {
            throw new ProtocolException("a fault names a call that was not made");
        }
        return new Reply(fault.status(), List.of(), fault.call(), fault.message());
    }
}
