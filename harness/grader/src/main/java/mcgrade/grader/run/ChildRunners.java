package mcgrade.grader.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import mcgrade.grader.sandbox.ConfinedProcess;
import mcgrade.grader.sandbox.Confinement;
import mcgrade.grader.sandbox.ConfinementChoice;
import mcgrade.grader.sandbox.Isolation;
import mcgrade.grader.sandbox.ProcessSupervisor;
import mcgrade.runner.Corrector;
import org.jspecify.annotations.Nullable;

/** Gives each submission of one language a runner of its own, as well confined as can be. It serves many threads. */
public final class ChildRunners<S> {
    /** The clock runs while a runner waits for the reference, and waiting counts double. */
    private static final int CORRECTED_PATIENCE = 4;

    final ProcessSupervisor supervisor;
    final RunnerLauncher<S> launcher;

    /** The runner that showed that the confinement works. It has seen no submission, so it serves the first. */
    private final AtomicReference<@Nullable RunnerConnection> spare = new AtomicReference<>();

    private final Confinement confinement;

    public ChildRunners(
            ProcessSupervisor supervisor,
            RunnerLauncher<S> launcher,
            List<Confinement> candidates,
            boolean requireSandbox) {
        this.supervisor = supervisor;
        this.launcher = launcher;
        confinement = ConfinementChoice.firstThatWorks(candidates, requireSandbox, way -> spare.set(start(way)));
    }

    public Isolation isolation() {
        return confinement.level();
    }

    /** {@code limitNanos} is the basic limit of {@link Allowances}. */
    public RunningSubmission admit(S submission, long limitNanos) {
        return new ChildSubmission<>(this, submission, limitNanos, null);
    }

    /** The same for a runner that diverts calls of the corrector's methods; see docs/developer/protocol.md. */
    public RunningSubmission admit(S submission, long limitNanos, Corrector corrector) {
        return new ChildSubmission<>(this, submission, CORRECTED_PATIENCE * limitNanos, corrector);
    }

    /** A runner that has taken in the submission. */
    RunnerConnection startWith(S submission, @Nullable Corrector corrector) {
        byte[] plain = launcher.firstMessage(submission);
        byte[] message = corrector == null ? plain : corrector.announcedAfter(plain);
        supervisor.requireOpen();
        RunnerConnection runner = spare.getAndSet(null);
        try {
            return greet(runner == null ? start(confinement) : runner, message);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start a process for a student's code: " + e.getMessage(), e);
        }
    }

    private RunnerConnection start(Confinement way) throws IOException {
        int ticket = ThreadLocalRandom.current().nextInt();
        List<String> arguments = way.level() == Isolation.PROCESS
                ? List.of("" + ticket, "" + ProcessHandle.current().pid())
                : List.of("" + ticket);
        ConfinedProcess process =
                supervisor.start(way, tmp -> launcher.command(tmp).followedBy(arguments));
        return greet(new RunnerConnection(process, ticket), null);
    }

    private RunnerConnection greet(RunnerConnection runner, byte @Nullable [] message) throws IOException {
        try {
            runner.handshake(message);
            return runner;
        } catch (IOException | RuntimeException e) {
            supervisor.kill(runner.process());
            throw e;
        }
    }
}
