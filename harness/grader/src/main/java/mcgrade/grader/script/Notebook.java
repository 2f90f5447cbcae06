package mcgrade.grader.script;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Jupyter notebook, less its outputs.
 *
 * @param language in lower case: that of its kernel, unless its code is plainly in another; empty if neither tells
 */
public record Notebook(String language, String kernel, List<Part> parts) {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Pattern JSON_START = Pattern.compile("\\{\\s*+\"(cells|metadata|nbformat\\w*+)\"");

    /** How a function's definition begins in each language, and in no other. */
    private static final Map<String, Pattern> DEFINITIONS = new TreeMap<>(Map.of(
            "python", Pattern.compile("(?m)^[ \\t]*+def \\w++\\s*+\\(|^\\w++\\s*+=\\s*+lambda\\b[^:\\n#]*+:(?!:)"),
            "r", Pattern.compile("(?m)^[ \\t]*+[\\w.]++\\s*+(<<?-|=)\\s*+(function|\\\\)\\s*+\\(")));

    /** A cell of code or of prose. */
    public record Part(boolean code, String text) {}

    static boolean isNamed(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.ipynb(\\.json|\\.txt)?");
    }

    /** Also one that was renamed to a script, since no script begins as JSON does. */
    static boolean is(String path, String text) {
        return isNamed(path) || JSON_START.matcher(text).lookingAt();
    }

    /** Empty if the text is no notebook. */
    static Optional<Notebook> parse(String text) {
        JsonNode root;
        try {
            root = MAPPER.readTree(text);
        } catch (JsonProcessingException damaged) {
            return Optional.empty();
        }
        List<Part> parts = new ArrayList<>();
        for (JsonNode cell : root.path("cells")) {
            StringBuilder source = new StringBuilder(cell.path("source").asText(""));
            cell.path("source").forEach(line -> source.append(line.asText()));
            parts.add(new Part(
                    cell.path("cell_type").asText().equals("code"),
                    source.toString().replace("\r\n", "\n")));
        }
        String kernel = root.at("/metadata/kernelspec/name").asText("");
        String language = Stream.of("/metadata/kernelspec/language", "/metadata/language_info/name")
                .map(place -> root.at(place).asText(""))
                .filter(name -> !name.isEmpty())
                .findFirst()
                // Kernels have names such as "ir" and "python3".
                .orElse(kernel.matches("i\\w|[a-z]+\\d") ? kernel.replaceAll("^i|\\d$", "") : "");
        return root.path("cells").isArray()
                ? Optional.of(new Notebook(language(language.toLowerCase(Locale.ROOT), parts), kernel, parts))
                : Optional.empty();
    }

    /** An editor may save no language, or its default whatever the code. Work for a kernel that we lack stays its own. */
    private static String language(String named, List<Part> parts) {
        String plain = named.replaceAll("^i(?=python)|[\\d. ]", "");
        ToLongFunction<String> definitions = language -> parts.stream()
                .filter(part -> part.code)
                .flatMap(part -> Objects.requireNonNull(DEFINITIONS.get(language))
                        .matcher(part.text)
                        .results())
                .count();
        if (!plain.isEmpty() && (!DEFINITIONS.containsKey(plain) || definitions.applyAsLong(plain) > 0)) {
            return plain;
        }
        return DEFINITIONS.keySet().stream()
                .filter(language -> definitions.applyAsLong(language) > 0)
                .max(Comparator.comparingLong(definitions))
                .orElse(plain);
    }

    boolean isIn(Dialect dialect) {
        return language.equals(ScriptLanguage.id(dialect));
    }

    /** Cells are numbered from the top, prose included, as Jupyter's status bar numbers them. */
    List<CodeCell> cells(String file) {
        return IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).code)
                .mapToObj(i -> new CodeCell(file, "cell " + (i + 1), 1, parts.get(i).text))
                .toList();
    }

    /** The file, in version 4.4 of the format. */
    public String text() {
        ObjectNode root = MAPPER.createObjectNode();
        ArrayNode cells = root.putArray("cells");
        for (Part part : parts) {
            ObjectNode cell = cells.addObject().put("cell_type", part.code ? "code" : "markdown");
            cell.putObject("metadata");
            ArrayNode source = cell.putArray("source");
            // Pictures that were pasted into prose can be megabytes.
            Stream.of((part.code ? part.text : part.text.replaceAll("base64,[\\w+/=]++", "")).split("(?<=\n)"))
                    .forEach(source::add);
            if (part.code) {
                cell.putNull("execution_count").putArray("outputs");
            }
        }
        root.putObject("metadata")
                .putObject("kernelspec")
                .put("display_name", kernel)
                .put("language", language)
                .put("name", kernel);
        return root.put("nbformat", 4).put("nbformat_minor", 4).toPrettyString().replace("\r\n", "\n") + "\n";
    }
}
