package mcgrade.grader.tiny;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mcgrade.grader.checks.Catalogue;
import mcgrade.grader.io.Yaml;
import mcgrade.grader.model.Outcomes;
import mcgrade.grader.model.Outcomes.Outcome;
import mcgrade.grader.rubric.Hint;
import mcgrade.grader.rubric.Rubric;
import mcgrade.grader.rubric.RubricReader;
import mcgrade.kit.Checks;
import mcgrade.kit.Discrepancy;
import mcgrade.runner.Status;
import org.junit.jupiter.api.Test;

/** A made-up course for the tests of rubrics, reports and gradebooks. Its checks are named, and never run. */
public final class TinyCourse {
    public static final Catalogue CATALOGUE = new Catalogue(List.of(CoinChecks.class, DiceChecks.class));
    public static final Map<String, Hint> HINTS = Map.of("bent", new Hint("The coin is bent."));
    public static final String RUBRIC = """
            formatVersion: 1
            exercises:
              - id: coin
                title: Coin
                items:
                  - id: fair
                    title: Fair tosses
                    points: 7.5
                    checks: [heads, tails]
                  - {id: edge, title: Edge, points: 2.5, checks: [edge]}
              - id: dice
                title: Dice
                extra: true
                items:
                  - {id: six, title: Six, points: 4, checks: [six]}
            manual:
              - {id: essay, title: Essay, points: 5, exercise: coin}
            selections:
              both: [coin, dice]
            """;
    public static final String LATE = """
            late:
              due: 2027-03-26 23:59
              timeZone: Europe/Berlin
              percentPerDay: 10
              maxPercent: 50
              graceMinutes: 15
            """;

    private TinyCourse() {}

    interface Coin {}

    interface Dice {}

    static class CoinChecks extends Checks<Coin> {
        @Test
        void heads() {}

        @Test
        void tails() {}

        @Test
        void edge() {}
    }

    static class DiceChecks extends Checks<Dice> {
        @Test
        void six() {}
    }

    public static Rubric rubric(String text) {
        return RubricReader.ofCourse(Yaml.parse("rubric.yaml", text), HINTS, CATALOGUE, Rubric.EMPTY);
    }

    public static Outcome passed(String check) {
        return Outcome.passed("coin/" + check, "toss", 1234);
    }

    public static Outcome failed(String check, String message) {
        return new Outcome("coin/" + check, Status.FAILED, new Discrepancy(message), "toss", "bent", 5);
    }

    public static Outcomes outcomes(Outcome... checks) {
        return new Outcomes(7, "process", Arrays.asList(checks));
    }
}
