package mcgrade.grader.batch.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mcgrade.grader.tiny.TinyCourse.CATALOGUE;
import static mcgrade.grader.tiny.TinyCourse.failed;
import static mcgrade.grader.tiny.TinyCourse.passed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mcgrade.grader.batch.download.HandIn;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.folder.KeptDocuments;
import mcgrade.grader.batch.folder.StoredResult;
import mcgrade.grader.batch.lms.ClassList;
import mcgrade.grader.batch.lms.ClassList.Person;
import mcgrade.grader.batch.marks.MarksSheet;
import mcgrade.grader.batch.marks.SharedSheet;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.report.Scorer;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.tiny.TinyCourse;

/** A graded class of the made-up course. Student i is called learner-i, and has a source and a text. */
final class TinyMarking {
    static final Rubric RUBRIC = TinyCourse.rubric(TinyCourse.RUBRIC);

    final BatchFolder folder;
    final List<Person> people;
    private final Path root;

    TinyMarking(Path root, int students) {
        this.root = root;
        folder = new BatchFolder(root.resolve("out"));
        people = ClassList.of(IntStream.range(0, students)
                .mapToObj(i -> "learner-" + i)
                .map(id -> new Submitter(id, id, Submitter.Origin.FOLDER, false, id, "", ""))
                .toList());
        Outcomes outcomes = TinyCourse.outcomes(passed("heads"), failed("tails", "<b>no</b>"), passed("edge"));
        for (Person person : people) {
            Submitter student = person.student().orElseThrow();
            folder.write(student, StoredResult.graded("", Map.of(), outcomes));
            AtomicFile.write(folder.sources(student).resolve("A.java"), "class A<T> {}");
            handIn(person, "answer.txt", "An answer.");
        }
        MarksSheet.read(folder, null, people, RUBRIC).layOut(RUBRIC, false);
    }

    void handIn(Person person, String name, String text) {
        Path work = root.resolve("class").resolve(person.id());
        AtomicFile.write(work.resolve(name), text);
        KeptDocuments.keep(
                new HandIn(
                        person.student().orElseThrow(), Map.of(work, ""), List.of(), List.of(), InstalledLanguages.ALL),
                folder);
    }

    /** As one more {@code mcgrade mark} has them. */
    MarkEntries open(boolean anonymous) {
        return new MarkEntries(
                new MarkedClass(folder, new Scorer(RUBRIC.only(List.of()), CATALOGUE), people, anonymous),
                new SharedSheet(folder, people, RUBRIC),
                null);
    }

    List<String> sheet() throws IOException {
        return Files.readAllLines(folder.marks(), UTF_8);
    }
}
