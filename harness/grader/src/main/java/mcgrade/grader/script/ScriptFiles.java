package mcgrade.grader.script;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.SourceFormat;
import mcgrade.grader.intake.SourceFormat.Role;

/** Recognises one interpreted language's scripts, and the notebooks that may be in it. */
record ScriptFiles(Dialect dialect) implements SourceFormat {
    /** Installed packages, caches, and the handout's own files. */
    private static final Pattern TOOL_FILE = Pattern.compile("(^|/)((site|dist)-packages|__\\w+cache__|\\.\\w+_cache"
            + "|\\.\\w+proj\\.user|\\.quarto|\\.virtual_documents|\\.?v?env/(bin|scripts|lib|lib64|share)|.env/library"
            + "|mcgrade\\.\\w+)(/|$)");

    private static final int MAX_NOTEBOOK_BYTES = 24 << 20;

    @Override
    public String language() {
        return dialect.name();
    }

    @Override
    public String extension() {
        return dialect.extension();
    }

    @Override
    public Role roleOf(String path, String start) {
        String name = path.toLowerCase(Locale.ROOT);
        String extension = extension().toLowerCase(Locale.ROOT);
        if (TOOL_FILE.matcher(name).find()) {
            return Role.TOOL_FILE;
        } else if (name.endsWith(extension) || Notebook.isNamed(name) || Cells.isMarkdown(name)) {
            return Role.SOURCE;
        }
        // Mail programs and editors add this ending.
        return name.endsWith(extension + ".txt") ? Role.SOURCE : Role.OTHER;
    }

    /** A short ending is the start of many others. */
    @Override
    public boolean isInName(String name) {
        return name.matches(".*" + Pattern.quote(extension().toLowerCase(Locale.ROOT)) + "(?![a-z]).*");
    }

    @Override
    public int maxBytes(String path) {
        return Notebook.isNamed(path) ? MAX_NOTEBOOK_BYTES : SourceFormat.super.maxBytes(path);
    }

    @Override
    public Optional<String> essence(String path, String text) {
        return Notebook.is(path, text) ? Notebook.parse(text).map(Notebook::text) : Optional.of(text);
    }

    @Override
    public boolean owns(SourceFile file) {
        return roleOf(file.path(), "") == Role.SOURCE
                && !Cells.of(file, dialect).isEmpty();
    }

    @Override
    public Optional<String> embeddedCode(SourceFile file) {
        return Notebook.is(file.path(), file.text()) || Cells.isMarkdown(file.path())
                ? Optional.of(Cells.of(file, dialect).stream()
                        // A notebook's magics would stop a parser.
                        .map(cell -> cell.text().replaceAll("(?m)^(?=%%?\\w|!\\w)", "# "))
                        .collect(Collectors.joining("\n\n", "", "\n")))
                : Optional.empty();
    }

    /** An empty script, such as the one that marks a package, hides nothing. */
    @Override
    public boolean defines(SourceFile file, String name) {
        return name.startsWith("__");
    }

    @Override
    public List<SourceFile> withoutBuildOutput(List<SourceFile> files) {
        return files;
    }
}
