package mcgrade.grader.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownTest {
    /** Here « and » stand round a formula, and ¶ starts one that is displayed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            So \\(a*b*c \\le 1\\).                   | So «a*b*c \\le 1».
            \\[ x_1 \\\\ y_1 \\]                     | ¶ x_1 \\\\ y_1 »
            \\begin{align*}a \\\\ b\\end{align*}     | ¶\\begin{align*}a \\\\ b\\end{align*}»
            E\\[X\\] costs \\$1, and \\( stays open  | E[X] costs $1, and ( stays open
            `\\(x) x` and \\(y\\)                    | <code>\\(x) x</code> and «y»
            """)
    void formulasMayBeWrittenAsInLatex(String markdown, String shown) {
        assertEquals(
                "<p>" + shown + "</p>\n",
                Markdown.html(markdown)
                        .replaceAll("<code class=\"formula\">(.*?)</code>", "«$1»")
                        .replaceAll("<code class=\"formula displayed\">(.*?)</code>", "¶$1»"));
    }
}
