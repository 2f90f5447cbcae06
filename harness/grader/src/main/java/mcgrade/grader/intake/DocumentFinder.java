package mcgrade.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.grader.intake.ArchiveReader.Content;
import mcgrade.grader.io.BadInputException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Finds the {@linkplain DocumentKind documents} in a submission's folders and archives. */
public final class DocumentFinder {
    static final int MAX_FILES = 200;
    static final int MAX_FILE_BYTES = 50 * Budget.MEGABYTE;
    private static final int MAX_ALL_BYTES = 200 * Budget.MEGABYTE;
    private static final int MAX_REMARKS = 20;
    private static final int MAX_FOLDER_DEPTH = 100;
    /** Pictures there may be a student's plots, but text is a tool's. */
    private static final Pattern BUILD_LOG =
            Pattern.compile("(?i)(^|/)(target|build|src/test/resources/mcgrade)/.*\\.(txt|html|md)$");

    private interface Step {
        void run() throws IOException;
    }

    private final List<FileKinds> kinds;
    private final BiConsumer<String, byte[]> keeper;
    private final Budget budget = new Budget("The submission", Intake.MAX_ENTRIES, Intake.MAX_UNPACKED_BYTES);
    private final List<String> leftOut = new ArrayList<>();
    private int files;
    private long bytes;

    private DocumentFinder(List<SourceFormat> formats, BiConsumer<String, byte[]> keeper) {
        kinds = formats.stream().map(FileKinds::new).toList();
        this.keeper = keeper;
    }

    /**
     * Hands each document's name and bytes to {@code keeper}, and returns a sentence for each that it could not.
     *
     * @param parts the files and folders of one submission, each with the name that the student gave it
     */
    public static List<String> find(
            Map<Path, String> parts, List<SourceFormat> formats, BiConsumer<String, byte[]> keeper) {
        DocumentFinder finder = new DocumentFinder(formats, keeper);
        try {
            parts.forEach((part, label) -> {
                String name = parts.size() == 1 && Files.isDirectory(part) ? "" : Names.tidy(label);
                finder.attempt(name, () -> finder.readPath(part.toRealPath(), part.toRealPath(), name, 0));
            });
        } catch (BadInputException e) {
            // The keeper's own trouble, such as a full disk, has a cause; a limit has none.
            if (e.getCause() != null) {
                throw e;
            }
            finder.leftOut.add(0, String.valueOf(e.getMessage()));
        }
        List<String> all = finder.leftOut;
        return all.size() <= MAX_REMARKS
                ? all
                : Stream.concat(
                                all.stream().limit(MAX_REMARKS),
                                Stream.of("and " + (all.size() - MAX_REMARKS) + " more"))
                        .toList();
    }

    /** A file that cannot be read does not stop the search. */
    private void attempt(String name, Step step) {
        String subject = name.isEmpty() ? "The submission" : name;
        try {
            step.run();
        } catch (UnreadableException e) {
            leftOut.add(subject + " " + e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            leftOut.add(subject + " "
                    + (e instanceof AccessDeniedException ? UnreadableException.DENIED : "cannot be read"));
        }
    }

    private void readPath(Path root, Path path, String name, int depth) throws IOException {
        if (isToolFile(name)) {
            return;
        }
        budget.countEntry();
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            if (depth > MAX_FOLDER_DEPTH) {
                throw new UnreadableException("lies too many folders deep");
            }
            try (Stream<Path> listing = Files.list(path)) {
                for (Path child : listing.sorted().toList()) {
                    String inner = Names.tidy(name + "/" + Names.of(child));
                    attempt(inner, () -> readPath(root, child, inner, depth + 1));
                }
            }
        } else if (isArchive(name) || isDocument(name)) {
            if (!Files.isRegularFile(path) || !path.toRealPath().startsWith(root)) {
                throw new UnreadableException("is not a regular file inside the submission");
            } else if (isDocument(name)) {
                keep(name, () -> Files.newInputStream(path));
            } else {
                try (SeekableByteChannel channel = Files.newByteChannel(path)) {
                    readArchive(name, channel, 1);
                }
            }
        }
    }

    private void readArchive(String name, SeekableByteChannel channel, int depth) throws IOException {
        ArchiveReader.Visitor visitor = new ArchiveReader.Visitor() {
            @Override
            public void file(String entry, long size, FileTime modified, Content content) {
                readEntry(name + "/" + Names.tidy(entry), content, depth);
            }

            @Override
            public boolean compressedFile(Content content) {
                readEntry(FileKinds.uncompressed(name), content, depth);
                return true;
            }
        };
        if (!new ArchiveReader(budget, visitor).read(channel)) {
            throw new UnreadableException("is damaged, or no zip, tar or 7z archive");
        }
    }

    private void readEntry(String name, Content content, int depth) {
        if (isToolFile(name)) {
            return;
        }
        attempt(name, () -> {
            if (isDocument(name)) {
                keep(name, content);
            } else if (isArchive(name)) {
                if (depth >= Intake.MAX_ARCHIVE_DEPTH) {
                    throw new UnreadableException("lies inside too many archives");
                }
                readArchive(
                        name,
                        new SeekableInMemoryByteChannel(read(content, Intake.MAX_INNER_ARCHIVE_BYTES)),
                        depth + 1);
            }
        });
    }

    private void keep(String name, Content content) throws IOException {
        if (files >= MAX_FILES) {
            throw new UnreadableException("is over the limit of " + MAX_FILES + " documents");
        }
        byte[] document = read(content, MAX_FILE_BYTES);
        if (bytes + document.length > MAX_ALL_BYTES) {
            throw new UnreadableException(
                    "is over the limit of " + MAX_ALL_BYTES / Budget.MEGABYTE + " MB of documents");
        }
        files++;
        bytes += document.length;
        keeper.accept(name, document);
    }

    private static byte[] read(Content content, int limit) throws IOException {
        try (InputStream in = content.open()) {
            byte[] read = in.readNBytes(limit + 1);
            if (read.length > limit) {
                throw new UnreadableException("is over the limit of " + limit / Budget.MEGABYTE + " MB");
            }
            return read;
        }
    }

    private boolean isToolFile(String name) {
        return kinds.stream().anyMatch(each -> each.isToolFile(name));
    }

    private boolean isArchive(String name) {
        return kinds.stream().anyMatch(each -> each.isArchive(name));
    }

    private static boolean isDocument(String name) {
        return DocumentKind.of(name).isPresent() && !BUILD_LOG.matcher(name).find();
    }
}
