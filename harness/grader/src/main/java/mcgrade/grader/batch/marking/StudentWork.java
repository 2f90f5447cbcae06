package mcgrade.grader.batch.marking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.batch.folder.KeptDocuments;
import mcgrade.grader.batch.folder.KeptDocuments.Document;
import mcgrade.grader.batch.folder.SourceExport;
import mcgrade.grader.batch.folder.StoredResult;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.marking.WorkBlock.Form;
import mcgrade.grader.intake.DocumentKind;
import mcgrade.grader.io.DiskFiles;
import mcgrade.grader.page.Template;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Report.ExerciseScore;
import mcgrade.grader.report.Report.ItemScore;
import org.apache.commons.io.FilenameUtils;

/** The views of one student's work, as markup. They read that student's files and no other's. */
record StudentWork(MarkedClass marked, Person person) {
    private static final Template FILES = new Template(MarkingPage.FOLDER + "files.mustache");
    private static final Template RESULT = new Template(MarkingPage.FOLDER + "result.mustache");
    private static final int MOST_SOURCES = 100;

    private record ShownFile(String name, String address, List<WorkBlock> blocks) {}

    private record ShownItem(ItemScore item, String evidence) {}

    private record ShownExercise(ExerciseScore exercise, List<ShownItem> items) {}

    /** {@code address} gives the address of a document from the name of its copy. */
    String documents(UnaryOperator<String> address) {
        Optional<KeptDocuments> kept = kept();
        List<Document> documents = kept.map(KeptDocuments::files).orElse(List.of());
        List<ShownFile> files = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Document document : documents) {
            String link = address.apply(files.size() + "." + FilenameUtils.getExtension(document.file()));
            files.add(new ShownFile(name(document.name(), files.size()), link, blocks(document, link)));
        }
        kept.ifPresent(found -> found.leftOut()
                .forEach(sentence -> remarks.add("Not shown: " + marked.masked(person, sentence) + ".")));
        if (person.student().isEmpty()) {
            remarks.add("This student handed in nothing.");
        } else if (kept.isEmpty()) {
            remarks.add("This folder does not hold the student's documents. Run batch again to add them.");
        } else if (files.isEmpty()) {
            remarks.add(
                    "No PDF, picture, text or notebook was found. The answer may be among the comments of the code.");
        }
        return FILES.render(Map.of("files", files, "remarks", remarks));
    }

    private Optional<KeptDocuments> kept() {
        return person.student().flatMap(student -> KeptDocuments.of(marked.folder, student));
    }

    private String name(String path, int index) {
        return marked.anonymous ? "File " + (index + 1) + "." + FilenameUtils.getExtension(path) : path;
    }

    private List<WorkBlock> blocks(Document document, String address) {
        Optional<Path> file = copy(document);
        if (file.isEmpty()) {
            return List.of(new WorkBlock(Form.REMARK, "The copy of this file is gone. Run batch again."));
        }
        return switch (DocumentKind.of(document.file()).orElse(DocumentKind.OTHER)) {
            case PDF -> List.of(new WorkBlock(Form.PDF, address));
            case IMAGE -> List.of(new WorkBlock(Form.IMAGE, address));
            case HTML -> List.of(new WorkBlock(Form.FRAME, address));
            case NOTEBOOK -> WorkBlock.notebook(DiskFiles.text(file.get()));
            case MARKDOWN -> List.of(WorkBlock.prose(DiskFiles.text(file.get())));
            case TEXT -> List.of(WorkBlock.text(Form.TEXT, DiskFiles.text(file.get())));
            case OTHER ->
                List.of(new WorkBlock(
                        Form.REMARK, "This kind of file needs a program of its own. Download it to read it."));
        };
    }

    Optional<Path> document(int index) {
        return kept().flatMap(found -> found.files().stream().skip(index).findFirst())
                .flatMap(this::copy);
    }

    private Optional<Path> copy(Document document) {
        return person.student()
                .map(student -> KeptDocuments.folder(marked.folder, student).resolve(FileNames.safe(document.file())))
                .filter(this::isInBatch);
    }

    /** A folder that came from someone else may hold links. */
    private boolean isInBatch(Path file) {
        try {
            return Files.isRegularFile(file)
                    && file.toRealPath().startsWith(marked.folder.root().toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }

    String code() {
        Optional<Path> folder = person.student().map(marked.folder::sources);
        List<Path> sources = folder.map(SourceExport::files).orElse(List.of()).stream()
                .filter(this::isInBatch)
                .toList();
        List<ShownFile> files = new ArrayList<>();
        for (Path source : sources.subList(0, Math.min(sources.size(), MOST_SOURCES))) {
            String path = folder.orElseThrow().relativize(source).toString();
            String text = DiskFiles.text(source);
            boolean notebook = DocumentKind.of(path).equals(Optional.of(DocumentKind.NOTEBOOK));
            files.add(new ShownFile(
                    name(path, files.size()),
                    "",
                    notebook ? WorkBlock.notebook(text) : List.of(WorkBlock.text(Form.CODE, text))));
        }
        List<String> remarks = new ArrayList<>();
        if (sources.isEmpty()) {
            remarks.add("No code was read.");
        } else if (sources.size() > files.size()) {
            remarks.add("Only the first " + files.size() + " of " + sources.size() + " files are shown.");
        }
        return FILES.render(Map.of("files", files, "remarks", remarks));
    }

    String result() {
        StoredResult result = marked.result(person);
        Optional<Report> report = marked.report(result);
        List<ShownExercise> exercises = report.stream()
                .flatMap(found -> found.exercises().stream())
                .map(exercise -> new ShownExercise(
                        exercise, exercise.items().stream().map(this::shown).toList()))
                .toList();
        return RESULT.render(Map.of(
                "reason", marked.masked(person, result.reason()),
                "score",
                        report.map(found -> Report.fraction(found.score(), found.maxScore()))
                                .orElse(""),
                "flags",
                        masked(report.stream()
                                .flatMap(found -> found.flags().stream())
                                .map(flag -> flag.exercise() + ": " + flag.message())),
                "notes", masked(report.stream().flatMap(found -> found.notes().stream())),
                "exercises", exercises));
    }

    private ShownItem shown(ItemScore item) {
        String evidence = item.followsFrom().isEmpty()
                ? item.firstFailed().map(Report.CheckResult::message).orElse("")
                : item.message();
        return new ShownItem(item, marked.masked(person, evidence));
    }

    private List<String> masked(Stream<String> texts) {
        return texts.map(text -> marked.masked(person, text)).toList();
    }
}
