package mcgrade.grader.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import mcgrade.grader.io.AtomicFile;
import mcgrade.grader.report.Disclosure;
import mcgrade.grader.report.Report;

/** Writes {@code report.html}, and a student's page of feedback. */
public final class ReportPage {
    private static final String TEMPLATE = "mcgrade/grader/page/report.mustache";
    private static final int MOST_BYTES = 1_000_000;
    private static final int LONGEST_TEXT = 8192;
    private static final int LONGEST_TITLE = 200;
    private static final Template REPORT = template(false, LONGEST_TEXT);
    private static final Template FEEDBACK = template(true, LONGEST_TEXT);

    private ReportPage() {}

    public static void write(Report report, Path folder) {
        write(new ReportView(report, false), folder.resolve("report.html"));
    }

    /** The report must come from a {@link Disclosure}. */
    public static void writeFeedback(Report disclosed, Path file) {
        write(new ReportView(disclosed, true), file);
    }

    private static void write(ReportView view, Path file) {
        byte[] page = render(view, view.returned ? FEEDBACK : REPORT);
        // Escaping can make a text six times as long, so only the finished page shows whether it fits.
        for (int longest = LONGEST_TEXT / 4; page.length >= MOST_BYTES && longest > 0; longest /= 4) {
            page = render(view, template(view.returned, longest));
        }
        AtomicFile.write(file, page);
    }

    /** A student who gets the feedback page gets no other file. */
    private static Template template(boolean returned, int longestText) {
        return new Template(TEMPLATE, longestText, returned ? " [cut short]" : " [cut: report.json has the rest]");
    }

    private static byte[] render(ReportView view, Template template) {
        String name = view.report.submission();
        String title = name.substring(0, Math.min(name.length(), LONGEST_TITLE));
        List<Library> libraries = view.plotted ? List.of(Page.plotting()) : List.of();
        return Page.of(view.kind + ": " + title, template.render(view), libraries)
                .getBytes(StandardCharsets.UTF_8);
    }
}
