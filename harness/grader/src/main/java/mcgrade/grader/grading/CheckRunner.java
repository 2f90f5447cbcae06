package mcgrade.grader.grading;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mcgrade.grader.checks.Check;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.CourseFault;
import mcgrade.grader.course.CourseFiles;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.kit.Channel;
import mcgrade.kit.Failure;
import mcgrade.kit.Session;
import mcgrade.runner.Request;
import mcgrade.runner.Status;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs checks on the calling thread, and turns what JUnit reports into outcomes. */
public final class CheckRunner {
    private final Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build());

    private final Course course;
    private final Set<Class<?>> ofReference;

    public CheckRunner(Course course) {
        this.course = course;
        ofReference = course.code()
                .classes(file -> file.isIn(CourseFiles.REFERENCE))
                .filter(type -> !type.getPackageName().equals(Course.PROBES))
                .collect(Collectors.toSet());
    }

    /**
     * Returns one outcome a check, in the order given.
     *
     * @throws IllegalStateException if a check itself broke or did not run, which is never the student's fault
     */
    public List<Outcome> run(List<Check> checks, Session session) {
        LauncherDiscoveryRequest request = LauncherDiscoveryRequestBuilder.request()
                .selectors(checks.stream()
                        .map(check -> selectMethod(check.owner(), check.method()))
                        .toList())
                .enableImplicitConfigurationParameters(false)
                .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
                .build();
        Observer observer = new Observer(session.channel());
        new Session(
                        session.seed(),
                        observer,
                        session.verdicts(),
                        api -> course.reference(api).map(type -> course.channelTo(api, type)),
                        session.unlucky())
                .enter();
        try {
            launcher.execute(request, observer);
        } finally {
            Session.leave();
        }
        if (!observer.faults.isEmpty()) {
            throw observer.faults.get(0);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Check check : checks) {
            Outcome outcome = observer.outcomes.get(check.id());
            if (outcome == null) {
                throw new IllegalStateException("the check " + check.id() + " did not run");
            }
            outcomes.add(outcome);
        }
        return outcomes;
    }

    boolean passes(Check check, Session session) {
        return run(List.of(check), session).get(0).status() == Status.PASSED;
    }

    /** Hears JUnit's results, and sees which method each check called last. */
    private final class Observer implements TestExecutionListener, Channel {
        private final Channel channel;
        private final Map<String, Outcome> outcomes = new HashMap<>();
        private final List<IllegalStateException> faults = new ArrayList<>();
        private String method = "";
        private long started;

        Observer(Channel channel) {
            this.channel = channel;
        }

        @Override
        public byte[] exchange(Request request) {
            method = request.method().getName();
            // A student's process cannot load such a record, and its crash would be charged to the student.
            for (Class<?> probe : request.probes()) {
                if (ofReference.contains(probe)) {
                    throw new IllegalArgumentException("only a record of the package " + Course.PROBES
                            + " can be passed to a solution; move " + probe.getName() + " there");
                }
            }
            return channel.exchange(request);
        }

        @Override
        public void restart() {
            channel.restart();
        }

        @Override
        public void executionStarted(TestIdentifier test) {
            method = "";
            started = System.nanoTime();
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            Throwable thrown = result.getThrowable().orElse(null);
            if (thrown != null && !(thrown instanceof Failure)) {
                faults.add(CourseFault.of(course, "the check " + test.getDisplayName(), thrown));
            } else if (test.getSource().orElse(null) instanceof MethodSource source) {
                String id = new Check(source.getJavaClass(), source.getJavaMethod()).id();
                long millis = (System.nanoTime() - started) / 1_000_000;
                outcomes.put(
                        id,
                        thrown instanceof Failure failure
                                ? Outcome.failed(id, failure, method, millis)
                                : Outcome.passed(id, method, millis));
            }
        }
    }
}
