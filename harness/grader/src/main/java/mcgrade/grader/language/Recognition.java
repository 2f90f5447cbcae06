package mcgrade.grader.language;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcgrade.grader.course.Course;
import mcgrade.grader.intake.Intake;
import mcgrade.grader.intake.SourceFile;
import mcgrade.grader.intake.SourceFormat;
import mcgrade.grader.intake.Sources;
import mcgrade.grader.io.BadInputException;

/** Decides which language a submission is in, by where its solution is. */
final class Recognition {
    private record Reading(Language language, Sources sources) {}

    private final List<Language> languages;
    private final List<Path> parts;
    private final Set<String> names = new HashSet<>();
    private final List<Reading> readings = new ArrayList<>();
    private final Map<Language, BadInputException> failures = new LinkedHashMap<>();

    /** Where the first language finds no name of another's, the files are read once. */
    Recognition(List<Language> languages, List<Path> parts) {
        this.languages = languages;
        this.parts = parts;
        for (Language language : languages) {
            SourceFormat format = language.format();
            if (readings.isEmpty()
                    || names.stream().anyMatch(name -> format.roleOf(name, "") == SourceFormat.Role.SOURCE)) {
                read(language, language.equals(languages.get(0)));
            }
        }
    }

    /** The first language also takes files that only their content gives away. */
    private void read(Language language, boolean first) {
        try {
            Sources all = Intake.read(parts, language.format(), names::add);
            List<SourceFile> own = all.files().stream()
                    .filter(file -> first || language.format().owns(file))
                    .toList();
            if (!own.isEmpty()) {
                readings.add(new Reading(language, new Sources(own, all.notes(), all.unread())));
            }
        } catch (BadInputException e) {
            failures.put(language, e);
        }
    }

    Sources sources(Supplier<Course> course) {
        if (readings.size() == 1 && failures.isEmpty()) {
            return readings.get(0).sources;
        }
        List<Set<String>> begun = readings.stream()
                .map(reading -> reading.language.begun(course.get(), reading.sources))
                .toList();
        int most = begun.stream().mapToInt(Set::size).max().orElse(0);
        if (most == 0) {
            requireNothingLost();
        }
        int best = begun.stream().map(Set::size).toList().indexOf(most);
        Reading chosen = readings.get(best);
        List<String> doubts = new ArrayList<>();
        for (int other = 0; other < readings.size(); other++) {
            Reading rival = readings.get(other);
            begun.get(other).stream()
                    .filter(method -> !begun.get(best).contains(method))
                    .min(Comparator.naturalOrder())
                    .ifPresent(method -> doubts.add("Left out: the "
                            + rival.language.format().language() + " code seems to solve " + method + ", but only the "
                            + chosen.language.format().language() + " code was graded"));
            if (most == 0 && other != best) {
                doubts.addAll(rival.sources.unread());
            }
        }
        return new Sources(
                chosen.sources.files(),
                joined(chosen.sources.notes(), doubts),
                joined(chosen.sources.unread(), doubts));
    }

    /** With no solution in sight, it may be in what could not be read. */
    private void requireNothingLost() {
        failures.forEach((language, failure) -> {
            if (!Intake.holdsNoCode(parts, language.format())) {
                throw failure;
            }
        });
        if (readings.isEmpty()) {
            String accepted =
                    languages.stream().map(each -> each.format().language()).collect(Collectors.joining(", "));
            throw new BadInputException(failures.values().iterator().next().getMessage() + " in "
                    + accepted.replaceFirst(", (?=[^,]*$)", " or "));
        }
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
