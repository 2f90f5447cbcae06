package mcgrade.grader.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;

/** Cuts a submission's files into the cells of one language. */
final class Cells {
    /** Some mail programs add an ending, and so do the copies of sources in a stored batch. */
    private static final Pattern MARKDOWN = Pattern.compile("(?i).*\\.[rq]md(\\.(txt|\\w\\w?))?");

    private static final Pattern CHUNK_START = Pattern.compile("([\\s>]*+)```++\\s*+\\{\\s*+(\\w++)(.*)\\}\\s*+");
    private static final Pattern FENCE = Pattern.compile("[\\s>]*+```++\\s*+");

    private Cells() {}

    static boolean isMarkdown(String path) {
        return MARKDOWN.matcher(path).matches();
    }

    static List<CodeCell> of(Sources sources, Dialect dialect) {
        List<List<CodeCell>> files =
                sources.files().stream().map(file -> of(file, dialect)).toList();
        String evaluated = files.stream()
                .flatMap(List::stream)
                .filter(CodeCell::evaluated)
                .map(CodeCell::text)
                .collect(Collectors.joining("\n"));
        Predicate<String> written =
                name -> dialect.begun(Pattern.quote(name)).matcher(evaluated).find();
        return files.stream()
                .flatMap(cells -> UnevaluatedChunks.demoted(cells, written).stream())
                .toList();
    }

    static List<CodeCell> of(SourceFile file, Dialect dialect) {
        if (Notebook.is(file.path(), file.text())) {
            return Notebook.parse(file.text())
                    .filter(notebook -> notebook.isIn(dialect))
                    .map(notebook -> notebook.cells(file.path()))
                    .orElse(List.of());
        }
        return isMarkdown(file.path()) ? chunks(file, dialect) : List.of(new CodeCell(file.path(), "", 1, file.text()));
    }

    /** As in knitr, a chunk that is never closed ends where the next begins. */
    private static List<CodeCell> chunks(SourceFile file, Dialect dialect) {
        List<String> lines = file.text().lines().toList();
        List<CodeCell> cells = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            Matcher start = CHUNK_START.matcher(lines.get(at));
            if (start.matches() && start.group(2).equalsIgnoreCase(dialect.name())) {
                String indent = start.group(1);
                StringBuilder code = new StringBuilder();
                lines.subList(at + 1, lines.size()).stream()
                        .takeWhile(line -> !FENCE.matcher(line).matches()
                                && !CHUNK_START.matcher(line).matches())
                        .forEach(line -> code.append(line.startsWith(indent) ? line.substring(indent.length()) : line)
                                .append('\n'));
                boolean evaluated = !UnevaluatedChunks.isMarked(start.group(3), code);
                cells.add(new CodeCell(file.path(), "", at + 2, code.toString(), evaluated));
            }
        }
        return cells;
    }
}
