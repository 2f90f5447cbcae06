package mcgrade.grader.intake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcgrade.grader.intake.ArchiveReader.Content;
import mcgrade.grader.intake.SourceFormat.Role;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Texts;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Reads a submission into memory. Nothing is written to disk. */
public final class Intake {
    static final int MAX_ENTRIES = 50_000;
    static final int MAX_SOURCES = 2_000;
    static final int MAX_SOURCE_BYTES = 2 * Budget.MEGABYTE;
    static final int MAX_ALL_SOURCE_BYTES = 16 * Budget.MEGABYTE;
    static final int MAX_INNER_ARCHIVE_BYTES = 64 * Budget.MEGABYTE;
    static final int MAX_UNPACKED_BYTES = 512 * Budget.MEGABYTE;
    static final int MAX_ARCHIVE_DEPTH = 4;

    private static final int HEAD_BYTES = 16_384;
    private static final String OUTSIDE = "is not a regular file inside the submission";
    private static final Pattern SUBMODULE = Pattern.compile("(?m)^\\s*+path\\s*+=\\s*+(.+)");

    private interface Reading {
        void run() throws IOException;
    }

    /** A file on disk or in archives, so many deep. What it holds, if it is an archive, is named from the prefix. */
    private record Found(
            String name,
            String prefix,
            int depth,
            long size,
            Content content,
            @Nullable Path onDisk) {}

    private final SourceFormat format;
    private final Consumer<String> seen;
    private final FileKinds kinds;
    private final Budget budget;
    private final Inventory inventory;
    private long heldBytes;

    private Intake(String subject, SourceFormat format, Consumer<String> seen) {
        this.seen = seen;
        this.format = format;
        this.kinds = new FileKinds(format);
        this.budget = new Budget(subject, MAX_ENTRIES, MAX_UNPACKED_BYTES);
        this.inventory = new Inventory(format, budget);
    }

    /** Reads a folder, a source file or an archive. */
    public static Sources read(Path path, SourceFormat format) {
        return read(List.of(path), format);
    }

    /**
     * Reads several files or folders as one submission.
     *
     * @throws BadInputException if they yield no source
     * @throws UncheckedIOException if the machine fails to read, which says nothing of the submission
     */
    public static Sources read(List<Path> parts, SourceFormat format) {
        return read(parts, format, name -> {});
    }

    /** The same; {@code seen} hears the name of each file, inside archives too. */
    public static Sources read(List<Path> parts, SourceFormat format, Consumer<String> seen) {
        String names = parts.stream().map(Path::toString).collect(Collectors.joining(", "));
        String subject = parts.isEmpty() ? "The submission" : Names.printable(names);
        return inventory(subject, parts, format, seen).sources(subject);
    }

    /** Whether these files surely hold no solution, read or unread. */
    public static boolean holdsNoCode(List<Path> parts, SourceFormat format) {
        try {
            return inventory("", parts, format, name -> {}).holdsNoCode();
        } catch (BadInputException overLimit) {
            return false;
        }
    }

    private static Inventory inventory(String subject, List<Path> parts, SourceFormat format, Consumer<String> seen) {
        Intake intake = new Intake(subject, format, seen);
        for (Path part : parts) {
            if (!Files.exists(part, LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(Names.printable(part.toString()) + " does not exist");
            }
            intake.attempt(Names.of(part), Files.isDirectory(part), () -> intake.readPart(part, parts.size() == 1));
        }
        return intake.inventory;
    }

    /** A bad file beside good sources does not stop the rest from being read. */
    private void attempt(String name, boolean holdsFiles, Reading reading) {
        int before = inventory.sourceCount();
        try {
            reading.run();
        } catch (UnreadableException | AccessDeniedException e) {
            // Half an archive would be graded as if the rest had never been written.
            inventory.keepFirstSources(before);
            if (holdsFiles || kinds.mayHoldWork(name)) {
                inventory.addUnread(
                        name,
                        e instanceof UnreadableException ? String.valueOf(e.getMessage()) : UnreadableException.DENIED);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readPart(Path part, boolean alone) throws IOException {
        String prefix = alone ? "" : Names.of(part) + "/";
        if (Files.isDirectory(part)) {
            readFolder(part.toRealPath(), prefix);
        } else if (!Files.isRegularFile(part)) {
            throw new UnreadableException("is neither a regular file nor a folder");
        } else if (alone || !kinds.isToolFile(Names.of(part))) {
            readFile(part, Names.of(part), prefix);
        }
    }

    private void readFolder(Path root, String prefix) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                budget.countEntry();
                return kinds.isToolFile(Names.relative(root, folder))
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                budget.countEntry();
                String name = prefix + Names.relative(root, file);
                if (!kinds.isToolFile(name)) {
                    attempt(name, Files.isDirectory(file), () -> {
                        if (!Files.exists(file) || !file.toRealPath().startsWith(root)) {
                            throw new UnreadableException(OUTSIDE);
                        } else if (Files.isRegularFile(file)) {
                            readFile(file, name, name + "/");
                        } else if (!Files.isDirectory(file)) {
                            throw new UnreadableException(OUTSIDE);
                        }
                    });
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException problem) {
                String name = file.equals(root) ? Names.of(root) : prefix + Names.relative(root, file);
                if (!kinds.isToolFile(name)) {
                    attempt(name, Files.isDirectory(file), () -> {
                        throw problem;
                    });
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private void readFile(Path file, String name, String prefix) throws IOException {
        examine(new Found(name, prefix, 0, Files.size(file), () -> Files.newInputStream(file), file));
    }

    /** Throws only if the file's bytes cannot be had, which spoils the archive that it lies in. */
    private void examine(Found file) throws IOException {
        String name = file.name();
        seen.accept(name);
        if (kinds.standsInForWork(name)) {
            inventory.addUnread(name, "is a placeholder, a shortcut or an encrypted copy, not the file itself");
            return;
        } else if (kinds.isTwinOfWork(name)) {
            inventory.addUnread(name, "was packed under the same name as another file");
            return;
        }
        if (kinds.isNamedAfterSource(name) && !kinds.mayHoldWork(name)) {
            inventory.addDerived(name, "is not plain " + format.language() + " source");
        }
        if (FileKinds.isDocument(FileKinds.uncompressed(name))) {
            return;
        }
        try (InputStream in = file.content().open()) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            String start = Texts.decode(head);
            Role role = format.roleOf(name, start);
            Optional<String> flaw = kinds.mayHoldWork(name) ? kinds.flaw(name, start) : Optional.empty();
            if (ArchiveReader.recognises(head)) {
                if (role == Role.SOURCE) {
                    inventory.addDerived(name, "is not a text file");
                }
                readArchive(file, head, in);
            } else if (role == Role.COMPILED) {
                inventory.addCompiled(name);
            } else if (flaw.isPresent()) {
                inventory.addUnread(name, flaw.get());
            } else if (role == Role.SOURCE || role == Role.MISNAMED_SOURCE) {
                Bytes bytes = readRest(file, head, in, format.maxBytes(name));
                if (bytes != null) {
                    inventory.addSource(name, bytes.toByteArray());
                }
            } else if (name.endsWith(".gitmodules")) {
                String folder = name.substring(0, name.lastIndexOf('/') + 1);
                SUBMODULE
                        .matcher(start)
                        .results()
                        .forEach(line -> inventory.addSubmodule(
                                folder + Names.tidy(line.group(1).strip())));
            }
        }
    }

    private @Nullable Bytes readRest(Found file, byte[] head, InputStream rest, long limit) throws IOException {
        if (file.size() <= limit) {
            Bytes bytes = new Bytes((int) Math.max(file.size(), 0));
            bytes.write(head);
            byte[] buffer = new byte[HEAD_BYTES];
            for (int count = rest.read(buffer); bytes.size() <= limit; count = rest.read(buffer)) {
                if (count < 0) {
                    return bytes;
                }
                bytes.write(buffer, 0, count);
            }
        }
        inventory.addUnread(file.name(), "is over the limit of " + limit / Budget.MEGABYTE + " MB");
        return null;
    }

    private void readArchive(Found file, byte[] head, InputStream rest) throws IOException {
        if (file.depth() >= MAX_ARCHIVE_DEPTH) {
            inventory.addUnread(
                    file.name(), "is over the limit of " + MAX_ARCHIVE_DEPTH + " archives inside one another");
        } else if (file.onDisk() != null) {
            try (SeekableByteChannel channel = Files.newByteChannel(file.onDisk())) {
                attempt(file.name(), true, () -> new ArchiveReader(budget, new Entries(file)).read(channel));
            }
        } else {
            Bytes bytes = readRest(file, head, rest, MAX_INNER_ARCHIVE_BYTES - heldBytes);
            if (bytes != null) {
                heldBytes += bytes.size();
                attempt(file.name(), true, () -> new ArchiveReader(budget, new Entries(file)).read(bytes.channel()));
                heldBytes -= bytes.size();
            }
        }
    }

    /** Examines what one archive holds. */
    private final class Entries implements ArchiveReader.Visitor {
        private final Found archive;

        Entries(Found archive) {
            this.archive = archive;
        }

        @Override
        public void file(String entry, long size, FileTime modified, Content content) throws IOException {
            visit(archive.prefix() + Names.tidy(entry), size, content);
        }

        @Override
        public boolean compressedFile(Content content) throws IOException {
            String name = FileKinds.uncompressed(archive.name());
            if (name.equals(archive.name()) && kinds.isArchive(name)) {
                throw new UnreadableException(ArchiveReader.DAMAGED);
            }
            visit(name, -1, content);
            return true;
        }

        private void visit(String name, long size, Content content) throws IOException {
            try {
                if (!kinds.isToolFile(name)) {
                    examine(new Found(name, name + "/", archive.depth() + 1, size, content, null));
                }
            } catch (UnreadableException e) {
                if (kinds.mayHoldWork(name) || format.roleOf(name, "") == Role.COMPILED) {
                    throw e;
                }
            }
        }

        @Override
        public void link(String entry, String target) {
            String name = archive.prefix() + Names.tidy(entry);
            int levelsUp = target.split("\\.\\./", -1).length - 1;
            boolean outside =
                    target.startsWith("/") || levelsUp >= Names.tidy(entry).split("/", -1).length;
            if (outside && !kinds.isToolFile(name) && kinds.mayHoldWork(name)) {
                inventory.addUnread(name, OUTSIDE);
            }
        }
    }

    /** A file's bytes, which are not copied again: a platform's heap has room for one large archive only. */
    private static final class Bytes extends ByteArrayOutputStream {
        Bytes(int size) {
            super(size);
        }

        SeekableByteChannel channel() {
            return new SeekableInMemoryByteChannel(count == buf.length ? buf : toByteArray());
        }
    }
}
