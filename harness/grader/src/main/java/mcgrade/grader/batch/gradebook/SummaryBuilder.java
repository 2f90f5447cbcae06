package mcgrade.grader.batch.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcgrade.grader.batch.gradebook.ClassSummary.Band;
import mcgrade.grader.batch.gradebook.ClassSummary.Graded;
import mcgrade.grader.batch.gradebook.ClassSummary.MistakeCount;
import mcgrade.grader.batch.gradebook.ClassSummary.NotGraded;
import mcgrade.grader.batch.gradebook.ClassSummary.PassRate;
import mcgrade.grader.report.Report;
import mcgrade.grader.report.Report.ItemScore;
import mcgrade.grader.report.Total;
import mcgrade.grader.rubric.Points;
import mcgrade.grader.rubric.Rubric;

/** Counts reports into a class summary, one at a time. */
final class SummaryBuilder {
    private static final int BANDS = 10;

    private final Rubric rubric;
    private final List<Graded> graded = new ArrayList<>();
    private final int[] bands = new int[BANDS];
    private final Map<String, Integer> passes = new HashMap<>();
    private final Map<String, Set<String>> titles = new HashMap<>();
    private final Map<String, Integer> mistakes = new HashMap<>();

    SummaryBuilder(Rubric rubric) {
        this.rubric = rubric;
    }

    void add(GradebookRow row, String folder, Report report, Total total) {
        graded.add(new Graded(
                row.person().id(),
                row.person().name(),
                report.score(),
                row.total().orElse(null),
                total.maxScore(),
                folder,
                report.flags().size(),
                Stream.concat(total.held().stream(), row.warnings().stream()).toList()));
        int band = report.maxScore().signum() == 0
                ? 0
                : report.score()
                        .multiply(BigDecimal.valueOf(BANDS))
                        .divideToIntegralValue(report.maxScore())
                        .intValue();
        bands[Math.min(band, BANDS - 1)]++;
        report.items()
                .forEach(item ->
                        titles.computeIfAbsent(item.id(), id -> new HashSet<>()).add(item.title()));
        report.items().stream().filter(ItemScore::earned).forEach(item -> passes.merge(item.id(), 1, Integer::sum));
        report.items().stream()
                .map(ItemScore::diagnosis)
                .filter(id -> !id.isEmpty())
                .distinct()
                .forEach(id -> mistakes.merge(id, 1, Integer::sum));
    }

    /** In the class's language, unless it has several. */
    private String title(Rubric.Item item) {
        Set<String> seen = titles.getOrDefault(item.id(), Set.of());
        return seen.size() == 1 ? seen.iterator().next() : item.title();
    }

    ClassSummary summary(long seed, List<GradebookRow> rows) {
        return new ClassSummary(
                ClassSummary.FORMAT_VERSION,
                seed,
                Points.plain(rubric.items().stream().map(Rubric.Item::points).reduce(BigDecimal.ZERO, BigDecimal::add)),
                List.copyOf(graded),
                rows.stream()
                        .filter(row -> row.score().isEmpty())
                        .map(row -> new NotGraded(
                                row.person().id(),
                                row.person().name(),
                                row.standing().id(),
                                row.note()))
                        .toList(),
                IntStream.range(0, BANDS)
                        .mapToObj(band -> new Band(band * 100 / BANDS, (band + 1) * 100 / BANDS, bands[band]))
                        .toList(),
                rubric.items().stream()
                        .map(item ->
                                new PassRate(item.id(), title(item), passes.getOrDefault(item.id(), 0), graded.size()))
                        .toList(),
                mistakes.entrySet().stream()
                        .map(each -> new MistakeCount(each.getKey(), rubric.hint(each.getKey(), ""), each.getValue()))
                        .sorted(Comparator.comparingInt(MistakeCount::students)
                                .reversed()
                                .thenComparing(MistakeCount::id))
                        .toList());
    }
}
