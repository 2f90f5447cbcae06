package mcgrade.grader.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.intake.SourceFormat.Role;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.io.Texts;

/** What has been found in a submission so far, and what has not been read. */
final class Inventory {
    private static final int MAX_NOTES = 20;
    private static final int MAX_UNREAD = 200;
    private static final String LEFT_OUT = "Left out: ";

    /** A file that was not read. It leaves doubt unless a source that was read makes up for it. */
    private record Gap(String reason, Predicate<SourceFile> filledBy) {}

    private final SourceFormat format;
    private final Budget budget;
    private final List<SourceFile> files = new ArrayList<>();
    private final Map<String, EastAsianEncoding> encodings = new HashMap<>();
    private final SortedMap<String, Gap> gaps = new TreeMap<>();
    private long sourceBytes;
    private String compiledExtension = "";

    Inventory(SourceFormat format, Budget budget) {
        this.format = format;
        this.budget = budget;
    }

    void addSource(String path, byte[] bytes) {
        String western = Texts.decode(bytes);
        EastAsianEncoding guess = EastAsianEncoding.guess(bytes).orElse(null);
        String text = guess == null ? western : Texts.decode(bytes, guess.charset());
        String kept = format.essence(path, text).orElse(null);
        if (kept == null) {
            addUnread(path, "is damaged");
            return;
        }
        sourceBytes += kept.equals(text) ? bytes.length : kept.length();
        if (sourceBytes > Intake.MAX_ALL_SOURCE_BYTES) {
            throw budget.exceeded("has more than " + Intake.MAX_ALL_SOURCE_BYTES / Budget.MEGABYTE + " MB of "
                    + format.language() + " source");
        }
        if (files.size() >= Intake.MAX_SOURCES) {
            throw budget.exceeded("has more than " + Intake.MAX_SOURCES + " " + format.extension() + " files");
        }
        if (guess != null && !text.equals(western)) {
            encodings.put(path, guess);
        }
        if (bytes.length == 0) {
            // As a file that is kept only in the cloud may be.
            gaps.put(path, new Gap("is empty", file -> format.defines(file, stem(path))));
        }
        files.add(new SourceFile(path, kept));
    }

    int sourceCount() {
        return files.size();
    }

    void keepFirstSources(int count) {
        files.subList(count, files.size()).clear();
    }

    void addUnread(String path, String reason) {
        gaps.put(path, new Gap(reason, file -> false));
    }

    /** A file made from a source matters only if that source is missing. */
    void addDerived(String path, String reason) {
        String stem = stem(path);
        gaps.putIfAbsent(path, new Gap(reason, file -> stem(file.path()).equals(stem) || format.defines(file, stem)));
    }

    void addCompiled(String path) {
        compiledExtension = path.substring(path.lastIndexOf('.'));
        addDerived(path, "is compiled, and its source is missing");
    }

    void addSubmodule(String path) {
        gaps.put(
                path,
                new Gap(
                        "is a Git submodule whose files are missing",
                        file -> file.path().startsWith(path + "/")));
    }

    private static String stem(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("[.$].*", "");
    }

    boolean holdsNoCode() {
        return files.isEmpty() && gaps.isEmpty();
    }

    Sources sources(String subject) {
        List<SourceFile> work = format.withoutBuildOutput(files).stream()
                .filter(file -> !isMisnamed(file) || files.stream().noneMatch(other -> isBackup(file, other)))
                .distinct()
                .toList();
        Set<String> texts = work.stream().map(SourceFile::text).collect(Collectors.toSet());
        List<String> remarks = new ArrayList<>();
        for (SourceFile file : files) {
            if (!texts.contains(file.text()) && !isMisnamed(file)) {
                addDerived(file.path(), "lies in a folder of build output");
                remarks.add(LEFT_OUT + file.path() + " lies in a folder of build output");
            }
        }
        for (SourceFile file : work) {
            if (isMisnamed(file)) {
                remarks.add("Read " + file.path() + " as " + format.language() + " source, though its name does not"
                        + " end in " + format.extension());
            }
            if (encodings.containsKey(file.path())) {
                remarks.add(file.path() + " is not in UTF-8; its encoding was guessed to be "
                        + encodings.get(file.path()).name().replace("EUC_", "EUC-"));
            }
        }
        List<String> missed = gaps.entrySet().stream()
                .filter(gap -> work.stream().noneMatch(gap.getValue().filledBy()))
                .map(gap -> gap.getKey() + " " + gap.getValue().reason())
                .toList();
        if (work.isEmpty()) {
            if (!compiledExtension.isEmpty()) {
                throw new BadInputException(subject + " has only compiled " + compiledExtension + " files and no "
                        + format.extension() + " file");
            }
            throw new BadInputException(missed.isEmpty() ? subject + " has no source file" : missed.get(0));
        }
        List<String> unread = new ArrayList<>();
        missed.stream().limit(MAX_UNREAD).forEach(sentence -> unread.add(LEFT_OUT + sentence));
        if (missed.size() > MAX_UNREAD) {
            unread.add(LEFT_OUT + (missed.size() - MAX_UNREAD) + " more files");
        }
        Stream<String> notes =
                Stream.concat(unread.stream(), remarks.stream().sorted().limit(MAX_NOTES));
        return new Sources(work, notes.distinct().toList(), unread);
    }

    private boolean isMisnamed(SourceFile file) {
        return format.roleOf(file.path(), "") != Role.SOURCE;
    }

    private boolean isBackup(SourceFile copy, SourceFile original) {
        return (copy.text().equals(original.text())
                        || (copy.path().startsWith(original.path())
                                && !copy.path().endsWith(".txt")))
                && !isMisnamed(original);
    }
}
