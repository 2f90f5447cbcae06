package mcgrade.grader.batch.download;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.batch.download.Submitter.Origin;
import mcgrade.grader.intake.DocumentKind;
import mcgrade.grader.io.BadInputException;
import mcgrade.grader.language.Languages;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FilenameUtils;

/** Sorts the entries of a download by whose work they are. */
final class EntrySorter {
    private static final Pattern ARCHIVE = Pattern.compile("(?i)\\.(zip|tar|tgz|tar\\.gz|rar|7z|tar\\.xz|tar\\.bz2)$");

    /** One student's entries so far. */
    private record Pile(
            LmsFileName label, String otherId, Map<Path, String> parts, List<String> strays, List<Path> documents) {}

    private final Map<String, Pile> piles = new TreeMap<>();
    private final Set<String> late = new HashSet<>();
    private final List<String> ignored = new ArrayList<>();

    private final List<String> remarks = new ArrayList<>();
    private final Languages languages;

    private EntrySorter(Languages languages) {
        this.languages = languages;
    }

    static Optional<LmsFileName> label(Path entry) {
        // Canvas never makes folders.
        return LmsFileName.of(FileNames.of(entry))
                .filter(label -> label.origin() == Origin.MOODLE || !Files.isDirectory(entry));
    }

    static Download sort(List<Path> entries, Download.Layout layout, Languages languages, List<String> remarks) {
        EntrySorter sorter = new EntrySorter(languages);
        sorter.remarks.addAll(remarks);
        Map<Path, LmsFileName> labelled = new LinkedHashMap<>();
        if (layout == Download.Layout.AUTO) {
            entries.forEach(entry -> label(entry).ifPresent(label -> labelled.put(entry, label)));
        }
        List<LmsFileName> labels = List.copyOf(labelled.values());
        labelled.forEach((entry, label) -> sorter.addLabelled(entry, label, labels));
        Map<Boolean, List<Path>> plain = entries.stream()
                .filter(entry -> !labelled.containsKey(entry))
                .collect(Collectors.partitioningBy(entry -> Files.isDirectory(entry)
                        || languages.isSource(FileNames.of(entry))
                        || ARCHIVE.matcher(FileNames.of(entry)).find()));
        plain.getOrDefault(true, List.of()).forEach(sorter::addPlain);
        plain.getOrDefault(false, List.of()).forEach(sorter::addLoose);
        return sorter.download();
    }

    private void addLabelled(Path entry, LmsFileName first, List<LmsFileName> all) {
        LmsFileName label = first.among(all);
        String otherId =
                label.equals(first) ? first.asGroup().map(LmsFileName::id).orElse("") : first.id();
        Pile earlier = piles.get(label.id());
        if (earlier != null && !earlier.label.name().equals(label.name())) {
            throw new BadInputException("'" + FileNames.of(entry) + "' has the id " + label.id()
                    + ", and so has the work of '" + earlier.label.name()
                    + "'; rename one, or pass --layout folders if each entry is one student's");
        }
        add(entry, label, otherId);
    }

    private void add(Path entry, LmsFileName label, String otherId) {
        piles.computeIfAbsent(
                        label.id(),
                        id -> new Pile(label, otherId, new TreeMap<>(), new ArrayList<>(), new ArrayList<>()))
                .parts
                .put(entry, label.file());
        if (label.late()) {
            late.add(label.id());
        }
    }

    /** A folder that is named like a student's file from Canvas is that file, unpacked. */
    private void addPlain(Path entry) {
        String name = FileNames.of(entry);
        LmsFileName.of(name).stream()
                .flatMap(label -> Stream.concat(Stream.of(label), label.asGroup().stream()))
                .filter(label -> piles.containsKey(label.id())
                        && piles.get(label.id()).label.name().equals(label.name()))
                .findFirst()
                .ifPresentOrElse(
                        label -> add(entry, label, ""),
                        () -> addOwn(entry, Files.isDirectory(entry) ? name : stem(name)));
    }

    private void addOwn(Path entry, String stem) {
        String name = FileNames.of(entry);
        String id = piles.containsKey(stem) ? name : stem;
        for (int copy = 2; piles.containsKey(id); copy++) {
            id = name + "-" + copy;
        }
        add(entry, new LmsFileName(Origin.FOLDER, id, id, false, "", name), id.equals(stem) ? "" : stem);
    }

    private void addLoose(Path entry) {
        String name = FileNames.of(entry);
        List<Pile> owners = owners(name);
        if (!languages.holdNoCode(List.of(entry))) {
            owners.forEach(pile -> pile.strays.add(name));
            if (owners.isEmpty()) {
                addOwn(entry, stem(FilenameUtils.removeExtension(name)));
            }
        } else if (owners.isEmpty() || DocumentKind.of(name).isEmpty()) {
            ignored.add(name);
        } else {
            for (Pile pile : owners) {
                pile.documents.add(entry);
                remarks.add(name + " is kept with the work of " + pile.label.name());
            }
        }
    }

    /** Those whose id or name is in a file's name. Ann is not named by "Ann Lee" if that is someone else. */
    private List<Pile> owners(String fileName) {
        String text = words(FilenameUtils.removeExtension(fileName));
        Map<Pile, String> named = new LinkedHashMap<>();
        piles.values()
                .forEach(pile -> Stream.of(pile.label.name(), pile.label.id())
                        .map(EntrySorter::words)
                        .filter(words -> !words.isBlank() && text.contains(words))
                        .forEach(words -> named.putIfAbsent(pile, words)));
        List<String> found = List.copyOf(named.values());
        named.values()
                .removeIf(words -> found.stream().anyMatch(other -> !other.equals(words) && other.contains(words)));
        return List.copyOf(named.keySet());
    }

    /** A name without the ending of a source or an archive. */
    private String stem(String name) {
        return languages.isSource(name)
                ? FilenameUtils.removeExtension(name)
                : ARCHIVE.matcher(name).replaceFirst("");
    }

    /** Each word between single spaces, without case or accents. */
    private static String words(String name) {
        return (" " + FileNames.folded(name) + " ").replaceAll("[^\\p{L}\\d]+", " ");
    }

    private Download download() {
        Set<String> taken = new HashSet<>();
        List<HandIn> submissions = new ArrayList<>();
        piles.forEach((id, pile) -> submissions.add(new HandIn(
                new Submitter(
                        id,
                        pile.label.name(),
                        pile.label.origin(),
                        late.contains(id),
                        folder(pile.label, taken),
                        pile.otherId,
                        canvasFile(pile)),
                pile.parts,
                pile.strays,
                pile.documents,
                languages)));
        submissions.sort(Comparator.comparing(each -> each.student().name(), String.CASE_INSENSITIVE_ORDER));
        return new Download(submissions, ignored, remarks);
    }

    /** Canvas shows returned feedback under the name of a file that was handed in, and under these names it opens. */
    private static String canvasFile(Pile pile) {
        return pile.parts.keySet().stream()
                .filter(part -> label(part)
                        .filter(label -> !label.attachment().isEmpty())
                        .isPresent())
                .map(FileNames::of)
                .min(Comparator.comparing(name -> !name.matches("(?i).*\\.(zip|html)")))
                .orElse("");
    }

    private static String folder(LmsFileName label, Set<String> taken) {
        String folder = FileNames.safe(label.name().equals(label.id()) ? label.id() : label.name() + "_" + label.id());
        boolean lostLetters =
                label.origin() == Origin.FOLDER && !folder.equals(label.id().replace(' ', '_'));
        // Some file systems ignore case.
        return lostLetters || !taken.add(folder.toLowerCase(Locale.ROOT))
                ? folder + "-" + DigestUtils.sha256Hex(label.id()).substring(0, 8)
                : folder;
    }
}
