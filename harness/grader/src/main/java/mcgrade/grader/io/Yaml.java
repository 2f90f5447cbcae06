package mcgrade.grader.io;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A place in a YAML file. Whatever is wrong with it is reported with its line. */
public record Yaml(String file, Node node) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}(\\.\\d{0,6})?|\\.\\d{1,6}");

    public static Yaml parse(String file, String text) {
        try {
            // Word processors and web pages leave no-break spaces where the eye sees indentation.
            Node root = new org.yaml.snakeyaml.Yaml().compose(new StringReader(text.replace('\u00a0', ' ')));
            if (root == null) {
                throw new BadInputException(file + " is empty");
            }
            return new Yaml(file, root);
        } catch (MarkedYAMLException e) {
            throw new BadInputException(file + ":" + (e.getProblemMark().getLine() + 1) + ": " + e.getProblem(), e);
        } catch (YAMLException e) {
            throw new BadInputException(file + " is not YAML: " + e.getMessage(), e);
        }
    }

    public BadInputException error(String problem) {
        return new BadInputException(file + ":" + (node.getStartMark().getLine() + 1) + ": " + problem);
    }

    public boolean hasKeys() {
        return node instanceof MappingNode;
    }

    public Map<String, Yaml> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected lines of the form 'key: value'");
        }
        Map<String, Yaml> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Yaml key = new Yaml(file, tuple.getKeyNode());
            if (entries.put(key.text(), new Yaml(file, tuple.getValueNode())) != null) {
                throw key.error("'" + key.text() + "' is given twice");
            }
        }
        return entries;
    }

    /** Refuses any other key, so that a misspelt one is not silently ignored. */
    public Yaml withKeys(String... keys) {
        entries().forEach((key, value) -> {
            if (key.matches("\\d+")) {
                // Inside braces, the comma of 1,5 ends the value and starts a key.
                throw value.error("a number here has a decimal comma; write it like 1.5");
            }
            if (!List.of(keys).contains(key)) {
                throw value.error("unknown key '" + key + "'; expected " + String.join(", ", keys));
            }
        });
        return this;
    }

    public Optional<Yaml> optional(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    public Yaml get(String key) {
        return optional(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    public List<Yaml> list() {
        if (!(node instanceof SequenceNode sequence) || sequence.getValue().isEmpty()) {
            throw error("expected a list with at least one entry");
        }
        return sequence.getValue().stream().map(entry -> new Yaml(file, entry)).toList();
    }

    /** A list that may be empty. */
    public List<Yaml> anyList() {
        return node instanceof SequenceNode sequence && sequence.getValue().isEmpty() ? List.of() : list();
    }

    /** Maps, lists and texts as a file. Keys come in order, so that the same content gives the same file. */
    public static String write(Object content) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        return new org.yaml.snakeyaml.Yaml(options).dumpAsMap(sorted(content));
    }

    private static Object sorted(Object content) {
        if (content instanceof Map<?, ?> map) {
            Map<String, Object> sorted = new TreeMap<>();
            map.forEach((key, value) -> sorted.put(String.valueOf(key), sorted(value)));
            return sorted;
        }
        return content instanceof List<?> list ? list.stream().map(Yaml::sorted).toList() : content;
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
            throw error("expected a value");
        }
        return scalar.getValue().strip();
    }

    public BigDecimal number() {
        if (!NUMBER.matcher(text()).matches()) {
            throw error("'" + text() + "' is not a number from 0 to 999999, written like 2 or 1.5");
        }
        return new BigDecimal(text());
    }

    public boolean truth() {
        if (!text().equalsIgnoreCase("true") && !text().equalsIgnoreCase("false")) {
            throw error("'" + text() + "' is neither true nor false");
        }
        return Boolean.parseBoolean(text());
    }

    public void requireVersion(int known) {
        Yaml version = get("formatVersion");
        if (!version.text().equals(Integer.toString(known))) {
            throw version.error("format version " + version.text() + " is unknown; this mcgrade reads " + known);
        }
    }
}
