import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times the grader against B, the wall time of {@code mvn -o -q test} on a trivial project. Linux only. */
public final class Benchmark {
    private static final int RUNS = 5;
    private static final int HEAP_SAMPLES = 4;
    private static final List<String> RIGHT = List.of(
            "reference/src/main/java",
            "tests/samples/right/plain",
            "tests/samples/right/library",
            "tests/samples/right/compact");
    private static final List<String> SCRIPTS = List.of("python/plain.py", "r/plain.R");
    private static final String EXTRA = "importanceresampling";
    private static final Pattern PUBLIC_METHOD =
            Pattern.compile("public (?!record )[\\w.<>\\[\\], ?]+ \\w+\\([^()]*\\) \\{");
    private static final Pattern PROGRESS = Pattern.compile("^\\[[#-]+] (\\d+)/(\\d+)");
    private static final Pattern PEAK_RESIDENT = Pattern.compile("VmHWM:\\s+(\\d+) kB");
    private static final Pattern LIVE_BYTES = Pattern.compile("(?m)^Total\\s+\\d+\\s+(\\d+)");

    private record Run(double seconds, long residentBytes, long liveBytes) {}

    private final Path checkout;
    private final Path work;

    private Benchmark(Path checkout, Path work) {
        this.checkout = checkout;
        this.work = work;
    }

    public static void main(String[] arguments) throws Exception {
        List<String> sizes = Arrays.asList(arguments).subList(1, arguments.length);
        if (!sizes.stream().allMatch(size -> size.matches("[1-9]\\d{0,4}"))) {
            System.err.println("usage: benchmark/run [STUDENTS...]   (such as 100 1000)");
            System.exit(2);
        }
        Path work = Files.createTempDirectory("mcgrade-benchmark");
        try {
            new Benchmark(Path.of(arguments[0]), work).report(sizes);
        } finally {
            delete(work);
        }
    }

    private void report(List<String> sizes) throws Exception {
        String mcgrade = checkout.resolve("mcgrade").toString();
        run(work, mcgrade, "--version");
        int cores = Runtime.getRuntime().availableProcessors();
        print("Java %s, %d cores; B and grade are medians of %d runs", Runtime.version(), cores, RUNS);
        double baseline = baseline();
        print("B: %.2f s", baseline);
        String right = checkout.resolve("reference").toString();
        Run grade = median(() -> run(work, mcgrade, "grade", right, "--fail-under", "100"));
        print("grade: %.2f s = %.2f B; peak resident %d MB", grade.seconds, grade.seconds / baseline, grade.residentBytes >> 20);
        for (String script : SCRIPTS) {
            String file = checkout.resolve("tests/samples/from-handout").resolve(script).toString();
            Run one = median(() -> run(work, mcgrade, "grade", file, "--fail-under", "100"));
            print("grade %s: %.2f s = %.2f B", script, one.seconds, one.seconds / baseline);
        }
        for (String size : sizes) {
            batch(mcgrade, Integer.parseInt(size), false, baseline);
            batch(mcgrade, Integer.parseInt(size), true, baseline);
        }
    }

    private void batch(String mcgrade, int students, boolean wrong, double baseline) throws Exception {
        Path folder = Files.createDirectory(work.resolve("batch"));
        writeClass(folder.resolve("class"), students, wrong);
        Run batch = run(folder, mcgrade, "batch", "class", "--out", "out");
        requireMarks(folder.resolve("out/gradebook.csv"), students, wrong);
        double each = batch.seconds / students;
        print(
                "batch of %d, %s: %.1f s, %.2f s = %.3f B a student; peak resident %d MB, live heap %d MB",
                students, wrong ? "one mistake each" : "all right", batch.seconds, each, each / baseline,
                batch.residentBytes >> 20, batch.liveBytes >> 20);
        delete(folder);
    }

    private double baseline() throws Exception {
        Path project = work.resolve("baseline");
        copy(checkout.resolve("benchmark/baseline"), project, text -> text);
        Path sources = Files.createDirectories(project.resolve("src/main/java"));
        for (int i = 0; i < 10; i++) {
            String code = "class Add" + i + " { static int to(int x) { return x + " + i + "; } }\n";
            Files.writeString(sources.resolve("Add" + i + ".java"), code);
        }
        // Not timed: it fetches what Maven lacks.
        run(project, "mvn", "-q", "test");
        return median(() -> {
                    delete(project.resolve("target"));
                    return run(project, "mvn", "-o", "-q", "test");
                })
                .seconds;
    }

    /** Each public method of a student stores a constant of their own, so no two have the same bytecode for it. */
    private void writeClass(Path folder, int students, boolean wrong) throws IOException {
        List<Path> mistakes = mistakes();
        for (int i = 0; i < students; i++) {
            String marked = "$0 long benchmarkSalt = " + (1000 + i) + "L;";
            Path student = folder.resolve(String.format(Locale.ROOT, "student-%05d", i + 1));
            copy(
                    checkout.resolve(RIGHT.get(wrong ? 0 : i % RIGHT.size())),
                    student,
                    text -> PUBLIC_METHOD.matcher(text).replaceAll(marked));
            if (wrong) {
                Path mistake = mistakes.get(i * mistakes.size() / students);
                Files.copy(mistake, student.resolve(mistake.getFileName()));
            }
        }
    }

    /** The catalogued mistakes of the exercises that are graded by default, less those that need another's file. */
    private List<Path> mistakes() throws IOException {
        try (Stream<Path> files = Files.walk(checkout.resolve("tests/samples/wrong"))) {
            List<Path> mistakes = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".java")
                        && !file.getParent().endsWith(EXTRA)
                        && Files.readString(file).contains(" extends Reference")) {
                    mistakes.add(file);
                }
            }
            return mistakes;
        }
    }

    /** A grader that is quick because it fails right work, or passes wrong work, must not get a figure. */
    private static void requireMarks(Path gradebook, int students, boolean wrong) throws IOException {
        List<String> lines = Files.readAllLines(gradebook);
        List<String> others = lines.stream()
                .skip(1)
                .filter(line -> !line.matches("[^,]+,[^,]+,graded,.*")
                        || line.matches("[^,]+,[^,]+,graded,([^,]+),\\1,.*") == wrong)
                .toList();
        if (lines.size() != students + 1 || !others.isEmpty()) {
            throw new IllegalStateException("these marks are not as expected: " + others);
        }
    }

    private static Run median(Callable<Run> measurement) throws Exception {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            runs.add(measurement.call());
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        return runs.get(RUNS / 2);
    }

    /** The memory is that of the process itself, without its children. The time includes taking the heap samples. */
    private static Run run(Path folder, String... command) throws IOException, InterruptedException {
        long started = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        AtomicLong resident = new AtomicLong();
        Thread watcher = new Thread(() -> watchResident(process, resident));
        watcher.start();
        StringBuilder output = new StringBuilder();
        long live = 0;
        int samples = 0;
        try (BufferedReader lines = process.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.append(line).append('\n');
                Matcher progress = PROGRESS.matcher(line);
                if (progress.find()
                        && HEAP_SAMPLES * Integer.parseInt(progress.group(1)) / Integer.parseInt(progress.group(2)) > samples) {
                    samples++;
                    live = Math.max(live, liveHeap(process));
                }
            }
        }
        int exit = process.waitFor();
        double seconds = (System.nanoTime() - started) / 1e9;
        watcher.join();
        if (exit != 0) {
            throw new IllegalStateException(String.join(" ", command) + " exited with " + exit + ":\n" + output);
        }
        return new Run(seconds, resident.get(), live);
    }

    private static void watchResident(Process process, AtomicLong peak) {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        try {
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                peak.accumulateAndGet(1024 * number(PEAK_RESIDENT, Files.readString(status)), Math::max);
            }
        } catch (IOException | InterruptedException ended) {
            return;
        }
    }

    /** What survives a full collection; 0 if the process has ended. */
    private static long liveHeap(Process process) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader lines = histogram.inputReader()) {
            return lines.lines().mapToLong(line -> number(LIVE_BYTES, line)).sum();
        }
    }

    private static long number(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? Long.parseLong(found.group(1)) : 0;
    }

    private static void copy(Path from, Path to, UnaryOperator<String> change) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|xml)")).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.writeString(target, change.apply(Files.readString(file)));
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
