package mcgrade.grader.script;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import mcgrade.kit.Channel;
import mcgrade.kit.Failure;
import mcgrade.runner.Fault;
import mcgrade.runner.Request;

/** What a runner finds by parsing a submission. None of the student's code has run in it, so it is believed. */
record Survey(List<Fact> all) {
    /** A low time limit is meant for students' code, and must not stop the parser. */
    static final long LEAST_NANOS = TimeUnit.SECONDS.toNanos(30);

    /** The request is written as a call of this method. */
    interface Question {
        void survey();
    }

    /** docs/developer/protocol.md lists the kinds. */
    record Fact(String kind, String function, String text, String place) {}

    /** A parser that fails says nothing of the mark, so that is thrown as the grader's fault. */
    static Survey of(Channel runner) {
        try {
            byte[] answer =
                    runner.exchange(new Request(Question.class, Question.class.getMethods()[0], false, List.of()));
            if (Fault.is(answer)) {
                throw new IOException(Fault.read(answer).message());
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(answer, 1, answer.length));
            List<Fact> facts = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                facts.add(new Fact(text(in), text(in), text(in), text(in)));
            }
            return new Survey(facts);
        } catch (IOException | Failure e) {
            throw new IllegalStateException("the submission's files could not be parsed: " + e.getMessage(), e);
        }
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    Stream<Fact> facts(String kind) {
        return all.stream().filter(fact -> fact.kind.equals(kind));
    }

    Optional<Fact> about(String function, String kind) {
        return facts(kind).filter(fact -> fact.function.equals(function)).findFirst();
    }
}
