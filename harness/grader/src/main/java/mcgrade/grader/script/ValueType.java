package mcgrade.grader.script;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The type of an argument or a result, as a script meets it.
 *
 * @param name that of a record, an enum or an interface, without its package
 * @param position whether its whole numbers are states, axes or positions, which a language may count from 1
 * @param parts the fields of a record, or the element of an array
 * @param constants those of an enum
 */
public record ValueType(Kind kind, String name, boolean position, List<Named> parts, List<String> constants) {
    /** A grid is a record of sizes and values that is handed over as one array of several axes. */
    public enum Kind {
        DOUBLE,
        INT,
        BOOLEAN,
        ARRAY,
        ENUM,
        RECORD,
        GRID,
        RNG,
        TALLY,
        PROBE
    }

    /** A parameter or a field. Its name is in snake case. */
    public record Named(String name, ValueType type) {
        Map<String, Object> tree() {
            return Map.of("name", name, "type", type.tree());
        }
    }

    public ValueType element() {
        return parts.get(0).type;
    }

    /** The values of an enum, in words. */
    public String choices() {
        return constants.stream().map(Syntax::constant).collect(Collectors.joining(", ", "one of ", ""));
    }

    Map<String, Object> tree() {
        return Map.of(
                "kind",
                kind.name(),
                "name",
                name,
                "position",
                position ? 1 : 0,
                "parts",
                parts.stream().map(Named::tree).toList(),
                "constants",
                constants);
    }
}
