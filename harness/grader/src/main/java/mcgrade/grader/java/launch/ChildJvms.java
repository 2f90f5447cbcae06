package mcgrade.grader.java.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import mcgrade.grader.run.Allowances;
import mcgrade.grader.run.ChildRunners;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.grader.sandbox.Confinement;
import mcgrade.grader.sandbox.Isolation;
import mcgrade.grader.sandbox.ProcessSupervisor;
import mcgrade.runner.Corrector;
import mcgrade.runner.Submission;

/** Runs each submission in a JVM of its own, as well isolated as this machine allows. */
public final class ChildJvms implements AutoCloseable {
    /** An archive of classes costs about as much as it saves ten children, so a very small class goes without. */
    static final int ADMITTED_BEFORE_SHARING = 5;

    private final AtomicInteger admitted = new AtomicInteger();
    private final boolean many;
    private final long limitNanos;
    private final ProcessSupervisor supervisor;
    private final JvmLauncher launcher;
    private final ChildRunners<Submission> runners;

    /**
     * @param courseClasses the course's interfaces and probes, by binary name
     * @param requireSandbox whether to refuse to run without one
     * @param many whether enough submissions will come to repay a longer set-up
     */
    public ChildJvms(Map<String, byte[]> courseClasses, boolean requireSandbox, boolean many) {
        this(
                courseClasses,
                requireSandbox,
                many,
                Confinement.candidates(Isolation.allowed()),
                Allowances.configuredLimit());
    }

    ChildJvms(
            Map<String, byte[]> courseClasses,
            boolean requireSandbox,
            boolean many,
            List<Confinement> candidates,
            long limitNanos) {
        this.many = many;
        this.limitNanos = limitNanos;
        try {
            supervisor = new ProcessSupervisor();
            try {
                launcher = new JvmLauncher(supervisor.folder(), courseClasses);
                runners = new ChildRunners<>(supervisor, launcher, candidates, requireSandbox);
            } catch (IOException | RuntimeException e) {
                supervisor.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the files that students' code runs with", e);
        }
    }

    /** What submissions are compiled against. */
    public List<Path> classPath() {
        return List.of(launcher.jar);
    }

    /** What keeps a student's code apart from the grader; reports record it. */
    public String isolation() {
        return runners.isolation().id();
    }

    /** Takes in a submission: its class files by binary name, and which class solves which interface. */
    public RunningSubmission admit(Map<String, byte[]> classes, Map<String, String> classByInterface) {
        if (many && admitted.getAndIncrement() == ADMITTED_BEFORE_SHARING) {
            try {
                launcher.share();
            } catch (IOException e) {
                throw new UncheckedIOException("cannot start a JVM to prepare for students' code", e);
            }
        }
        return runners.admit(new Submission(classes, classByInterface), limitNanos);
    }

    /** The same for classes that put their questions to the corrector. */
    public RunningSubmission admit(
            Map<String, byte[]> classes, Map<String, String> classByInterface, Corrector corrector) {
        return runners.admit(new Submission(classes, classByInterface), limitNanos, corrector);
    }

    @Override
    public void close() {
        supervisor.close();
    }
}
