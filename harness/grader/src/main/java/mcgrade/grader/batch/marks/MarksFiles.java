package mcgrade.grader.batch.marks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.io.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The files that make up the marks sheet.
 *
 * @param read the CSV file before the workbook
 * @param warnings one for each other spreadsheet that someone may have put marks in
 */
record MarksFiles(List<Path> read, List<String> warnings) {
    private static final String WORKBOOK = "\\.(xlsx|xlsm|xlsb|xls|ods|fods|numbers)";

    static MarksFiles of(Path usual, @Nullable Path given) {
        // Lock files start with a point or a tilde.
        Set<Path> found = new TreeSet<>(beside(usual, "[^.~].*" + WORKBOOK + "|marks.*\\.csv"));
        List<Path> read = given != null
                ? List.of(given)
                : found.stream()
                        .filter(file -> file.equals(usual) || FileNames.of(file).equalsIgnoreCase("marks.xlsx"))
                        .sorted(Comparator.comparing(file -> !file.equals(usual)))
                        .toList();
        if (given != null) {
            found.addAll(beside(given, Pattern.quote(FileNames.of(given).replaceFirst("\\.[^.]*$", "")) + WORKBOOK));
        }
        Set<Path> same = read.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toCollection(HashSet::new));
        String remedy =
                given == null ? "save it as marks.xlsx, or name it with --marks" : "the marks sheet is " + given;
        return new MarksFiles(
                read,
                found.stream()
                        .filter(file -> same.add(file.toAbsolutePath().normalize()))
                        .map(file -> file + " was not read; " + remedy)
                        .toList());
    }

    private static List<Path> beside(Path file, String name) {
        Path folder = file.resolveSibling("");
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(each -> FileNames.of(each).matches("(?i)" + name))
                    .toList();
        } catch (IOException e) {
            throw new BadInputException("cannot read " + folder + ": " + e, e);
        }
    }
}
