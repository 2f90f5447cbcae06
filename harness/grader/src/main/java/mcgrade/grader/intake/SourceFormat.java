package mcgrade.grader.intake;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What intake must be told of a programming language. */
public interface SourceFormat {
    /** What a file or folder is to the language. */
    enum Role {
        SOURCE,
        /** A source by its content, though not by its name. */
        MISNAMED_SOURCE,
        /** Made from a source that may be a solution. */
        COMPILED,
        /** An archive under a name of the language's own. */
        ARCHIVE,
        /** Belongs to an editor, a build tool or a library, and is not opened. */
        TOOL_FILE,
        OTHER
    }

    /** The language's name, for messages. */
    String language();

    /** The usual end of a source's name, with its dot. */
    String extension();

    /** The role of a file whose text begins with {@code start}, which is empty if the file has not been opened. */
    Role roleOf(String path, String start);

    /** Whether a compiled file called {@code name}, less its extension, could have been made from this source. */
    boolean defines(SourceFile file, String name);

    /** Whether a file's name, in lower case, has the language's ending anywhere in it. */
    default boolean isInName(String name) {
        return name.contains(extension().toLowerCase(Locale.ROOT));
    }

    default int maxBytes(String path) {
        return Intake.MAX_SOURCE_BYTES;
    }

    /** What is kept of a source's text; empty if the file is damaged. */
    default Optional<String> essence(String path, String text) {
        return Optional.of(text);
    }

    /** Whether a source is in this language. Its name may not tell, as with a notebook. */
    default boolean owns(SourceFile file) {
        return roleOf(file.path(), "") == Role.SOURCE;
    }

    /** The code alone of a source that also holds prose, such as a notebook; empty for any other. */
    default Optional<String> embeddedCode(SourceFile file) {
        return Optional.empty();
    }

    List<SourceFile> withoutBuildOutput(List<SourceFile> files);
}
