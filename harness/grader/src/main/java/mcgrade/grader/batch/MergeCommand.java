package mcgrade.grader.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.Manifest;
import mcgrade.grader.batch.folder.Shards;
import mcgrade.grader.cli.CourseOptions;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.rubric.Rubric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "merge",
        description = "Joins the shards of a batch into what one batch would have written.",
        footer = {"%nExample:", "  mcgrade merge shards/* --out marks --moodle worksheet.csv"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SHARD_DIR", arity = "1..*", description = "The --out folder of each shard.")
    private List<Path> folders;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the whole class goes.")
    private Path out;

    @Mixin
    @SuppressWarnings("UnusedVariable") // It declares the options, and the settings read them.
    private GradebookOptions gradebookOptions;

    @Override
    @SuppressWarnings("try") // The claim is only held.
    public Integer call() {
        Shards shards = Shards.read(folders);

        BatchFolder folder = new BatchFolder(out);
        BatchSettings settings = new BatchSettings(
                spec.commandLine().getParseResult(), CourseOptions::whole, folder, Optional.of(shards.first()));
        spec.commandLine().getOut().print(settings.remarks());
        Manifest manifest = shards.whole().with(settings.remembered());
        Rubric rubric = shards.asGraded(settings.rubric)
                .orElseThrow(() -> new BadInputException(
                        "the shards were scored by other items or points; pass their --rubric and --only"));
        try (BatchFolder.Claim claim = folder.claim()) {
            Publisher publisher = new Publisher(
                    folder, manifest, new Scorer(rubric, settings.course().catalogue()), settings);
            publisher.prepare();
            shards.copyTo(folder, manifest);
            settings.keepRubric();
            folder.writeTemplate(settings.template());
            settings.addHandouts(manifest.students());
            return publisher.publish(
                    spec.commandLine().getOut(), spec.commandLine().getErr());
        }
    }
}
