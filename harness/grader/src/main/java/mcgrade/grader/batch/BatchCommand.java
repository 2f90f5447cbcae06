package mcgrade.grader.batch;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import mcgrade.grader.batch.download.Download;
import mcgrade.grader.batch.download.HandIn;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.BuildDigest;
import mcgrade.grader.batch.folder.KeptDocuments;
import mcgrade.grader.batch.folder.Manifest;
import mcgrade.grader.batch.folder.Shard;
import mcgrade.grader.batch.gradebook.SummaryText;
import mcgrade.grader.cli.CourseOptions;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.cli.RunOptions;
import mcgrade.grader.course.Course;
import mcgrade.grader.grading.Grader;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.rubric.Rubric;
import mcgrade.kit.Exercise;
import org.apache.commons.codec.digest.DigestUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "batch",
        description = "Grades a class. Run it again to resume, or to apply new marks or weights.",
        footer = {
            "%nExamples:",
            "  mcgrade batch submissions.zip --out marks --canvas gradebook.csv",
            "  mcgrade batch repositories/ --out part2 --shard 2/8 --seed \"$SEED\""
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class BatchCommand implements Callable<Integer> {
    private static final int FEW = 4;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "CLASS_FOLDER_OR_ZIP",
            description = "A download from Canvas or Moodle, or a folder or archive for each student.")
    private Path source;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the results are kept.")
    private Path out;

    @Option(names = "--jobs", paramLabel = "N", description = "Students graded at once (default: one a core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Shard.Converter.class,
            description = "Grade only part I of N, counted from 1. All parts need the same --seed.")
    private Shard shard = Shard.WHOLE;

    @Option(
            names = "--layout",
            paramLabel = "auto|folders",
            description = "With 'folders', each entry of the class is one student's, whatever its name.")
    private Download.Layout layout = Download.Layout.AUTO;

    @Mixin
    private RunOptions runOptions;

    @Mixin
    private GradebookOptions gradebookOptions;

    @Override
    @SuppressWarnings("try") // The claim is only held.
    public Integer call() throws InterruptedException {
        if (jobs < 1) {
            throw new BadInputException("--jobs must be at least 1");
        }
        if (!Files.exists(source)) {
            throw new BadInputException(source + " does not exist");
        }
        if (!shard.equals(Shard.WHOLE) && gradebookOptions.namesFiles()) {
            throw new BadInputException("--canvas, --moodle and --marks are for the whole class; pass them to merge");
        }

        PrintWriter text = spec.commandLine().getOut();
        BatchFolder folder = new BatchFolder(out);
        BatchSettings settings =
                new BatchSettings(spec.commandLine().getParseResult(), CourseOptions::whole, folder, Optional.empty());
        text.print(settings.remarks());
        text.flush();
        Rubric rubric = settings.rubric;
        try (BatchFolder.Claim claim = folder.claim()) {
            long seed = seed(folder.manifest());
            Download.Layout chosen = settings.value(BatchSettings.LAYOUT)
                    .map(name -> Download.Layout.valueOf(name.toUpperCase(Locale.ROOT)))
                    .orElse(layout);
            Download download = Download.open(
                    source,
                    chosen,
                    folder.scratch(),
                    out,
                    BatchFolder.OWN_NAMES,
                    InstalledLanguages.ALL.forCourse(settings::course));
            String harness = BuildDigest.ofHarness();
            Map<String, String> exercises = new LinkedHashMap<>();
            rubric.exercises()
                    .forEach(exercise ->
                            exercises.put(exercise.id(), settings.course().digest(exercise)));
            Manifest manifest =
                    manifest(seed, DigestUtils.sha256Hex(harness + new TreeMap<>(exercises)), settings, download);
            Publisher publisher = new Publisher(
                    folder, manifest, new Scorer(rubric, settings.course().catalogue()), settings);
            publisher.prepare();
            folder.write(manifest);
            settings.keepRubric();
            folder.writeTemplate(settings.template());
            List<HandIn> submissions = shard.of(download.submissions());
            boolean requireSandbox = spec.findOption("--require-sandbox").getValue();
            int ran = grade(
                    new BatchGrader(folder, seed + " " + harness, exercises, requireSandbox),
                    submissions,
                    settings.course(),
                    seed);
            settings.addHandouts(manifest.ownStudents());
            submissions.forEach(submission -> KeptDocuments.keep(submission, folder));
            folder.write(manifest.as(shard, true));
            text.println("Ran " + ran + " of " + submissions.size() + " submissions"
                    + (ran < submissions.size() ? "; the others are unchanged or unreadable." : "."));
            text.print(SummaryText.section("About the class's files", download.remarks())
                    + SummaryText.section(
                            "Ignored, since they are nobody's submission. If one is, put it in a folder with the student's name",
                            download.ignored()));
            return publisher.publish(text, spec.commandLine().getErr());
        }
    }

    private long seed(Optional<Manifest> earlier) {
        if (!shard.equals(Shard.WHOLE)
                && earlier.isPresent()
                && !earlier.get().shard().equals(shard)) {
            throw new BadInputException(
                    out + " holds shard " + earlier.get().shard() + "; each shard needs its own --out");
        }
        if (!shard.equals(Shard.WHOLE) && earlier.isEmpty() && runOptions.seed().isEmpty()) {
            throw new BadInputException("--shard needs --seed, the same for every shard and unknown to students;"
                    + " here is a new one: --seed " + RunOptions.newSeed());
        }
        return runOptions.seed().orElseGet(() -> earlier.map(Manifest::seed).orElseGet(RunOptions::newSeed));
    }

    private Manifest manifest(long seed, String checks, BatchSettings settings, Download download) {
        Rubric rubric = settings.rubric;
        return new Manifest(
                Manifest.FORMAT_VERSION,
                seed,
                checks,
                rubric.exercises().stream().map(Exercise::id).sorted().toList(),
                Manifest.digest(rubric),
                shard.equals(Shard.WHOLE) ? "" : download.digest(),
                shard,
                download.submissions().stream().map(HandIn::student).toList(),
                false,
                settings.remembered());
    }

    private int grade(BatchGrader marking, List<HandIn> submissions, Course course, long seed)
            throws InterruptedException {
        List<HandIn> stale = marking.stale(submissions);
        if (stale.isEmpty()) {
            return 0;
        }
        boolean terminal = spec.commandLine().getColorScheme().ansi().enabled();
        try (Grader grader = runOptions.grader(course, stale.size() > FEW)) {
            Progress progress = new Progress(spec.commandLine().getErr(), terminal, stale.size(), System::nanoTime);

            marking.grade(
                    stale,
                    (sources, ids) -> grader.gradeWithPreview(
                            sources,
                            ids.stream()
                                    .map(id -> course.catalogue().exercise(id).orElseThrow())
                                    .toList(),
                            seed),
                    jobs,
                    progress::step);
        }
        return stale.size();
    }
}
