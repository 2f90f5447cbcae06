package mcgrade.course.handout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mcgrade.course.Run;
import mcgrade.grader.checks.Catalogue;
import mcgrade.grader.checks.Check;
import mcgrade.grader.io.Resources;
import mcgrade.grader.rubric.Hint;

/** Looks for what students must not have, by file name and by content, inside archives too. */
public final class Secrets {
    private static final Pattern LIBRARY =
            Pattern.compile(".*!/((assets/)?org/|com/|net/jqwik/|picocli/|META-INF/resources/).*");
    private static final Pattern PRIVATE_PATH = Pattern.compile(".*/(reference|wrong|samples|guides)/.*|.*hints.*"
            + "|.*/mcgrade/checks/.*(Hidden|Symptoms|Figures|Theorems|Faults).*|.*/mcgrade/course/.*");
    private static final int TELLING_LENGTH = 60;

    private Secrets() {}

    /** One line for each kind of secret in each file under the folder. */
    public static List<String> foundIn(Path folder) throws IOException {
        Map<String, List<String>> secrets = secrets();
        List<String> found = new ArrayList<>();
        contents(folder).forEach((name, bytes) -> {
            if (LIBRARY.matcher(name).matches()) {
                return;
            }
            if (PRIVATE_PATH.matcher(name).matches()) {
                found.add("a private file: " + name);
            }
            String text = new String(bytes, ISO_8859_1);
            secrets.forEach((kind, marks) -> marks.stream()
                    .filter(text::contains)
                    .findFirst()
                    .ifPresent(mark -> found.add(kind + ": " + name + " holds " + mark)));
        });
        return found;
    }

    private static Map<String, List<String>> secrets() {
        Catalogue catalogue = Run.COURSE.catalogue();
        Stream<String> answers = Run.COURSE
                .files()
                .in("rubric/guides")
                .flatMap(guide -> guide.text().split("## Marking guide")[1].lines());
        List<String> publicNames = catalogue.checks().stream()
                .filter(check -> !check.hidden())
                .map(check -> check.method().getName())
                .toList();
        return Map.of(
                "the reference", classNames("reference"),
                "a wrong sample", classNames("wrong"),
                "a hidden class",
                        catalogue.checks().stream()
                                .filter(Check::hidden)
                                .map(check -> check.owner().getSimpleName())
                                .toList(),
                "a hidden check",
                        catalogue.checks().stream()
                                .map(check -> check.method().getName())
                                .filter(name -> publicNames.stream().noneMatch(known -> known.contains(name)))
                                .toList(),
                "a model answer", telling(answers),
                "a hint", telling(Run.COURSE.rubric().hints().values().stream().map(Hint::text)),
                "a seed",
                        IntStream.rangeClosed(1, 9)
                                .mapToObj(digit -> "\"seed\": " + digit)
                                .toList());
    }

    /** As they stand in source and in bytecode. */
    private static List<String> classNames(String folder) {
        return Resources.list(folder).stream()
                .filter(name -> name.endsWith(".class") && !name.contains("$"))
                .map(name -> name.replace(".class", ""))
                .flatMap(name -> Stream.of(name, name.replace('/', '.')))
                .toList();
    }

    private static List<String> telling(Stream<String> lines) {
        return lines.filter(line -> line.length() >= TELLING_LENGTH)
                .map(line -> new String(line.getBytes(UTF_8), ISO_8859_1))
                .toList();
    }

    /** Every file by its path, such as {@code /a.zip!/b.jar!/C.class}. */
    public static Map<String, byte[]> contents(Path folder) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                unpack("/" + folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file), contents);
            }
        }
        return contents;
    }

    private static void unpack(String name, byte[] bytes, Map<String, byte[]> contents) throws IOException {
        if (!name.endsWith(".zip") && !name.endsWith(".jar")) {
            contents.put(name, bytes);
            return;
        }
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    unpack(name + "!/" + entry.getName(), zip.readAllBytes(), contents);
                }
            }
        }
    }
}
