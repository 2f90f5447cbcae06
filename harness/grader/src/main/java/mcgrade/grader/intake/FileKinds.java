package mcgrade.grader.intake;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mcgrade.grader.intake.SourceFormat.Role;

/** What a file's name and first lines say of it, in any language. */
record FileKinds(SourceFormat format) {
    /** How a file begins that stands for a link, where a disk has no links. */
    static final String LINK_START = "XSym\n";

    /** With a number, it ends the name of an archive's entry whose own name another entry has. */
    static final String TWIN = ".twin";

    private static final Pattern TOOL_FILE = Pattern.compile("(^|/)(\\.[_#]|(__macosx|node_modules|\\.(appledouble"
            + "|mcgrade|git|hg|svn|idea|vscode|history|venv|ipynb_checkpoints)|mcgrade-out)(/|$))");
    private static final Pattern ARCHIVE = Pattern.compile("\\.(zip|tar|tgz|tbz2?|txz|gz|bz2|xz|7z)$");
    private static final Pattern UNSUPPORTED_ARCHIVE =
            Pattern.compile("\\.(rar|zst|tzst|lz4?|lzma|lzh|zipx|cab|ace|alz|egg|sitx?|dmg|iso|[zr]\\d\\d|00\\d)$");

    /** Some of these are archives inside. */
    private static final Pattern DOCUMENT =
            Pattern.compile("\\.(pdf|png|jpe?g|gif|svg|csv|docx|xlsx|pptx|od[tsp]|pages|npz|rds|rda|rdata)$");

    private static final Pattern PLAIN_NAME = Pattern.compile("(^|/)[^./]+$|\\.txt$");
    private static final Pattern PLACEHOLDER_NAME =
            Pattern.compile("\\.(icloud|cloudf?|lnk|url|webloc|crdownload|download|part|gpg|pgp|enc)$");
    private static final Map<Pattern, String> PLACEHOLDER_TEXTS = Map.of(
            Pattern.compile("version https://git-lfs\\."),
            "is a Git LFS pointer, not the file itself",
            Pattern.compile("Subproject commit \\p{XDigit}+"),
            "is the stub of a Git submodule",
            Pattern.compile("(\\.\\./|/[^/*\\s])[^\\s;:]*+\\s*+\\z|" + LINK_START),
            "holds a link, not the file itself");

    boolean isToolFile(String path) {
        return has(TOOL_FILE, path) || format.roleOf(path, "") == Role.TOOL_FILE;
    }

    boolean isArchive(String path) {
        return has(ARCHIVE, path) || has(UNSUPPORTED_ARCHIVE, path) || format.roleOf(path, "") == Role.ARCHIVE;
    }

    /** The name less the ending that a compressor of single files adds. */
    static String uncompressed(String path) {
        return path.replaceFirst("(?i)\\.(gz|bz2|xz)$", "");
    }

    static boolean isDocument(String path) {
        return has(DOCUMENT, path);
    }

    /** Whether a file of this name, if it cannot be read, leaves doubt. */
    boolean mayHoldWork(String path) {
        String plain = uncompressed(path);
        return format.roleOf(plain, "") == Role.SOURCE || isArchive(plain) || has(PLAIN_NAME, plain);
    }

    /** Such as a source that a word processor has saved. */
    boolean isNamedAfterSource(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return format.isInName(name) && !name.matches(".*\\.(pdf|png|jpe?g)");
    }

    /** Why a file that begins so is not what its name promises. */
    Optional<String> flaw(String path, String start) {
        Optional<String> placeholder = PLACEHOLDER_TEXTS.entrySet().stream()
                .filter(text -> text.getKey().matcher(start).lookingAt())
                .map(Map.Entry::getValue)
                .findFirst();
        if (placeholder.isPresent()) {
            return placeholder;
        } else if (isArchive(path)) {
            return Optional.of(
                    has(UNSUPPORTED_ARCHIVE, path) ? ArchiveReader.UNSUPPORTED : "is damaged, or not an archive");
        } else if (format.roleOf(path, "") == Role.SOURCE && start.contains("\0\0")) {
            return Optional.of("is not a text file");
        }
        return Optional.empty();
    }

    boolean isTwinOfWork(String path) {
        String own = path.replaceFirst(Pattern.quote(TWIN) + "\\d+$", "");
        return !own.equals(path) && mayHoldWork(own);
    }

    boolean standsInForWork(String path) {
        return has(PLACEHOLDER_NAME, path) && mayHoldWork(path.substring(0, path.lastIndexOf('.')));
    }

    private static boolean has(Pattern pattern, String path) {
        return pattern.matcher(path.toLowerCase(Locale.ROOT)).find();
    }
}
