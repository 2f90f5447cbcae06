package mcgrade.grader.course;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.checks.Catalogue;
import mcgrade.grader.checks.Check;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Yaml;
import mcgrade.grader.rubric.Hint;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.RubricReader;
import mcgrade.kit.Channel;
import mcgrade.kit.Checks;
import mcgrade.kit.Examinations;
import mcgrade.kit.Exercise;
import mcgrade.kit.Figures;
import mcgrade.kit.RecordedAnswers;
import mcgrade.kit.Symptoms;
import mcgrade.runner.Dispatcher;
import org.apache.commons.codec.digest.DigestUtils;

/** A course: its exercises and checks, rubric and hints, reference and samples. {@link CourseReader} loads one. */
public final class Course {
    /** The package of the interfaces, and of the types in their signatures. */
    public static final String API = "mcgrade.api";

    /** The package of the densities, proposals and other arguments that run beside a student's code. */
    public static final String PROBES = "mcgrade.probes";

    private final CourseSettings settings;
    private final CourseFiles files;
    private final CourseCode code;
    private final List<Class<?>> testClasses;
    private final List<Class<?>> referenceClasses;
    private final Catalogue catalogue;
    private final Rubric rubric;

    /** {@code inherited} has the sections and hints of the exercises that are taken from another course. */
    Course(CourseFiles files, CourseCode code, Rubric inherited) {
        this.files = files;
        this.code = code;
        settings = CourseSettings.read(files.find(CourseFiles.SETTINGS)
                .orElseThrow(() -> new IllegalStateException("this build holds no course")));
        testClasses = concrete(file -> file.isIn(CourseFiles.TESTS) && !file.isIn(CourseFiles.SAMPLES));
        referenceClasses = concrete(file -> file.isIn(CourseFiles.REFERENCE));
        catalogue = CourseRules.catalogue(code, testClasses);
        Map<String, Hint> hints = new LinkedHashMap<>(inherited.hints());
        files.find(CourseFiles.HINTS_FILE).ifPresent(file -> hints.putAll(RubricReader.hints(yaml(file))));
        if (files.find(CourseFiles.RUBRIC_FILE).isEmpty()
                && inherited.sections().isEmpty()) {
            throw new BadInputException(
                    "the course has no " + CourseFiles.RUBRIC_FILE + ", and takes no built-in exercise");
        }
        Yaml own = files.find(CourseFiles.RUBRIC_FILE).map(Course::yaml).orElse(RubricReader.BLANK);
        rubric = RubricReader.ofCourse(own, hints, catalogue, inherited);
    }

    private Course(Course whole, Catalogue catalogue) {
        settings = whole.settings;
        files = whole.files;
        code = whole.code;
        testClasses = whole.testClasses;
        referenceClasses = whole.referenceClasses;
        this.catalogue = catalogue;
        rubric = whole.publicPart(whole.rubric);
    }

    /** The same course without its hidden checks. It still diagnoses, and so is not for students to hold. */
    public Course preview() {
        return new Course(
                this,
                new Catalogue(catalogue.checks().stream()
                        .filter(check -> !check.hidden())
                        .map(Check::owner)
                        .distinct()
                        .toList()));
    }

    /** A rubric of this course, cut down to the public checks. */
    public Rubric publicPart(Rubric whole) {
        return whole.withChecks(id -> !catalogue.check(id).orElseThrow().hidden());
    }

    private List<Class<?>> concrete(Predicate<CourseFile> source) {
        return code.classes(source)
                .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                .toList();
    }

    private static Yaml yaml(CourseFile file) {
        return Yaml.parse(file.shown(), file.text());
    }

    public String title() {
        return settings.title();
    }

    CourseSettings settings() {
        return settings;
    }

    /** A method's name in a language that has top-level functions. By default it is the method's, in snake case. */
    public String functionName(Exercise exercise, String method) {
        return settings.functions()
                .getOrDefault(
                        exercise.id() + "." + method,
                        method.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT));
    }

    public CourseFiles files() {
        return files;
    }

    public CourseCode code() {
        return code;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The course's own rubric. */
    public Rubric rubric() {
        return rubric;
    }

    /** The classes beside the checks, among which are the theorems and the graded faults. */
    public List<Class<?>> testClasses() {
        return testClasses;
    }

    public Samples samples() {
        return new Samples(this);
    }

    /** The class that solves an exercise. A course for students has none. */
    public Optional<Class<?>> reference(Class<?> api) {
        List<Class<?>> solutions = referenceClasses.stream()
                .filter(type -> api.isAssignableFrom(type) && type.getCanonicalName() != null)
                .toList();
        // Another exercise's solution may extend this one's.
        return solutions.stream()
                .filter(type -> !solutions.contains(type.getSuperclass()))
                .findFirst();
    }

    /** A way to call a class of this course here, as if it were a submission. It serves one thread. */
    public Channel channelTo(Class<?> api, Class<?> solution) {
        Dispatcher dispatcher = new Dispatcher(code.loader(), Map.of(api.getName(), solution.getName()));
        return request -> dispatcher.answer(request.bytes());
    }

    /** The reference, or in a course for students what was recorded of it. */
    public Channel rightAnswers(Exercise exercise) {
        return reference(exercise.api())
                .map(solution -> channelTo(exercise.api(), solution))
                .orElseGet(
                        () -> new RecordedAnswers(files.find(CourseFiles.TESTS + "/" + RecordedAnswers.path(exercise))
                                .map(CourseFile::text)
                                .orElse("")));
    }

    /** The methods that a solution must have, in the order of the statement. */
    public List<Method> methods(Exercise exercise) {
        CourseFile statement = code.source(exercise.api().getName());
        return Arrays.stream(exercise.api().getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .sorted(Comparator.comparingInt((Method method) -> statement.lineOf(method.getName() + "("))
                        .thenComparing(Method::getName))
                .toList();
    }

    /** A new object of each class that is declared as {@code extends Kind<Api>}, for the exercise's interface. */
    public <T> List<T> parts(Exercise exercise, Class<T> kind) {
        return partClasses(exercise, kind)
                .map(type -> kind.cast(Instances.of(this, type)))
                .toList();
    }

    Stream<Class<?>> partClasses(Exercise exercise, Class<?> kind) {
        return testClasses.stream()
                .filter(type -> kind.isAssignableFrom(type) && Exercise.of(type).equals(exercise));
    }

    /** The names of the classes from which all that grades and explains an exercise can be reached. */
    List<String> classesOf(Exercise exercise) {
        return Stream.of(
                        Stream.of(Checks.class, Symptoms.class, Examinations.class, Figures.class)
                                .flatMap(kind -> partClasses(exercise, kind)),
                        reference(exercise.api()).stream(),
                        samples().known(exercise).stream().<Class<?>>map(KnownMistake::solution))
                .flatMap(each -> each)
                .map(Class::getName)
                .toList();
    }

    /** Changes when code changes that has a part in this exercise's outcomes, as the probes' other versions have in all. */
    public String digest(Exercise exercise) {
        return DigestUtils.sha256Hex(code.digest(classesOf(exercise))
                + files.besideProbes().map(CourseFile::text).toList());
    }

    /** The class files that stand beside a student's code, by binary name. */
    public Map<String, byte[]> runtimeClasses() {
        return code.names().stream()
                .filter(name -> List.of(API, PROBES).contains(CourseCode.packageOf(name)))
                .collect(Collectors.toMap(name -> name, code::bytes));
    }
}
