package mcgrade.checks.support;

/** The diagnoses of the edges that several exercises have. */
public final class Edges {
    /** No steps, draws or lags, or nothing to drop. */
    public static final String ZERO = "count-of-zero";

    /** The fewest states, axes, values or terms that the statement allows. */
    public static final String SMALLEST = "smallest-size";

    /** A random choice among one value. */
    public static final String ONE_CHOICE = "one-choice";

    private Edges() {}
}
