package mcgrade.course.r;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mcgrade.course.Run;
import mcgrade.course.cli.Ran;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.Sources;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RHandoutTest {
    @Test
    void theStatementsAreInRsTermsAndCountFromOne() {
        List<SourceFile> stubs =
                RSubmission.R.stubs(Run.COURSE, Run.COURSE.catalogue().exercises());
        assertEquals(Set.of(), RSubmission.R.begun(Run.COURSE, new Sources(stubs, List.of())));
        String text = stubs.get(0).text().replace("\n# ", " ");
        for (String words : List.of(
                "gibbs_chain <- function(pi, start, sweeps) {",
                "`exp(f$log_density(x))`",
                "`p[x, y]`",
                "The rules in README.md",
                "`dim(pi)[axis]`",
                "the first axis fastest",
                "the states 1, ..., n",
                "(5, 2, 0, 2, 7) from 2 to 4 gives (1, 0, 2)",
                "`x[burn_in + 1], x[burn_in + 1 + every]",
                "leave x[4], x[7] and x[10]",
                "`candidates[i]` in step i,")) {
            assertTrue(text.contains(words), words);
        }
        assertEquals(
                List.of(),
                Pattern.compile("\\b(?!arrayInd)[a-z]+[A-Z]\\w*|\\{@|JDK|rng|\\[0\\]|[nd]-1\\]|i = 0|axes 0|and below")
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void checkRunsThePublicChecksOnEitherFileWithoutACompiler(@TempDir Path root) throws IOException {
        Ran.require("Rscript");
        Path folder = root.resolve("my work");
        Ran.mcgrade("handout", "--language", "r", "--only", "chain-summaries,importance-resampling", "--out", folder)
                .exitedWith(0);
        Path markdown = folder.resolve("solution.Rmd");
        String work = RSubmission.sample("solution.R").text().replace("seq(burn_in + 1,", "seq(1,");
        Files.writeString(markdown, Files.readString(markdown) + "```{r}\n" + work + "```\n");
        Map<String, String> runtime = Map.of("JDK_JAVA_OPTIONS", "--limit-modules=java.se,jdk.unsupported");
        Ran.process(root, runtime, "Rscript", "my work/check.R", "chain-summaries")
                .exitedWith(1)
                .printed("burn_in_and_thin(values = c(");

        String session = """
                source("my work/mcgrade.R"); rm(list = ls()); pi <- 1:3
                print(Normal(0, 1)$log_density(0))
                cat("passed:", check("importance-resampling"))
                Sys.setenv(PATH = "", JAVA_HOME = "nowhere"); cat("then:", check())
                """;
        Files.writeString(root.resolve("session.R"), session);
        Ran.process(root, runtime, "Rscript", "session.R")
                .exitedWith(0)
                .printed("-0.9189385", "passed: TRUE", "which was not found", "then: NA");
    }

    @Test
    void theAssignmentPageHasRsNames(@TempDir Path folder) throws IOException {
        Ran.mcgrade("handout", "--language", "r", "--only", "gibbs", "--out", folder)
                .exitedWith(0);
        String page = Files.readString(folder.resolve("ASSIGNMENT.html"));
        for (String words : List.of("gibbs_chain(pi, start, sweeps)", "</b> gibbs_conditional: ", "; sweep_matrix: ")) {
            assertTrue(page.contains(words), words);
        }
    }

    @Test
    void aMissingRGivesNoMark(@TempDir Path folder) throws IOException {
        Path work = Files.writeString(folder.resolve("work.R"), "four_cities <- function() 1\n");
        Ran.mcgrade("grade", work, "--r", folder.resolve("nowhere"), "--out", folder.resolve("out"))
                .exitedWith(2)
                .printed("cannot grade R on this machine");
        assertTrue(Files.notExists(folder.resolve("out/report.json")));
    }

    @Test
    void aBundleInstallsR(@TempDir Path folder) throws IOException {
        Ran.mcgrade("bundle", "github", "--language", "r", "--only", "gibbs", "--out", folder)
                .exitedWith(0);
        assertTrue(Files.readString(folder.resolve(".mcgrade/install.sh")).contains("r-base-core"));
    }
}
