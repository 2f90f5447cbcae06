package mcgrade.runner;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The child JVM's main class; docs/developer/protocol.md gives the conversation. Its arguments are the ticket and, if
 * the runner must watch for the grader's death itself, the grader's process id.
 */
public final class Runner {
    /** Enough for a chain of the longest length written as a recursion. */
    private static final long STACK_BYTES = 48L << 20;

    private static final int CROWD = 64;

    private final InputStream requests = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
    private final byte[] outOfMemory = Fault.OUT_OF_MEMORY.bytes();
    private final int ticket;
    private final Replies replies;

    private Runner(int ticket) {
        this.ticket = ticket;
        replies = new Replies(ticket);
    }

    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length > 1) {
            new Lifeline(Long.parseLong(arguments[1])).start();
        }
        Thread worker = new Thread(null, new Runner(Integer.parseInt(arguments[0]))::run, "main", STACK_BYTES);
        worker.start();
        try {
            worker.join();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void run() {
        try {
            replies.send(Notice.READY.bytes());
            Decoder first = new Decoder(Frames.read(requests, ticket));
            Submission submission = Submission.read(first);
            if (first.hasMore()) {
                Questions.begin(first, new Pipe() {
                    @Override
                    public void send(byte[] message) {
                        replies.send(message);
                    }

                    @Override
                    public byte[] receive() throws IOException {
                        return Frames.read(requests, ticket);
                    }
                });
            }
            first.end();
            serve(submission);
        } catch (OutOfMemoryError e) {
            replies.sendLast(outOfMemory);
        } catch (IOException graderHasGone) {
            Lifeline.end();
        }
    }

    private void serve(Submission submission) throws IOException {
        // Maven makes this folder before a student's own tests run, so their code may count on it.
        new File("target").mkdir();
        ClassLoader loader = submission.loader();
        Thread.currentThread().setContextClassLoader(loader);
        Dispatcher dispatcher = new Dispatcher(loader, submission.classByInterface());
        Console console = new Console(
                printed -> replies.send(Notice.OUTPUT.bytes(printed)),
                () -> stop(Status.OUTPUT_FLOOD, dispatcher.call(), "it printed without end: is a loop endless?"));
        System.setIn(new NoInput());
        System.setOut(console);
        System.setErr(console);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> reportExit(dispatcher.call())));
        LeftThreads threads = new LeftThreads();
        replies.send(Notice.READY.bytes());
        while (true) {
            byte[] request = Frames.read(requests, ticket);
            console.beginRequest();
            byte[] answer = dispatcher.answer(request);
            Thread.interrupted();
            int left = threads.list().size();
            if (left > 0) {
                boolean resting = threads.comeToRest();
                if (!resting && !Fault.is(answer)) {
                    stop(Status.STRAY_THREADS, 0, "a thread that it started kept running after the method returned");
                }
                replies.send((left > CROWD || !resting ? Notice.CROWDED : Notice.THREADS_LEFT).bytes());
            }
            replies.send(answer);
        }
    }

    /** Says nothing if a signal began the shutdown, which is not the student's doing. */
    private void reportExit(int call) {
        for (StackTraceElement[] frames : Thread.getAllStackTraces().values()) {
            for (StackTraceElement frame : frames) {
                if (frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit")) {
                    stop(Status.EXITED, call, "it called System.exit; return a result instead" + Thrown.where(frames));
                }
            }
        }
    }

    private void stop(Status status, int call, String message) {
        replies.sendLast(new Fault(status, call, message).bytes());
    }
}
