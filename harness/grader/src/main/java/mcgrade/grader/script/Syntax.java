package mcgrade.grader.script;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How one interpreted language writes values. */
public interface Syntax {
    /** The number of the first state, axis or entry. */
    int origin();

    /** Whether the cells of an array are numbered with the first axis fastest, and not the last. */
    boolean firstAxisFastest();

    /** Whether functions take a generator, and do not draw from a global one. */
    boolean takesGenerator();

    /** The reserved words that Java allows as names. */
    Set<String> reserved();

    /** A name in snake case, changed if it is a reserved word. */
    default String identifier(String name) {
        return reserved().contains(name) ? name + "_" : name;
    }

    /** An enum's constant. */
    static String constant(String name) {
        return '"' + name.toLowerCase(Locale.ROOT) + '"';
    }

    /** A formula of a statement, whose names are already in snake case. */
    String expression(String java);

    String truth(boolean value);

    String nonFinite(double value);

    /** A vector of these entries, or a matrix of these rows. */
    String array(List<String> elements, boolean ofRows);

    /** What makes the array that a function is given, from what {@link #array} wrote. */
    default String argument(String array, boolean ofDoubles) {
        return array;
    }

    /** A call with named arguments. */
    static String call(String name, Map<String, String> arguments) {
        return arguments.entrySet().stream()
                .map(argument -> argument.getKey() + " = " + argument.getValue())
                .collect(Collectors.joining(", ", name + "(", ")"));
    }

    /** The function that makes a record of this type from its fields. */
    String maker(String record);

    /** An array of several axes, from the vectors of its values, in the language's order, and of its sizes. */
    String grid(String values, String sizes);

    /** The sizes of the axes of such an array. */
    String sizes(String grid);
}
