package mcgrade.course.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mcgrade.kit.Channel;
import mcgrade.runner.Request;

/** Today's runner in a process, spoken to as the release's page on the protocol says. */
final class ProtocolOneRunner implements Channel, AutoCloseable {
    private static final int MARKER = 0x6d636701;
    private static final int TICKET = 7;
    private static final int HEADER_BYTES = 12;

    private final Process process;

    ProtocolOneRunner(Path classes) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classes + File.pathSeparator + System.getProperty("java.class.path"),
                        "mcgrade.runner.Runner",
                        Integer.toString(TICKET))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Waits for the runner, and sends a submission of no files, whose solution is on the class path. */
    void submit(String api, String solution) throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(message);
        out.writeInt(0);
        out.writeInt(1);
        for (String text : List.of(api, solution)) {
            out.writeInt(text.length());
            out.writeBytes(text);
        }
        receive();
        exchange(message.toByteArray());
    }

    void send(byte[] frame) throws IOException {
        process.getOutputStream().write(frame);
        process.getOutputStream().flush();
    }

    /** The next frame, with its header. */
    byte[] receive() throws IOException {
        byte[] header = process.getInputStream().readNBytes(HEADER_BYTES);
        assertEquals(HEADER_BYTES, header.length, "the runner has ended");
        byte[] message =
                process.getInputStream().readNBytes(ByteBuffer.wrap(header).getInt(8));
        return ByteBuffer.allocate(HEADER_BYTES + message.length)
                .put(header)
                .put(message)
                .array();
    }

    @Override
    public byte[] exchange(Request request) {
        try {
            return exchange(request.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] exchange(byte[] message) throws IOException {
        send(ByteBuffer.allocate(HEADER_BYTES + message.length)
                .putInt(MARKER)
                .putInt(TICKET)
                .putInt(message.length)
                .put(message)
                .array());
        byte[] frame = receive();
        return Arrays.copyOfRange(frame, HEADER_BYTES, frame.length);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
