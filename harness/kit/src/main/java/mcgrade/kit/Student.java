package mcgrade.kit;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mcgrade.runner.ProtocolException;
import mcgrade.runner.Request;
import mcgrade.runner.Request.Reply;
import mcgrade.runner.Status;
import mcgrade.runner.Work;
import org.jspecify.annotations.Nullable;

/**
 * A submission's solution of one exercise, wherever it runs. Arguments and results are copied, a generator crosses as
 * one seed drawn from it, and a result never holds null or NaN: those, and whatever else goes wrong, throw a {@link
 * Failure}.
 */
public final class Student<S> {
    private static final Object[] NO_ARGUMENTS = {};

    private final Class<S> api;
    private final Channel channel;
    private boolean newInstance = true;
    private Supplier<String> lastCall = () -> "";
    private UnaryOperator<Object> asReturned = result -> result;

    public Student(Class<S> api, Channel channel) {
        this.api = api;
        this.channel = channel;
    }

    /** The {@code index}-th call of a run of calls. It calls one method and returns the result untouched. */
    public interface Call<S, R> {
        R on(S solution, int index);
    }

    /** The solution, for one call at a time. */
    public S solution() {
        return proxy((proxy, method, arguments) -> method.getDeclaringClass() == Object.class
                ? method.invoke(this, arguments)
                : send(method, List.<Object[]>of(Objects.requireNonNullElse(arguments, NO_ARGUMENTS)))
                        .get(0));
    }

    /** Makes many calls of one method in crossings of a bounded size, each under its own time limit. */
    @SuppressWarnings("unchecked") // The results have the return type of the method, which is R.
    public <R> List<R> repeat(int times, Call<S, R> call) {
        Recorder recorder = new Recorder();
        S recording = proxy(recorder);
        for (int index = 0; index < times; index++) {
            call.on(recording, index);
        }
        Method method = Objects.requireNonNull(recorder.method, "no call was made");
        List<Object[]> calls = recorder.calls;
        List<Object> results = new ArrayList<>(calls.size());
        for (List<Object[]> share : Work.split(calls)) {
            results.addAll(send(method, share));
        }
        remember(method, calls);
        return (List<R>) results;
    }

    /** The solution, if it is one of the course's own, whose faults must fail no student. */
    S trusted() {
        InvocationHandler calls = Proxy.getInvocationHandler(solution());
        return proxy((proxy, method, arguments) -> {
            try {
                return calls.invoke(proxy, method, arguments);
            } catch (Failure failure) {
                throw new IllegalStateException("the reference failed.\n" + failure.getMessage(), failure);
            }
        });
    }

    /** Makes the next call go to a new object, after the submission has forgotten all that it can. */
    public void restart() {
        channel.restart();
        newInstance = true;
    }

    /** The latest call, as text that is made only if a failure needs it. */
    Supplier<String> lastCall() {
        return lastCall;
    }

    /** As in {@link Notation#asReturned}, for the latest call. */
    Object asReturned(Object result) {
        return asReturned.apply(result);
    }

    private void remember(Method method, List<Object[]> calls) {
        Object[] first = calls.get(0);
        int others = calls.size() - 1;
        lastCall = () -> Show.call(method, first) + (others == 0 ? "" : ", and " + others + " calls like it");
        asReturned = result -> Show.asReturned(method, first, result);
    }

    private List<Object> send(Method method, List<Object[]> calls) {
        remember(method, calls);
        Request request = new Request(api, method, newInstance, calls);
        newInstance = false;
        Reply reply;
        try {
            reply = request.read(channel.exchange(request));
        } catch (ProtocolException e) {
            restart();
            throw new Failure(Status.GARBLED, "bytes that are no answer: " + e.getMessage()).during(lastCall.get());
        } catch (Failure failure) {
            throw failure.during(lastCall.get());
        }
        if (reply.status() == Status.NOT_IMPLEMENTED) {
            throw new Failure(reply.status(), Show.name(method) + " is not implemented");
        } else if (reply.status() != Status.PASSED) {
            String shown = reply.results().isEmpty()
                    ? ""
                    : ": " + Show.value(reply.results().get(0));
            throw new Failure(reply.status(), reply.message() + shown)
                    .during(Show.call(method, calls.get(reply.failedCall())));
        }
        return reply.results();
    }

    private S proxy(InvocationHandler handler) {
        return api.cast(Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, handler));
    }

    private static final class Recorder implements InvocationHandler {
        private final List<Object[]> calls = new ArrayList<>();
        private @Nullable Method method;
        private @Nullable Object placeholder;

        @Override
        public @Nullable Object invoke(Object proxy, Method called, Object @Nullable [] arguments) {
            if (method == null) {
                method = called;
                placeholder = Array.get(Array.newInstance(called.getReturnType(), 1), 0);
            } else if (!method.getName().equals(called.getName())) {
                throw new IllegalStateException("a run of calls must keep to one method");
            }
            calls.add(Objects.requireNonNullElse(arguments, NO_ARGUMENTS));
            return placeholder;
        }
    }
}
