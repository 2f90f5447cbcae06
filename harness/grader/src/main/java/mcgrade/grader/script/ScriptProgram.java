package mcgrade.grader.script;

import java.util.List;
import java.util.Optional;
import mcgrade.grader.course.Course;
import mcgrade.grader.language.Program;
import mcgrade.grader.run.Allowances;
import mcgrade.grader.run.ChildRunners;
import mcgrade.grader.run.RunningSubmission;
import mcgrade.kit.Exercise;
import mcgrade.kit.Failure;
import mcgrade.kit.ReadyMade;
import mcgrade.runner.Corrector;
import mcgrade.runner.GradedMethod;
import mcgrade.runner.Status;

/** A parsed submission, and the runners in which it can run. */
record ScriptProgram(
        Course course, Dialect dialect, Survey survey, ChildRunners<List<CodeCell>> runners, List<CodeCell> cells)
        implements Program {
    @Override
    public Optional<Failure> obstacle(Exercise exercise) {
        List<String> functions = course.methods(exercise).stream()
                .map(method -> course.functionName(exercise, method.getName()))
                .toList();
        if (functions.stream().anyMatch(name -> survey.about(name, "defined").isPresent())) {
            return Optional.empty();
        }
        return Optional.of(functions.stream()
                .flatMap(name -> survey.about(name, "broken").stream())
                .findFirst()
                .map(fact -> new Failure(Status.COMPILE_ERROR, fact.text()))
                .orElseGet(() -> new Failure(
                        Status.NOT_IMPLEMENTED,
                        "not implemented: none of these functions is written: " + String.join(", ", functions))));
    }

    @Override
    public List<String> notes() {
        return survey.facts("note").map(Survey.Fact::text).distinct().toList();
    }

    @Override
    public List<String> doubts(Exercise exercise, String method) {
        return survey.facts("note")
                .filter(note -> note.function().equals(course.functionName(exercise, method)))
                .map(Survey.Fact::text)
                .toList();
    }

    @Override
    public Optional<String> readyMadeSampler(Exercise exercise, ReadyMade rule) {
        String function = course.functionName(exercise, rule.method());
        return Optional.ofNullable(new ScriptSettings(course)
                        .table("samplers", ScriptLanguage.id(dialect))
                        .get(exercise.id() + "." + rule.method()))
                .flatMap(samplers -> survey.facts("call")
                        .filter(call ->
                                call.function().equals(function) && call.text().matches(samplers))
                        .findFirst())
                .map(call -> call.text() + " at " + call.place());
    }

    @Override
    public RunningSubmission start() {
        return runners.admit(cells, Allowances.configuredLimit());
    }

    @Override
    public boolean isInterpreted() {
        return true;
    }

    @Override
    public boolean mayCall(GradedMethod caller, GradedMethod callee) {
        return survey.all().contains(new Survey.Fact("uses", function(caller), function(callee), ""));
    }

    private String function(GradedMethod method) {
        return course.functionName(new Exercise(method.api()), method.name());
    }

    @Override
    public RunningSubmission startCorrected(Corrector corrector) {
        return runners.admit(cells, Allowances.configuredLimit(), corrector);
    }

    @Override
    public String isolation() {
        return runners.isolation().id();
    }
}
