package mcgrade.grader.r;

import java.util.List;
import java.util.Set;
import mcgrade.grader.script.Syntax;

/** Values as they would be typed into R. */
final class RSyntax implements Syntax {
    private static final Set<String> RESERVED = Set.of("function", "in", "next", "repeat");

    @Override
    public int origin() {
        return 1;
    }

    @Override
    public boolean firstAxisFastest() {
        return true;
    }

    @Override
    public boolean takesGenerator() {
        return false;
    }

    @Override
    public Set<String> reserved() {
        return RESERVED;
    }

    @Override
    public String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    @Override
    public String nonFinite(double value) {
        return Double.toString(value).replace("Infinity", "Inf");
    }

    @Override
    public String array(List<String> elements, boolean ofRows) {
        return elements.isEmpty() ? "numeric(0)" : (ofRows ? "rbind(" : "c(") + String.join(", ", elements) + ")";
    }

    @Override
    public String maker(String record) {
        return "list";
    }

    @Override
    public String expression(String java) {
        return java.replaceAll("([\\w.]+)\\.length\\b", "length($1)")
                .replaceAll("(\\b[a-z]\\w*)\\.(?=\\w+\\()", "$1\\$")
                .replace("][", ", ");
    }

    @Override
    public String grid(String values, String sizes) {
        return "array(" + values + ", dim = " + sizes + ")";
    }

    @Override
    public String sizes(String grid) {
        return "dim(" + grid + ")";
    }
}
