package mcgrade.kit.exact;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.kit.Failure;
import mcgrade.kit.Finding;
import mcgrade.kit.Instrument;
import mcgrade.kit.Show;
import mcgrade.kit.Student;
import mcgrade.runner.Status;

/**
 * Compares a deterministic method with the right one on two rounds of inputs, and says how the two differ: a broken
 * rule, a relation, the inputs that go wrong, and a counterexample. A pattern is reported only if both rounds show it.
 */
public final class AnswerComparison<S> implements Instrument<S> {
    private static final int[] SIZES = {1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 5, 6, 8, 10, 12, 12};

    /** After any other fault, such as a timeout, further calls would cost too much. */
    private static final Set<Status> CHEAP_FAULTS = Set.of(Status.EXCEPTION, Status.NOT_A_NUMBER, Status.NULL_RESULT);

    private final BiFunction<Picker, S, Specimen<S>> specimens;

    /** The function makes a valid input of the picker's size, on which rounding does not decide the answer. */
    public AnswerComparison(Function<Picker, Specimen<S>> specimens) {
        this((pick, right) -> specimens.apply(pick));
    }

    /** The same for a function that needs right answers. It must ask for them at once, and not in its working. */
    public AnswerComparison(BiFunction<Picker, S, Specimen<S>> specimens) {
        this.specimens = specimens;
    }

    @Override
    public void rehearse(S right, RandomGenerator rng) {
        questions(right, rng).forEach(question -> question.neighbours().forEach(question::neighbour));
    }

    @Override
    public Optional<Finding> examine(Student<S> student, S right, RandomGenerator rng) {
        List<Question> questions = questions(right, rng);
        Map<Question, Object> results = ask(student, questions);
        List<Question> faulty = questions.stream()
                .filter(question -> results.get(question) instanceof Failure)
                .toList();
        List<String> lines = new ArrayList<>();
        if (!faulty.isEmpty()) {
            lines.addAll(faults(questions, faulty, results));
            results.keySet().removeIf(faulty::contains);
        }
        List<List<Answer>> fields = fields(results);
        Optional<List<Answer>> wrong =
                fields.stream().filter(AnswerComparison::anyWrong).findFirst();
        if (wrong.isPresent() && faulty.isEmpty()) {
            lines.addAll(memory(student, wrong.get(), results)
                    .map(List::of)
                    .orElseGet(() -> errors(student, wrong.get(), fields)));
        } else if (wrong.isPresent()) {
            WrongAnswers others = new WrongAnswers(wrong.get());
            lines.add("Now leave those inputs aside. " + others.relation().orElseGet(others::example));
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(new Finding(String.join("\n", lines)));
    }

    private List<Question> questions(S right, RandomGenerator rng) {
        List<Question> questions = new ArrayList<>();
        for (int i = 0; i < 2 * SIZES.length; i++) {
            int size = SIZES[i % SIZES.length];
            Specimen<S> specimen = specimens.apply(new Picker(size, rng), right);
            questions.add(new Question(specimen, right, size, i >= SIZES.length, i % 2 == 0));
            if (questions.get(0).call.method.getParameterCount() == 0) {
                break;
            }
        }
        return questions;
    }

    /** The result of each call, or its {@link Failure}. One crossing is enough unless a call fails. */
    private Map<Question, Object> ask(Student<S> student, List<Question> questions) {
        Map<Question, Object> results = new LinkedHashMap<>();
        try {
            List<Object> all = student.repeat(
                    questions.size(), (solution, i) -> questions.get(i).call.on(solution));
            questions.forEach(question -> results.put(question, all.get(results.size())));
        } catch (Failure failure) {
            requireCheap(failure);
            if (questions.size() == 1) {
                results.put(questions.get(0), failure);
            } else {
                questions.forEach(question -> results.putAll(ask(student, List.of(question))));
            }
        }
        return results;
    }

    static void requireCheap(Failure failure) {
        if (!CHEAP_FAULTS.contains(failure.status())) {
            throw failure;
        }
    }

    private static List<String> faults(List<Question> all, List<Question> faulty, Map<Question, Object> results) {
        Question simplest = Collections.min(faulty, Comparator.comparingInt(question -> question.size));
        List<String> lines = new ArrayList<>();
        lines.add(Wording.on(faulty.size(), all.size()) + "your code gives no usable answer.");
        InputClasses.find(all, faulty, "inputs that we tried", "that happens", false)
                .ifPresent(lines::add);
        lines.add(WrongAnswers.example(simplest, "it gives " + shown(results.getOrDefault(simplest, ""))));
        return lines;
    }

    /** The answers by field if the result is a record, whole numbers first, since the others tend to depend on them. */
    private static List<List<Answer>> fields(Map<Question, Object> results) {
        RecordComponent[] fields = results.values().stream()
                .findFirst()
                .map(result -> result.getClass().getRecordComponents())
                .orElse(new RecordComponent[] {null});
        return Arrays.stream(fields)
                .sorted(Comparator.comparing(field -> field.getType() != int.class))
                .map(field -> results.entrySet().stream()
                        .map(result -> new Answer(result.getKey(), result.getValue(), field))
                        .toList())
                .toList();
    }

    private static boolean anyWrong(List<Answer> answers) {
        return answers.stream().anyMatch(answer -> answer.wrong);
    }

    /** Makes the same calls in reverse order. */
    private Optional<String> memory(Student<S> student, List<Answer> answers, Map<Question, Object> results) {
        List<Question> reversed = new ArrayList<>(results.keySet());
        Collections.reverse(reversed);
        Map<Question, Object> again = ask(student, reversed);
        return answers.stream()
                .sorted(Comparator.comparingInt(answer -> answer.question.size))
                .flatMap(answer -> changed(answer, again, "after other calls").stream())
                .findFirst();
    }

    private static Optional<String> changed(Answer first, Map<Question, Object> again, String when) {
        return Optional.ofNullable(again.get(first.question))
                .filter(second -> !(second instanceof Failure))
                .map(first::part)
                .filter(second -> !second.matches(first.yours, first.tolerance)
                        && (first.wrong || !second.matches(first.right, first.tolerance)))
                .map(second ->
                        "The same call gave two different answers, so the result depends on more than the arguments."
                                + " Look for a field that keeps something from one call to the next, or for randomness.\n"
                                + WrongAnswers.example(
                                        first.question,
                                        first.subject() + " was " + Show.value(first.yours.value) + " once, and "
                                                + Show.value(second.value) + " " + when));
    }

    private List<String> errors(Student<S> student, List<Answer> answers, List<List<Answer>> fields) {
        WrongAnswers wrong = new WrongAnswers(answers);
        Optional<String> relation = wrong.relation();
        Optional<String> where = wrong.where(relation.isPresent());
        if (relation.isEmpty() && where.isEmpty() && answers.size() > 1) {
            // A restart is dear, so it is kept for errors with no pattern, which is what a stale cache gives.
            student.restart();
            Answer simplest = wrong.simplest();
            Optional<String> memory =
                    changed(simplest, ask(student, List.of(simplest.question)), "as the first call of a new run");
            if (memory.isPresent()) {
                return List.of(memory.get());
            }
        }
        Optional<String> rule = BrokenRules.find(answers);
        Optional<String> account = relation.or(() -> Neighbours.ignored(answers, student));
        String rightFields = fields.stream()
                .filter(field -> !anyWrong(field))
                .map(field -> field.get(0).subject())
                .collect(Collectors.joining(" or "));
        return Stream.of(
                        rule.stream(),
                        account.map(Stream::of).orElseGet(wrong::pattern),
                        where.or(() -> wrong.count().filter(count -> account.isEmpty() && rule.isEmpty())).stream(),
                        Stream.of("We found nothing wrong with " + rightFields + ".")
                                .filter(any -> !rightFields.isEmpty()),
                        Stream.of(wrong.example()))
                .flatMap(each -> each)
                .toList();
    }

    /** A fault is quoted, since its words and names are the student's own and must not be reworded. */
    private static String shown(Object result) {
        return result instanceof Failure failure
                ? '"' + failure.discrepancy().observed().lines().findFirst().orElse("") + '"'
                : Show.value(result);
    }
}
