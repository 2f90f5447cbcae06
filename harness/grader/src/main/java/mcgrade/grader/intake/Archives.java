package mcgrade.grader.intake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mcgrade.grader.intake.ArchiveReader.Content;
import mcgrade.grader.io.BadInputException;

/** Unpacks the download of a whole class. */
public final class Archives {
    private static final int MAX_ENTRIES = 500_000;
    private static final long MAX_BYTES = 32_768L * Budget.MEGABYTE;
    private static final int LONGEST_NAME_BYTES = 255;

    private final String archiveName;
    private final Path root;
    private final Map<String, String> links = new LinkedHashMap<>();
    private final Map<String, String> hardLinks = new LinkedHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    private Archives(String archiveName, Path root) {
        this.archiveName = archiveName;
        this.root = root;
    }

    /**
     * Unpacks an archive, keeping modification times. Archives inside it stay packed.
     *
     * @return a sentence for each entry that could not be unpacked as it was: a link, or a second of one name
     */
    public static List<String> extract(Path archive, Path into) {
        String name = Names.printable(archive.toString());
        if (!Files.isRegularFile(archive)) {
            throw new BadInputException(name + (Files.exists(archive) ? " is not a file" : " does not exist"));
        }
        Archives extraction;
        try {
            Files.createDirectories(Files.exists(into) ? into.toRealPath() : into);
            extraction = new Archives(name, into.toRealPath());
        } catch (IOException e) {
            throw new BadInputException("Cannot create the folder " + Names.printable(into.toString()), e);
        }
        try (SeekableByteChannel channel = Files.newByteChannel(archive)) {
            Budget budget = new Budget(name, MAX_ENTRIES, MAX_BYTES);
            if (!new ArchiveReader(budget, extraction.new Unpacker()).read(channel)) {
                throw new UnreadableException("is not a zip or tar.gz archive");
            }
            extraction.writeLinks(budget);
            return List.copyOf(extraction.remarks);
        } catch (UnreadableException e) {
            throw new BadInputException(name + " " + e.getMessage(), e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(name + " " + UnreadableException.DENIED, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Unpacker implements ArchiveReader.Visitor {
        @Override
        public void file(String name, long size, FileTime modified, Content content) throws IOException {
            write(name, modified, content);
        }

        @Override
        public void link(String name, String target) {
            links.put(name, target);
        }

        @Override
        public void hardLink(String name, String earlier) {
            hardLinks.put(name, earlier);
        }
    }

    /** No link is made. One that leads away leaves a file that says so, and intake then doubts the work that holds it. */
    private void writeLinks(Budget budget) throws IOException {
        for (Map.Entry<String, String> link : hardLinks.entrySet()) {
            Path earlier = Names.resolve(root, onDisk(link.getValue()));
            if (Files.isRegularFile(earlier) && !leadsOutside(earlier)) {
                budget.countBytes(Files.size(earlier));
                write(link.getKey(), Files.getLastModifiedTime(earlier), () -> Files.newInputStream(earlier));
            } else {
                links.put(link.getKey(), "/" + link.getValue());
            }
        }
        for (Map.Entry<String, String> link : links.entrySet()) {
            String name = onDisk(link.getKey());
            remarks.add(name + " is a link to " + Names.printable(link.getValue()) + ", and was not followed");
            if (link.getValue().matches("(?s)(/|\\.\\./).*")
                    && !FileKinds.isDocument(name)
                    && !Files.exists(Names.resolve(root, name))) {
                write(
                        name,
                        FileTime.fromMillis(0),
                        () -> new ByteArrayInputStream(FileKinds.LINK_START.getBytes(StandardCharsets.UTF_8)));
            }
        }
    }

    private static String onDisk(String storedName) {
        return Arrays.stream(Names.tidy(storedName).split("/", -1))
                .map(Archives::shortEnough)
                .collect(Collectors.joining("/"));
    }

    private void write(String storedName, FileTime modified, Content content) throws IOException {
        String name = onDisk(storedName);
        Path file = Names.resolve(root, name);
        if (name.isEmpty() || List.of(storedName.split("[/\\\\]", -1)).contains("..") || leadsOutside(file)) {
            throw new UnreadableException("has an entry that leads outside its folder: " + Names.printable(storedName));
        }
        try (InputStream in = content.open()) {
            for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
                setAside(name.substring(0, slash));
            }
            Files.createDirectories(file.getParent());
            Path fresh = Files.exists(file) ? Names.resolve(root, unused(name)) : file;
            Files.copy(in, fresh);
            Files.setLastModifiedTime(fresh, modified);
            if (!fresh.equals(file)) {
                settle(name, fresh);
            }
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException e) {
            throw new BadInputException(
                    "Cannot unpack " + name + " from " + archiveName + ": " + Names.printable(e.toString()), e);
        }
    }

    /** A name goes to a folder, or else to the later file, as when a zip is added to. */
    private void settle(String name, Path later) throws IOException {
        Path file = Names.resolve(root, name);
        if (Files.isDirectory(file)) {
            remarkOnCopy(name, later);
        } else if (Files.mismatch(file, later) < 0) {
            Files.delete(later);
        } else {
            Path waiting = Files.move(later, Files.createTempFile(root, ".", ""), StandardCopyOption.REPLACE_EXISTING);
            setAside(name);
            Files.move(waiting, file);
        }
    }

    /** Renames the file of this name, if there is one. */
    private void setAside(String name) throws IOException {
        Path file = Names.resolve(root, name);
        if (Files.isRegularFile(file)) {
            remarkOnCopy(name, Files.move(file, Names.resolve(root, unused(name))));
        }
    }

    private void remarkOnCopy(String name, Path copy) {
        remarks.add("two entries are named " + name + "; one is kept as " + Names.relative(root, copy));
    }

    /** A marker gets both documents. Which of two sources is meant is a doubt, which the ending leaves to intake. */
    private String unused(String name) {
        boolean document = DocumentKind.of(name).isPresent();
        int number = 0;
        String other;
        do {
            number++;
            other = onDisk(
                    document
                            ? name.replaceFirst("\\.\\w+$", " copy " + number + "$0")
                            : name + FileKinds.TWIN + number);
        } while (Files.exists(Names.resolve(root, other)));
        return other;
    }

    /** An LMS puts the student's ids before a file's name, which can make it too long for a disk. Both ends are kept. */
    private static String shortEnough(String name) {
        if (name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME_BYTES) {
            return name;
        }
        String end =
                "~" + Integer.toHexString(name.hashCode()) + name.substring(name.offsetByCodePoints(name.length(), -8));
        String start = name;
        while ((start + end).getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_BYTES) {
            start = start.substring(0, start.offsetByCodePoints(Math.min(start.length(), LONGEST_NAME_BYTES), -1));
        }
        return start + end;
    }

    private boolean leadsOutside(Path file) throws IOException {
        Path existing = file;
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        return existing == null || !existing.toRealPath().startsWith(root);
    }
}
