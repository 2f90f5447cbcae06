package mcgrade.runner;

import java.util.EnumSet;
import java.util.Set;

/** The answer that says which call of a request went wrong, and how. */
public record Fault(Status status, int call, String message) {
    public static final Fault OUT_OF_MEMORY = new Fault(Status.OUT_OF_MEMORY, 0, "it ran out of memory");
    public static final Fault TOO_MANY_THREADS =
            new Fault(Status.STRAY_THREADS, 0, "it started too many threads or processes");

    static final int MAX_MESSAGE = 2000;

    /** The other side may say how it failed, never that it passed, nor what only the grader can know. */
    private static final Set<Status> ADMISSIBLE = EnumSet.of(
            Status.WRONG_LENGTH,
            Status.NULL_RESULT,
            Status.NOT_IMPLEMENTED,
            Status.EXCEPTION,
            Status.STACK_OVERFLOW,
            Status.OUT_OF_MEMORY,
            Status.EXITED,
            Status.STRAY_THREADS,
            Status.READ_INPUT,
            Status.OUTPUT_FLOOD);

    /** Whether a message claims to be a fault. */
    public static boolean is(byte[] message) {
        return message[0] == 0;
    }

    /**
     * Reads a message that {@link #is} a fault.
     *
     * @throws ProtocolException if it is malformed
     */
    public static Fault read(byte[] message) {
        Decoder in = new Decoder(message);
        in.flag();
        Fault fault = new Fault(in.constant(Status.class), in.integer(), in.text());
        in.end();
        if (!ADMISSIBLE.contains(fault.status) || fault.call < 0 || fault.message.length() > MAX_MESSAGE) {
            throw new ProtocolException("the report of a fault is malformed");
        }
        return fault;
    }

    /** Whether the runner is unfit for another request. */
    public boolean isFatal() {
        return switch (status) {
            case STACK_OVERFLOW, OUT_OF_MEMORY, EXITED, STRAY_THREADS, OUTPUT_FLOOD -> true;
            default -> false;
        };
    }

    byte[] bytes() {
        Encoder out = new Encoder();
        out.flag(false);
        out.text(status.name());
        out.integer(call);
        out.text(message);
        return out.bytes();
    }
}
