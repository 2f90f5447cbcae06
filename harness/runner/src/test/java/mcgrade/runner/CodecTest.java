package mcgrade.runner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import mcgrade.runner.Echo.Data;
import mcgrade.runner.Request.Reply;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class CodecTest {
    @Property(seed = "1", tries = 200)
    void valuesComeBackExactly(
            @ForAll long bits,
            @ForAll int count,
            @ForAll boolean truth,
            @ForAll Echo.Colour colour,
            @ForAll double[] numbers,
            @ForAll @Size(max = 8) int[][] rows) {
        double number = Double.longBitsToDouble(bits);
        Reply reply = call("data", new Object[] {new Data(number, count, truth, colour, numbers, rows)});
        assertEquals(Double.isNaN(number) ? Status.NOT_A_NUMBER : Status.PASSED, reply.status());
        Data back = (Data) reply.results().get(0);
        assertEquals(
                List.of(number, count, truth, colour),
                List.of(back.number(), back.count(), back.truth(), back.colour()));
        assertArrayEquals(numbers, back.numbers());
        assertArrayEquals(rows, back.rows());
    }

    @Property(seed = "2", tries = 100)
    void framesComeBackInOrder(@ForAll int ticket, @ForAll @Size(max = 5) List<byte[]> contents) throws IOException {
        List<byte[]> messages = contents.stream().map(Notice.OUTPUT::bytes).toList();
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        for (byte[] message : messages) {
            Frames.write(pipe, ticket, message);
        }
        ByteArrayInputStream in = new ByteArrayInputStream(pipe.toByteArray());
        for (byte[] message : messages) {
            assertArrayEquals(message, Frames.read(in, ticket));
        }
    }

    @Example
    void aSubmissionComesBack() {
        Submission back = Submission.read(new Decoder(
                new Submission(Map.of("\u00c9tude", new byte[] {7}), Map.of("Api", "\u00c9tude")).bytes()));
        assertArrayEquals(new byte[] {7}, back.classes().get("\u00c9tude"));
        assertEquals(Map.of("Api", "\u00c9tude"), back.classByInterface());
    }

    /** The example of docs/developer/protocol.md, worked out from its tables. */
    @Example
    void theBytesAreAsDocumented() throws IOException {
        Request request = Echo.request("doubled", new Object[] {new double[] {1.5}});
        assertEquals(
                "00000013" + hex("mcgrade.runner.Echo") + "00000007" + hex("doubled") + "01" + "00000001" + "00" + "01"
                        + "00000001" + "3ff8000000000000",
                HexFormat.of().formatHex(request.bytes()));
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        Frames.write(pipe, 7, Echo.answer(request));
        assertEquals(
                "6d636701" + "00000007" + "0000000e" + "01" + "01" + "00000001" + "4008000000000000",
                HexFormat.of().formatHex(pipe.toByteArray()));
    }

    @Example
    void aRepeatedArrayIsFreshForEachCall() {
        Object[] arguments = {new double[] {1}};
        for (Object result : call("doubled", arguments, arguments, arguments).results()) {
            assertArrayEquals(new double[] {2}, (double[]) result);
        }
    }

    @Example
    void aRepeatedFunctionKeepsItsCount() {
        Echo.Scaled f = new Echo.Scaled(3, new Tally());
        assertEquals(
                List.of(3.0, 6.0),
                call("applied", new Object[] {f, 1.0}, new Object[] {f, 2.0}).results());
        assertEquals(2, f.uses().count());
    }

    @Example
    void aGeneratorCrossesAsOneSeedAndGoesOnDrawing() {
        Generator beside = new Generator(new Generator(5).nextLong());
        Object[] arguments = {new Generator(5)};
        assertEquals(
                List.of(beside.nextDouble(), beside.nextDouble()),
                call("drawn", arguments, arguments).results());
    }

    @Example
    void tooManyRowsAreAWrongLength() {
        assertEquals(
                Status.WRONG_LENGTH,
                call("rows", new Object[] {Decoder.MAX_ROWS + 1}).status());
    }

    private static Reply call(String method, Object[]... calls) {
        Request request = Echo.request(method, calls);
        return request.read(Echo.answer(request));
    }

    private static String hex(String ascii) {
        return HexFormat.of().formatHex(ascii.getBytes(StandardCharsets.US_ASCII));
    }
}
