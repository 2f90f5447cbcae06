package mcgrade.kit;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import mcgrade.runner.Generator;
import mcgrade.runner.Status;
import mcgrade.stats.Evidence;
import mcgrade.stats.Labels;
import mcgrade.stats.SequentialTest;
import mcgrade.stats.SequentialTest.Verdict;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/**
 * The base of an exercise's checks, where {@code S} is its interface. A check is a JUnit test, or a {@link Statistical}
 * one. It fails a student only through {@link #expect} or {@link #sequentially}; any other exception is the grader's
 * own fault, so a check looks at the length and range of a result before it relies on them.
 */
@SuppressWarnings("NullAway.Init") // JUnit calls begin before each check.
public abstract class Checks<S> {
    private static final int TRIES = 30;

    /** The submission's solution: a new object for each check. */
    protected S student;

    /** This check's own random stream. */
    protected RandomGenerator rng;

    protected Expect expect;

    private final List<Weighed> weighed = new ArrayList<>();
    private Student<S> connection;
    private Session session;
    private String id;
    private boolean mayTest;

    /** The calls whose results {@link #inTurn} is handing out, which were not the last to be made. */
    private @Nullable Supplier<String> judged;

    private record Weighed(Evidence evidence, Supplier<String> call) {}

    @BeforeEach
    @SuppressWarnings("unchecked") // Exercise.of reads S from the subclass.
    final void begin(TestInfo info) {
        Method check = info.getTestMethod().orElseThrow();
        Exercise exercise = Exercise.of(getClass());
        session = Session.current();
        id = exercise.checkId(check);
        rng = session.stream(id);
        connection = new Student<>((Class<S>) exercise.api(), session.channel());
        student = connection.solution();
        expect = new Expect(() -> lastCall().get(), connection::asReturned);
        mayTest = check.isAnnotationPresent(Statistical.class);
    }

    /** Whether students get a class of checks, or one that checks use. */
    public static boolean isVisible(Class<?> type) {
        return type.isAnnotationPresent(Visible.class) || type.getPackageName().equals("mcgrade.checks.visible");
    }

    /** The reference solution, for hidden checks. It gets copies of the arguments, and its faults are the course's. */
    @SuppressWarnings("unchecked") // Exercise.of reads S from the subclass.
    protected final S reference() {
        Class<S> api = (Class<S>) Exercise.of(getClass()).api();
        Channel channel = session.references()
                .apply(api)
                .filter(found -> !isVisible(getClass()))
                .orElseThrow(() -> new IllegalStateException("only a hidden check can use the reference"));
        return new Student<>(api, channel).trusted();
    }

    /** Makes many calls of one method in a few crossings. */
    protected final <R> List<R> repeat(int times, Student.Call<S, R> call) {
        return connection.repeat(times, call);
    }

    /**
     * Makes short calls of one method on one object, going round the inputs, and judges the results of each input. What
     * a solution keeps from one call spoils the next. If neighbours differ in one argument, that also shows a cache
     * whose key lacks it.
     */
    protected final <T, R> void inTurn(
            List<T> inputs, int rounds, BiFunction<S, T, R> call, BiConsumer<T, List<R>> judge) {
        int size = inputs.size();
        List<R> results = repeat(rounds * size, (solution, i) -> call.apply(solution, inputs.get(i % size)));
        try {
            for (int i = 0; i < size; i++) {
                int first = i;
                judged = () -> show(call, inputs.get(first)) + ", in turn with other calls on the same object";
                judge.accept(
                        inputs.get(first),
                        IntStream.range(0, rounds)
                                .mapToObj(round -> results.get(round * size + first))
                                .toList());
            }
        } finally {
            judged = null;
        }
    }

    @SuppressWarnings({"unchecked", "ReturnValueIgnored"}) // The proxy is an S, and only writes the call down.
    private <T> String show(BiFunction<S, T, ?> call, T input) {
        Class<?> api = Exercise.of(getClass()).api();
        StringBuilder text = new StringBuilder();
        S writer =
                (S) Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, (proxy, method, arguments) -> {
                    text.append(Show.call(method, Objects.requireNonNullElse(arguments, new Object[0])));
                    return Array.get(Array.newInstance(method.getReturnType(), 1), 0);
                });
        call.apply(writer, input);
        return text.toString();
    }

    /** Holds the property on generated inputs, and reports the simplest one found on which it fails. */
    protected final <T> void forAll(Arbitrary<T> inputs, Consumer<T> property) {
        forAll(TRIES, inputs, property);
    }

    protected final <T> void forAll(int tries, Arbitrary<T> inputs, Consumer<T> property) {
        GeneratedInputs.check(rng.nextLong(), tries, inputs, property);
    }

    /**
     * Runs a sequential test. Each stage draws {@code scale} times the usual amount of fresh data, and passes a fixed
     * number of tests of it to {@link #weigh}.
     */
    protected final void sequentially(IntConsumer stage) {
        if (!mayTest) {
            throw new IllegalStateException(id + " has no share of the error budget: a @Statistical check has one");
        }
        mayTest = false;
        Labels labels = new Labels(Show.index(0), state -> Show.value(connection.asReturned(state)));
        Verdict verdict = labels.during(() -> new SequentialTest(Statistical.LEVEL).run(scale -> {
            weighed.clear();
            stage.accept(scale);
            Evidence found =
                    Evidence.strongest(weighed.stream().map(Weighed::evidence).toList());
            return session.unlucky() && scale == 1
                    ? new Evidence(found.subject(), found.expected(), found.observed(), Math.min(found.pValue(), 0.01))
                    : found;
        }));
        session.verdicts().accept(id, verdict);
        if (!verdict.passed()) {
            Evidence evidence = verdict.last();
            Weighed worst = weighed.stream()
                    .min(Comparator.comparingDouble(each -> each.evidence.pValue()))
                    .orElseThrow();
            throw new Failure(
                    Status.FAILED,
                    worst.call.get(),
                    evidence.subject(),
                    evidence.expected(),
                    evidence.observed(),
                    margin(verdict));
        }
    }

    /** A later stage can fail on a modest p-value. What is rare then is the whole run of stages, as the level says. */
    private static String margin(Verdict verdict) {
        return verdict.last().pValue() < 1e-9
                ? "Right code gives a result this far off less than once in a billion runs"
                : String.format(
                        Locale.ROOT, "Right code fails this check at most once in %,.0f runs", 1 / Statistical.LEVEL);
    }

    /** Adds a test of what the latest call returned to the current stage. */
    protected final void weigh(Evidence evidence) {
        weighed.add(new Weighed(evidence, lastCall()));
    }

    private Supplier<String> lastCall() {
        return judged == null ? connection.lastCall() : judged;
    }

    /**
     * For a small item that spans several methods, so that noise does not earn it: holds that the output of at least one
     * of them {@linkplain Response responds to its target}.
     */
    protected final void requireResponse(List<Response> methods) {
        List<Failure> failures = new ArrayList<>();
        for (Response response : methods) {
            try {
                expect.that(
                        response.shows(connection::restart),
                        "whether any method of this item has been attempted",
                        "results that change when the target changes",
                        "results that do not follow the target");
                return;
            } catch (Failure failure) {
                failures.add(failure);
            }
        }
        throw failures.stream()
                .filter(failure -> failure.status() != Status.NOT_IMPLEMENTED)
                .findFirst()
                .orElse(failures.get(0));
    }

    /**
     * For a small item that spans several methods: holds the property of each method that passes the baseline. One that
     * is missing or broken has already cost its own item, so it is skipped, unless all are.
     */
    protected final <T, R> void whereWorking(List<T> methods, Function<T, R> baseline, BiConsumer<T, R> property) {
        List<Failure> skipped = new ArrayList<>();
        for (T method : methods) {
            R usual;
            try {
                usual = baseline.apply(method);
            } catch (Failure failure) {
                skipped.add(failure);
                continue;
            }
            property.accept(method, usual);
        }
        if (skipped.size() == methods.size()) {
            throw skipped.get(0);
        }
    }

    /**
     * Holds that the generator passed in decides what the samplers return: the same for equal seeds, and not for others.
     * Each must return so much that two independent runs of right code never agree.
     */
    protected final void followGenerator(List<Function<RandomGenerator, double[]>> samplers) {
        whereWorking(
                samplers,
                sampler -> {
                    double[] output = sampler.apply(rng);
                    long different = Arrays.stream(output).distinct().count();
                    expect.that(
                            different > 2,
                            "the result",
                            "random values",
                            output.length + " numbers with only " + different + " different among them");
                    return output;
                },
                (sampler, output) -> followGenerator(sampler));
    }

    private void followGenerator(Function<RandomGenerator, double[]> sampler) {
        long seed = rng.nextLong();
        double[] first = sampler.apply(new Generator(seed));
        if (!Arrays.equals(first, sampler.apply(new Generator(seed)))) {
            // Right code may keep a spare draw in a field, so it gets clean starts.
            connection.restart();
            first = sampler.apply(new Generator(seed));
            connection.restart();
            expect.that(
                    Arrays.equals(first, sampler.apply(new Generator(seed))),
                    "two runs with equally seeded generators",
                    "the same result, since all randomness comes from rng",
                    "two different results");
            connection.restart();
        }
        expect.that(
                !Arrays.equals(first, sampler.apply(rng)),
                "two runs with differently seeded generators",
                "different results",
                "the same result twice");
    }
}
