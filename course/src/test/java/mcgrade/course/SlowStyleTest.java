package mcgrade.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mcgrade.course.python.InstalledPython;
import mcgrade.course.r.RSubmission;
import mcgrade.grader.checks.Check;
import mcgrade.grader.grading.CheckRunner;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.language.Language;
import mcgrade.grader.language.Toolchain;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.python.Python;
import mcgrade.grader.r.RDialect;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.grader.script.ScriptLanguage;
import mcgrade.kit.Session;
import mcgrade.kit.Show;
import mcgrade.runner.Status;
import mcgrade.stats.SequentialTest.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sheets' slow style, when chance calls a later stage. With -Dmcgrade.everyCheck=true it takes 20 minutes. */
@Tag("slow")
class SlowStyleTest {
    /** Its step calls SciPy twice, and grows the chain by np.append. */
    @Test
    void pythonIsInTime() {
        Language python = new ScriptLanguage(new Python()).using(InstalledPython.path());
        try (Toolchain toolchain = python.toolchain(Run.COURSE, false, false);
                RunningSubmission running = toolchain
                        .prepare(new Sources(List.of(sample("python/slow.ipynb")), List.of()))
                        .start()) {
            assertInTime(python, running, "metropolis-hastings/randomWalkHasTheTransitionLaw");
        }
    }

    /** It grows its chain by rbind. */
    @Test
    void rIsInTime() {
        try (RSubmission work = RSubmission.of(sample("r/slow.Rmd"))) {
            assertInTime(new ScriptLanguage(new RDialect()), work.running(), "gibbs/runHasTheTransitionLaw");
        }
    }

    private static SourceFile sample(String path) {
        return new SourceFile(path, Run.text("tests/samples/from-handout/" + path));
    }

    private static void assertInTime(Language language, RunningSubmission running, String id) {
        List<Check> checks = Run.COURSE.catalogue().exercises().stream()
                .flatMap(exercise -> Run.COURSE.catalogue().checksOf(exercise.id()).stream())
                .filter(check ->
                        check.id().equals(id) || check.statistical() && Boolean.getBoolean("mcgrade.everyCheck"))
                .filter(check -> !check.exercise().id().equals("importance-resampling"))
                .toList();
        List<Verdict> verdicts = new ArrayList<>();
        Session unlucky =
                new Session(1, running, (check, verdict) -> verdicts.add(verdict), api -> Optional.empty(), true);
        List<Outcome> outcomes =
                Show.in(language.notation(Run.COURSE), () -> new CheckRunner(Run.COURSE).run(checks, unlucky));
        assertEquals(
                List.of(),
                outcomes.stream()
                        .filter(outcome -> outcome.status() != Status.PASSED)
                        .toList());
        assertEquals(Math.max(1, checks.size()), verdicts.size());
        assertTrue(verdicts.stream().allMatch(verdict -> verdict.stages().size() > 1));
    }
}
