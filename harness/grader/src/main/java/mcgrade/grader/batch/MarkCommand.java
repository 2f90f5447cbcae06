package mcgrade.grader.batch;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.Manifest;
import mcgrade.grader.batch.folder.Shard;
import mcgrade.grader.batch.folder.Shards;
import mcgrade.grader.batch.gradebook.SummaryText;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.marking.MarkEntries;
import mcgrade.grader.batch.marking.MarkedClass;
import mcgrade.grader.batch.marking.MarkingPage;
import mcgrade.grader.batch.marking.MarkingServer;
import mcgrade.grader.batch.marks.Adjuster;
import mcgrade.grader.batch.marks.MarksSheet;
import mcgrade.grader.batch.marks.SharedSheet;
import mcgrade.grader.batch.marks.SheetCombination;
import mcgrade.grader.cli.Cli;
import mcgrade.grader.cli.CourseOptions;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Printable;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.rubric.Rubric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "mark",
        description = "Opens a page on which to mark a batch's proofs and plots, and to review its flags.",
        footer = {
            "%nExamples:",
            "  mcgrade mark marks --anonymous",
            "  mcgrade mark marks --combine first.csv second.csv"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class MarkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The --out folder of batch or merge.")
    private Path root;

    @Option(names = "--anonymous", description = "Hide the names of students and files, and shuffle the class.")
    private boolean anonymous;

    @Option(names = "--port", paramLabel = "N", description = "Listen on this port (default: any that is free).")
    private int port;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Option(
            names = "--combine",
            paramLabel = "SHEET",
            arity = "1..*",
            description = "Open no page: add other markers' sheets to DIR/marks.csv, and list the conflicts.")
    private List<Path> others = new ArrayList<>();

    @Mixin
    @SuppressWarnings("UnusedVariable") // It declares the options, and the settings read them.
    private GradebookOptions gradebookOptions;

    /** How many of the page's saves the gradebook has. */
    private int published;

    /** The folder and the files that it remembers, as they are at one moment. */
    private record Opened(BatchSettings settings, Manifest manifest, Scorer scorer, Publisher publisher) {}

    @Override
    public Integer call() throws InterruptedException {
        BatchFolder folder = new BatchFolder(root);
        Opened opened = open(folder);
        PrintWriter out = spec.commandLine().getOut();
        out.print(opened.settings.remarks());
        List<Person> people = opened.publisher.people();
        SharedSheet sheet = new SharedSheet(folder, people, opened.settings.whole);
        warn(sheet.current().warnings(), out);
        if (!others.isEmpty()) {
            return combine(folder, opened, sheet, out);
        }
        MarkedClass marked = new MarkedClass(folder, opened.scorer, people, anonymous);
        MarkEntries entries = new MarkEntries(marked, sheet, opened.settings.options.dates);
        String page = MarkingPage.of(marked, opened.settings.options.course::guide);
        Thread atExit = new Thread(() -> publishAtExit(folder, sheet));
        Runtime.getRuntime().addShutdownHook(atExit);
        try (MarkingServer server = new MarkingServer(entries, page, () -> publishFromPage(folder, sheet), port)) {
            out.println("Mark at " + server.address());
            out.println("Each entry is saved at once to " + folder.marks()
                    + ". To stop, press Finish there or Ctrl-C here.");
            out.flush();
            if (!noBrowser && !server.browse()) {
                out.println("Open that address in your browser.");
                out.flush();
            }
            server.await();
        } finally {
            Runtime.getRuntime().removeShutdownHook(atExit);
        }
        return Cli.DONE;
    }

    private static void warn(List<String> warnings, PrintWriter out) {
        warnings.forEach(warning -> out.println("Warning: " + Printable.of(warning)));
    }

    private Opened open(BatchFolder folder) {
        Manifest manifest = folder.manifest()
                .orElseThrow(
                        () -> new BadInputException(root + " is no batch's folder; name the --out of mcgrade batch"));
        if (!manifest.shard().equals(Shard.WHOLE)) {
            throw new BadInputException(root + " is a shard; join the shards with mcgrade merge, and mark its --out");
        } else if (!manifest.finished()) {
            throw new BadInputException("the batch in " + root + " is not finished; let it end, or run it again");
        }
        BatchSettings settings =
                new BatchSettings(spec.commandLine().getParseResult(), CourseOptions::whole, folder, Optional.empty());
        Path named = settings.options.marks;
        if (named != null
                && !named.toAbsolutePath()
                        .normalize()
                        .equals(folder.marks().toAbsolutePath().normalize())) {
            throw new BadInputException(
                    "this batch takes its marks from " + named + ", which mcgrade never writes to; save"
                            + " that sheet as " + folder.marks() + ", and pass --marks " + folder.marks());
        }
        Rubric rubric = Shards.of(folder, manifest)
                .asGraded(settings.rubric)
                .orElseThrow(() -> new BadInputException(root
                        + " was scored by other items or points; run batch again, or pass its --rubric and --only"));
        Scorer scorer = new Scorer(rubric, settings.course().catalogue());
        return new Opened(settings, manifest, scorer, new Publisher(folder, manifest, scorer, settings));
    }

    private int combine(BatchFolder folder, Opened opened, SharedSheet sheet, PrintWriter out) {
        List<Person> people = opened.publisher.people();
        List<MarksSheet> sheets = others.stream()
                .map(file -> MarksSheet.read(folder, file, people, opened.settings.whole))
                .toList();
        others.forEach(file -> warn(MarksSheet.table(file).warnings(), out));
        SheetCombination combined = SheetCombination.of(sheet.current(), sheets, people);
        // A bad entry is refused by its place in the marker's own sheet.
        sheets.forEach(each -> people.forEach(person -> Adjuster.checkItems(opened.scorer.rubric(), each, person)));
        if (!sheet.save(
                        combined.edits(),
                        all -> new Adjuster(opened.scorer.rubric(), all, people, opened.settings.options.dates))
                .isEmpty()) {
            throw new BadInputException(folder.marks() + " was changed in the meantime; run this again");
        }
        out.println("Added " + combined.edits().size() + " entries to " + folder.marks() + ".");
        out.print(
                SummaryText.section("The sheets differ here, and these cells stay as they were", combined.conflicts()));
        if (!combined.conflicts().isEmpty()) {
            out.println("\nSettle these in the sheets and combine them again, or run batch to go on without them.");
            return Cli.FOUND_WANTING;
        }
        return publish(folder, out);
    }

    /** What batch does once everyone is graded. */
    @SuppressWarnings("try") // The claim is only held.
    private int publish(BatchFolder folder, PrintWriter out) {
        try (BatchFolder.Claim claim = folder.claim()) {
            Opened opened = open(folder);
            opened.publisher.prepare();
            folder.write(opened.manifest.with(opened.settings.remembered()));
            opened.settings.keepRubric();
            return opened.publisher.publish(out, out);
        }
    }

    /** What stops the upload is said, and loses no entry. */
    private synchronized String publishFromPage(BatchFolder folder, SharedSheet sheet) {
        StringWriter text = new StringWriter();
        int saves = sheet.saves();
        String outcome;
        try {
            outcome = publish(folder, new PrintWriter(text)) == Cli.DONE
                    ? "The gradebook is up to date."
                    : "The gradebook is written, but the grader failed on some students.";
            published = saves;
        } catch (BadInputException e) {
            outcome = "Your entries are saved, but not everything was written: "
                    + Printable.of(String.valueOf(e.getMessage()));
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(text + outcome);
        out.flush();
        return outcome + "\n\n" + (anonymous ? "The details name students, and are in the terminal." : text);
    }

    private synchronized void publishAtExit(BatchFolder folder, SharedSheet sheet) {
        if (sheet.saves() > published) {
            publishFromPage(folder, sheet);
        }
    }
}
