package mcgrade.grader.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import mcgrade.grader.cli.InstalledLanguages;
import mcgrade.grader.cli.LanguageOption;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
    /** The first line of each cell that is kept, in the order in which they count. */
    private static List<Integer> lines(String language, SourceFile... files) {
        Dialect dialect = ((ScriptLanguage) new LanguageOption().convert(language)).dialect();
        return Cells.of(new Sources(List.of(files), List.of()), dialect).stream()
                .map(CodeCell::line)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''       | f <- function(lambda) rexp(1, rate = lambda) | r
            ''       | draw.one = \\(n) n                           | r
            ''       | def f(x): pass                               | python
            ''       | f = lambda x: x<-1                           | python
            python   | f <- function(x) x                           | r
            ipython3 | x = 1                                        | python
            R        | x <- 1                                       | r
            scala    | def f(x: Int) = x                            | java
            """)
    void aNotebooksCodeTellsItsLanguageWhereItsKernelDoesNot(String named, String code, String language) {
        String text = new Notebook(named, "", List.of(new Notebook.Part(true, code))).text();
        Sources sources = new Sources(List.of(new SourceFile("work.ipynb", text)), List.of());
        assertEquals(language, InstalledLanguages.ALL.of(sources).id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{r, eval=FALSE}\n", "{r old, echo=TRUE, eval = F}\n", "{r}\n#| eval: false\n"})
    void aChunkThatIsOnlyShownReplacesNoFunction(String header) {
        SourceFile report = new SourceFile("a.Rmd", "```" + header + "f <- function() 2\n```\n");
        assertEquals(List.of(2), lines("r", report));
        assertEquals(
                List.of(2),
                lines("r", report, new SourceFile("b.R", "f <- function() { stop(\"not implemented\") }"))
                        .subList(0, 1));
        assertEquals(List.of(1), lines("r", report, new SourceFile("b.R", "f <- function() 1")));
    }

    @Test
    void oneThatAlsoHoldsSomethingNewGoesBeforeWhatItWouldReplace() {
        SourceFile report = new SourceFile("a.qmd", """
                ```{python}
                import math
                ```
                ```{python}
                SIZE = 1
                ```
                ```{python}
                #| eval: false
                SIZE = 2
                def g(): return SIZE
                ```
                ```{python}
                #| eval: false
                import os
                def h(): return 3
                ```
                """);
        assertEquals(List.of(2, 8, 5, 13), lines("python", report));
    }
}
