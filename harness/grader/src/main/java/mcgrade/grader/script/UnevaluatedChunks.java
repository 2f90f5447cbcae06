package mcgrade.grader.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chunk that its document shows and does not run may hold the only answer, but never overrides code that runs. */
final class UnevaluatedChunks {
    private static final Pattern IN_HEADER = Pattern.compile("(?<![\\w.])eval\\s*+=\\s*+(F|FALSE|false|False)\\b");
    private static final Pattern IN_COMMENT = Pattern.compile("(?mi)^#\\|(.*,)?\\s*+eval\\s*+[:=]\\s*+(f|false|no)\\b");

    /** The first name of a top-level statement. */
    private static final Pattern SUBJECT = Pattern.compile("(?m)^(?:def\\s++|class\\s++)?+([\\w.]++)");

    private static final Pattern ASSIGNED =
            Pattern.compile("(?m)^(?:(?:def|class)\\s++|(?=[\\w.]++[^\\n(#]*?(?:<-|=)))([\\w.]++)");

    private UnevaluatedChunks() {}

    static boolean isMarked(String options, CharSequence code) {
        return IN_HEADER.matcher(options).find() || IN_COMMENT.matcher(code).find();
    }

    /**
     * One file's cells. Such a chunk is left out if it only repeats functions that are {@code written} in code that
     * runs, in any file. Otherwise it goes before the first chunk that runs and assigns one of its names.
     */
    static List<CodeCell> demoted(List<CodeCell> cells, Predicate<String> written) {
        List<CodeCell> ordered = new ArrayList<>();
        for (CodeCell cell : cells) {
            if (cell.evaluated()) {
                ordered.add(cell);
            } else if (!onlyRepeats(cell, written)) {
                Set<String> own = names(ASSIGNED, cell);
                int place = IntStream.range(0, ordered.size())
                        .filter(at -> ordered.get(at).evaluated()
                                && !Collections.disjoint(own, names(ASSIGNED, ordered.get(at))))
                        .findFirst()
                        .orElse(ordered.size());
                ordered.add(place, cell);
            }
        }
        return ordered;
    }

    private static boolean onlyRepeats(CodeCell cell, Predicate<String> written) {
        Set<String> subjects = names(SUBJECT, cell);
        // Code that is indented as a whole shows no subject.
        return !subjects.isEmpty() && subjects.stream().allMatch(written);
    }

    private static Set<String> names(Pattern place, CodeCell cell) {
        return place.matcher(cell.text()).results().map(found -> found.group(1)).collect(Collectors.toSet());
    }
}
