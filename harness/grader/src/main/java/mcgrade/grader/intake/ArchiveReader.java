package mcgrade.grader.intake;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import mcgrade.grader.io.Texts;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Walks the files of one archive or compressed file, known by its first bytes. Devices are left out. */
final class ArchiveReader {
    static final String UNSUPPORTED = "is an unsupported kind of archive; use zip or tar.gz";
    static final String DAMAGED = "is damaged or incomplete";

    private static final String ENCRYPTED = "is encrypted; pack it again without a password";

    /** Enough for the largest dictionary of xz's presets. */
    private static final int DECODER_KILOBYTES = 70 * 1024;

    private static final Charset DOS_NAMES = Charset.forName("IBM437");
    private static final int TAR_BLOCK = 512;
    private static final int INDEX_BYTES_PER_ENTRY = 400;
    private static final Set<Integer> ZIP_METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    interface Content {
        InputStream open() throws IOException;
    }

    /** Names are as stored, so they may hold anything. */
    interface Visitor {
        void file(String name, long size, FileTime modified, Content content) throws IOException;

        default void link(String name, String target) {}

        /** A second name for an earlier entry. */
        default void hardLink(String name, String earlier) {}

        /** Takes what is compressed and is no tar. Returns false to refuse it. */
        default boolean compressedFile(Content content) throws IOException {
            return false;
        }
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    private final Budget budget;
    private final Visitor visitor;

    /** The library keeps an index or a header in memory, so what it may read for one is limited. */
    private long indexAllowance = Long.MAX_VALUE;

    /** What the disk, a limit or the visitor threw. The library may wrap or swallow it, and it is no sign of damage. */
    private @Nullable RuntimeException outsideFailure;

    ArchiveReader(Budget budget, Visitor visitor) {
        this.budget = budget;
        this.visitor = visitor;
    }

    static boolean recognises(byte[] head) {
        return isZip(head)
                || SevenZFile.matches(head, head.length)
                || TarArchiveInputStream.matches(head, head.length)
                || isRar(head)
                || compression(head) != null;
    }

    private static boolean isZip(byte[] head) {
        return ZipArchiveInputStream.matches(head, head.length);
    }

    private static boolean isRar(byte[] head) {
        return Texts.startsWith(head, 'R', 'a', 'r', '!');
    }

    private static @Nullable String compression(byte[] head) {
        if (Texts.startsWith(head, 0x1F, 0x8B)) {
            return CompressorStreamFactory.GZIP;
        } else if (Texts.startsWith(head, 'B', 'Z', 'h')) {
            return CompressorStreamFactory.BZIP2;
        }
        return Texts.startsWith(head, 0xFD, '7', 'z', 'X', 'Z') ? CompressorStreamFactory.XZ : null;
    }

    /** Returns false if this is no archive at all. Trouble with the disk is an {@link UncheckedIOException}. */
    boolean read(SeekableByteChannel file) throws UnreadableException {
        return decoding(() -> readAnyKind(new MeteredChannel(file, this::countIndexBytes, this::remember)));
    }

    private boolean readAnyKind(SeekableByteChannel channel) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
        byte[] head = peek(in);
        String compression = compression(head);
        if (TarArchiveInputStream.matches(head, head.length)) {
            readTar(in);
        } else if (compression != null) {
            try (InputStream plain = new BufferedInputStream(new CompressorStreamFactory(true, DECODER_KILOBYTES)
                    .createCompressorInputStream(compression, in))) {
                byte[] start = peek(plain);
                if (!TarArchiveInputStream.matches(start, start.length)) {
                    return outside(() -> visitor.compressedFile(() -> checked(plain, Long.MAX_VALUE, -1)));
                }
                readTar(plain);
            }
        } else if (SevenZFile.matches(head, head.length)) {
            readSevenZip(channel.position(0));
        } else if (Texts.startsWith(head, 'P', 'K')) {
            readZip(channel.position(0));
        } else if (isRar(head)) {
            throw new UnreadableException(UNSUPPORTED);
        } else {
            return false;
        }
        return true;
    }

    /** Commons Compress reports damage by unchecked exceptions too, in words that mean little to a student. */
    private <T> T decoding(Step<T> step) throws UnreadableException {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
            if (outsideFailure != null) {
                throw outsideFailure;
            } else if (e instanceof UnreadableException known) {
                throw known;
            } else if (e instanceof MemoryLimitException || e.getCause() instanceof MemoryLimitException) {
                throw new UnreadableException("needs too much memory to unpack; pack it again as an ordinary zip");
            }
            throw new UnreadableException(e instanceof PasswordRequiredException ? ENCRYPTED : DAMAGED);
        }
    }

    private <T> T outside(Step<T> step) throws UnreadableException {
        try {
            return step.run();
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException e) {
            throw remember(new UncheckedIOException(e));
        } catch (RuntimeException e) {
            throw remember(e);
        }
    }

    private RuntimeException remember(RuntimeException failure) {
        outsideFailure = failure;
        return failure;
    }

    private void charge(Runnable limit) throws UnreadableException {
        outside(() -> {
            limit.run();
            return true;
        });
    }

    private void visit(String name, long size, FileTime modified, Content content) throws UnreadableException {
        outside(() -> {
            visitor.file(name, size, modified, () -> decoding(content::open));
            return true;
        });
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(TAR_BLOCK);
        byte[] head = in.readNBytes(TAR_BLOCK);
        in.reset();
        return head;
    }

    private void countIndexBytes(int count) {
        indexAllowance -= count;
        if (indexAllowance < 0) {
            throw remember(budget.exceeded("has an index too long for " + budget.maxEntries() + " files and folders"));
        }
    }

    private void readZip(SeekableByteChannel channel) throws IOException {
        indexAllowance = (long) INDEX_BYTES_PER_ENTRY * budget.maxEntries();
        try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            indexAllowance = Long.MAX_VALUE;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                charge(budget::countEntry);
                String name = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                        ? Texts.utf8OrElse(entry.getRawName(), DOS_NAMES)
                        : entry.getName();
                if (entry.isUnixSymlink()) {
                    try (InputStream target = open(zip, entry)) {
                        visitor.link(name, Texts.decode(target.readNBytes(TAR_BLOCK)));
                    }
                } else if (!name.endsWith("/") && !name.endsWith("\\")) {
                    visit(name, entry.getSize(), FileTime.fromMillis(entry.getTime()), () -> open(zip, entry));
                }
            }
        }
    }

    private InputStream open(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new UnreadableException(ENCRYPTED);
        }
        if (!ZIP_METHODS.contains(entry.getMethod())) {
            throw new UnreadableException("uses an unsupported compression method; pack it again as an ordinary zip");
        }
        return checked(zip.getInputStream(entry), entry.getSize(), entry.getCrc());
    }

    private void readSevenZip(SeekableByteChannel channel) throws IOException {
        try (SevenZFile archive = SevenZFile.builder()
                .setSeekableByteChannel(channel)
                .setMaxMemoryLimitKiB(DECODER_KILOBYTES)
                .get()) {
            InputStream current = new InputStream() {
                @Override
                public int read() throws IOException {
                    return archive.read();
                }

                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    return archive.read(into, offset, length);
                }
            };
            for (SevenZArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                charge(budget::countEntry);
                if (!entry.isDirectory()) {
                    FileTime modified =
                            entry.getHasLastModifiedDate() ? entry.getLastModifiedTime() : FileTime.fromMillis(0);
                    visitInStream(Objects.toString(entry.getName(), "file"), entry.getSize(), modified, current);
                }
            }
        }
    }

    private void readTar(InputStream in) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(metered(in), "UTF-8");
        for (TarArchiveEntry entry = nextEntry(tar); entry != null; entry = nextEntry(tar)) {
            charge(budget::countEntry);
            if (!entry.isCheckSumOK()) {
                throw new UnreadableException(DAMAGED);
            } else if (entry.isSymbolicLink()) {
                visitor.link(entry.getName(), entry.getLinkName());
            } else if (entry.isLink()) {
                visitor.hardLink(entry.getName(), entry.getLinkName());
            } else if (isRegular(entry)) {
                visitInStream(entry.getName(), entry.getRealSize(), entry.getLastModifiedTime(), tar);
            }
            skip(tar, entry.getRealSize());
        }
        // Gzip's checksum comes last.
        skip(in, Long.MAX_VALUE);
    }

    /** The next entry comes only after the whole of this one, so all of it counts against the limit. */
    private void visitInStream(String name, long size, FileTime modified, InputStream in) throws IOException {
        charge(() -> budget.requireRoomFor(size));
        visit(name, size, modified, () -> checked(CloseShieldInputStream.wrap(in), size, -1));
        skip(in, size);
    }

    private void skip(InputStream in, long statedSize) throws IOException {
        checked(in, statedSize, -1).transferTo(OutputStream.nullOutputStream());
    }

    private @Nullable TarArchiveEntry nextEntry(TarArchiveInputStream tar) throws IOException {
        indexAllowance = Budget.MEGABYTE;
        try {
            return tar.getNextEntry();
        } catch (StackOverflowError e) {
            throw new IOException("Headers nested without end", e);
        } finally {
            indexAllowance = Long.MAX_VALUE;
        }
    }

    private InputStream metered(InputStream in) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                countIndexBytes(1);
                return in.read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                countIndexBytes(Math.max(count, 0));
                return count;
            }
        };
    }

    private static boolean isRegular(TarArchiveEntry entry) {
        return !(entry.isDirectory() || entry.isFIFO() || entry.isBlockDevice() || entry.isCharacterDevice());
    }

    /** Holds an entry to the limit, to its stated size and to its checksum, if that is not negative. */
    private InputStream checked(InputStream in, long statedSize, long checksum) {
        return new CheckedInputStream(in, new CRC32()) {
            private long total;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = decoding(() -> super.read(into, offset, length));
                total += Math.max(count, 0);
                if (total > statedSize
                        || (count < 0 && checksum >= 0 && getChecksum().getValue() != checksum)) {
                    throw new UnreadableException(DAMAGED);
                }
                charge(() -> budget.countBytes(Math.max(count, 0)));
                return count;
            }
        };
    }
}
