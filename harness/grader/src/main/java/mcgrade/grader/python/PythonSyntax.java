package mcgrade.grader.python;

import java.util.List;
import java.util.Set;
import mcgrade.grader.script.Syntax;

/** Values as Python writes them. */
final class PythonSyntax implements Syntax {
    private static final Set<String> RESERVED = Set.of(
            "and",
            "as",
            "async",
            "await",
            "def",
            "del",
            "elif",
            "except",
            "from",
            "global",
            "in",
            "is",
            "lambda",
            "nonlocal",
            "not",
            "or",
            "pass",
            "raise",
            "with",
            "yield");

    @Override
    public int origin() {
        return 0;
    }

    @Override
    public boolean firstAxisFastest() {
        return false;
    }

    @Override
    public boolean takesGenerator() {
        return true;
    }

    @Override
    public Set<String> reserved() {
        return RESERVED;
    }

    @Override
    public String truth(boolean value) {
        return value ? "True" : "False";
    }

    @Override
    public String nonFinite(double value) {
        return Double.isNaN(value) ? "np.nan" : value > 0 ? "np.inf" : "-np.inf";
    }

    @Override
    public String array(List<String> elements, boolean ofRows) {
        return "[" + String.join(", ", elements) + "]";
    }

    @Override
    public String argument(String array, boolean ofDoubles) {
        return "np.array(" + array + (ofDoubles ? ", float)" : ")");
    }

    @Override
    public String maker(String record) {
        return record;
    }

    @Override
    public String grid(String values, String sizes) {
        return argument(values, true) + ".reshape(" + sizes + ")";
    }

    @Override
    public String sizes(String grid) {
        return grid + ".shape";
    }

    @Override
    public String expression(String java) {
        return java.replaceAll("([\\w.]+)\\.length\\b", "len($1)").replace("][", ", ");
    }
}
