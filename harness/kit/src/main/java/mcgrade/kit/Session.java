package mcgrade.kit;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import mcgrade.runner.Generator;
import mcgrade.stats.SequentialTest.Verdict;

/**
 * One grading, as the checks see it. JUnit creates the checks, so they find it through their thread.
 *
 * @param verdicts hears each statistical check's id and verdict
 * @param references gives a new way to the reference solution of an interface, where there is one
 * @param unlucky whether every statistical check goes on to a second stage, as chance makes one in twenty do
 */
public record Session(
        long seed,
        Channel channel,
        BiConsumer<String, Verdict> verdicts,
        Function<Class<?>, Optional<Channel>> references,
        boolean unlucky) {
    private static final ThreadLocal<Session> CURRENT = new ThreadLocal<>();

    public Session(
            long seed,
            Channel channel,
            BiConsumer<String, Verdict> verdicts,
            Function<Class<?>, Optional<Channel>> references) {
        this(seed, channel, verdicts, references, false);
    }

    public Session(long seed, Channel channel, BiConsumer<String, Verdict> verdicts) {
        this(seed, channel, verdicts, api -> Optional.empty());
    }

    public Session(long seed, Channel channel) {
        this(seed, channel, (check, verdict) -> {});
    }

    /** Makes this the session of the checks that run on this thread, until {@link #leave}. */
    public void enter() {
        CURRENT.set(this);
    }

    public static void leave() {
        CURRENT.remove();
    }

    static Session current() {
        Session session = CURRENT.get();
        if (session == null) {
            throw new IllegalStateException("checks run only inside a grading session");
        }
        return session;
    }

    /** A stream that depends on the seed and the name alone, so the order of the checks changes nothing. */
    public RandomGenerator stream(String name) {
        long state = new Generator(seed).nextLong();
        for (int i = 0; i < name.length(); i++) {
            state = new Generator(state + name.charAt(i)).nextLong();
        }
        return new Generator(state);
    }
}
