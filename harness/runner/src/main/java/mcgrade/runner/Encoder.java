package mcgrade.runner;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Writes values as their declared types dictate; docs/developer/protocol.md gives the bytes. */
final class Encoder {
    private final List<Tally> tallies = new ArrayList<>();
    private final Set<Class<?>> probes = new HashSet<>();
    private ByteBuffer buffer = ByteBuffer.allocate(256);
    private final @Nullable BiConsumer<Class<?>, Object> lender;
    private long rows;

    Encoder() {
        this(null);
    }

    /** Objects of an interface type are not written, but handed to {@code lender}. */
    Encoder(@Nullable BiConsumer<Class<?>, Object> lender) {
        this.lender = lender;
    }

    void code(byte code) {
        room(1).put(code);
    }

    void flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
    }

    void integer(int value) {
        room(Integer.BYTES).putInt(value);
    }

    void text(String value) {
        blob(value.getBytes(StandardCharsets.UTF_8));
    }

    void blob(byte[] bytes) {
        integer(bytes.length);
        raw(bytes);
    }

    void raw(byte[] bytes) {
        room(bytes.length).put(bytes);
    }

    void value(Class<?> type, @Nullable Object value) {
        if (!type.isPrimitive()) {
            flag(value != null);
        }
        if (lender != null && value != null && type.isInterface()) {
            lender.accept(type, value);
        } else if (value instanceof Double number) {
            room(Double.BYTES).putDouble(number);
        } else if (value instanceof Integer number) {
            integer(number);
        } else if (value instanceof Boolean truth) {
            flag(truth);
        } else if (value instanceof double[] numbers) {
            integer(numbers.length);
            room((long) numbers.length * Double.BYTES).asDoubleBuffer().put(numbers);
            buffer.position(buffer.position() + numbers.length * Double.BYTES);
        } else if (value instanceof int[] numbers) {
            integer(numbers.length);
            room((long) numbers.length * Integer.BYTES);
            for (int number : numbers) {
                buffer.putInt(number);
            }
        } else if (value instanceof Object[] elements) {
            rows += elements.length;
            if (rows > Decoder.MAX_ROWS) {
                throw new ProtocolException("more than " + Decoder.MAX_ROWS + " rows");
            }
            integer(elements.length);
            for (Object element : elements) {
                value(type.getComponentType(), element);
            }
        } else if (value instanceof Enum<?> constant) {
            text(constant.name());
        } else if (value instanceof RandomGenerator rng) {
            room(Long.BYTES).putLong(rng.nextLong());
        } else if (value instanceof Tally tally) {
            tallies.add(tally);
        } else if (value != null) {
            fields(type, value);
        }
    }

    void values(Class<?>[] types, @Nullable Object[] values) {
        for (int i = 0; i < types.length; i++) {
            value(types[i], values[i]);
        }
    }

    private void fields(Class<?> type, Object value) {
        if (type.isInterface()) {
            probes.add(value.getClass());
            text(value.getClass().getName());
        }
        Shape shape = Shape.of(value.getClass());
        for (int i = 0; i < shape.types.length; i++) {
            value(shape.types[i], shape.field(value, i));
        }
    }

    Set<Class<?>> probes() {
        return probes;
    }

    List<Tally> tallies() {
        return tallies;
    }

    byte[] bytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(long more) {
        if (more > buffer.remaining()) {
            long needed = buffer.position() + more;
            if (needed > Frames.MAX_BYTES) {
                throw new ProtocolException("more than " + (Frames.MAX_BYTES >> 20) + " MB of data");
            }
            int capacity = (int) Math.min(Frames.MAX_BYTES, Math.max(needed + 64, 2L * buffer.capacity()));
            buffer = ByteBuffer.allocate(capacity).put(buffer.flip());
        }
        return buffer;
    }
}
