package mcgrade.grader.script;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import mcgrade.grader.course.Course;
import mcgrade.grader.model.Glossary;

/** Derives a script's terms from a course's interfaces and its {@code messages}. */
final class ScriptGlossary {
    private ScriptGlossary() {}

    static Glossary of(Course course, Dialect dialect) {
        Map<String, Map<String, String>> functions = new TreeMap<>();
        Map<String, String> names = new TreeMap<>();
        for (Signature function : new Signatures(course).all()) {
            Method method = function.method();
            functions
                    .computeIfAbsent(function.exercise().id(), id -> new TreeMap<>())
                    .put(method.getName(), function.name());
            names.put(method.getName(), function.name());
            Arrays.stream(method.getParameters())
                    .forEach(parameter -> add(parameter.getName(), parameter.getType(), names));
            add("", method.getReturnType(), names);
        }
        // A name in one case is spared, since it may be an ordinary word.
        names.keySet().removeIf(name -> name.equals(name.toLowerCase(Locale.ROOT)) || name.length() == 1);
        Map<String, String> phrases = new LinkedHashMap<>();
        Syntax syntax = dialect.syntax();
        phrases.put("-Infinity|Double\\.NEGATIVE_INFINITY", syntax.nonFinite(Double.NEGATIVE_INFINITY));
        phrases.put("\\bInfinity|Double\\.POSITIVE_INFINITY", syntax.nonFinite(Double.POSITIVE_INFINITY));
        phrases.putAll(new ScriptSettings(course).table("messages", ScriptLanguage.id(dialect)));
        return new Glossary(ScriptLanguage.id(dialect), functions, names, phrases);
    }

    private static void add(String name, Class<?> type, Map<String, String> names) {
        names.putIfAbsent(name, Signatures.snakeCase(name));
        if (type.isArray()) {
            add(name, type.getComponentType(), names);
        } else if (type.isRecord()) {
            Arrays.stream(type.getRecordComponents()).forEach(field -> add(field.getName(), field.getType(), names));
        } else if (type.isEnum()) {
            for (Object each : type.getEnumConstants()) {
                String constant = ((Enum<?>) each).name();
                names.put(constant, Syntax.constant(constant));
            }
        } else if (type.getPackageName().equals(Course.API)) {
            Arrays.stream(type.getMethods()).forEach(method -> add(method.getName(), void.class, names));
        }
    }
}
