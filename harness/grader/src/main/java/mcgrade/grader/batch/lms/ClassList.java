package mcgrade.grader.batch.lms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mcgrade.grader.batch.download.FileNames;
import mcgrade.grader.batch.download.Submitter;
import mcgrade.grader.batch.download.Submitter.Origin;
import mcgrade.grader.batch.folder.BatchFolder;
import mcgrade.grader.batch.lms.Roster.Member;
import mcgrade.grader.io.BadInputException;

/** Joins the submissions with the roster. */
public final class ClassList {
    private ClassList() {}

    /**
     * A line of the gradebook: someone with a submission, a place on the roster, or both.
     *
     * @param rivals other submissions of the same member; only the first of them all has the member
     */
    public record Person(
            String id, String name, Optional<Submitter> student, Optional<Member> member, List<Submitter> rivals) {
        public String label() {
            return ClassList.label(id, name);
        }

        /** Whom the feedback is for. Someone who handed in nothing has it under a name made from the roster's. */
        public Submitter recipient() {
            return student.orElseGet(() -> new Submitter(
                    id, name, Origin.FOLDER, false, FileNames.safe(name + "_" + id) + BatchFolder.MISSING, "", ""));
        }
    }

    public static String label(String id, String name) {
        return name.equals(id) ? id : name + " (" + id + ")";
    }

    public static List<Person> of(List<Submitter> students) {
        return students.stream().map(student -> unmatched(student, List.of())).toList();
    }

    /** Those who handed in, then those who did not. */
    public static List<Person> of(List<Submitter> students, Roster roster) {
        Map<String, Member> byId = new LinkedHashMap<>();
        Map<String, List<Member>> byAlias = new HashMap<>();
        for (Member member : roster.members()) {
            if (byId.put(member.id(), member) != null) {
                throw new BadInputException(roster.file() + " lists the id " + member.id() + " twice");
            }
            member.aliases().stream()
                    .map(alias -> alias.toLowerCase(Locale.ROOT))
                    .distinct()
                    .forEach(alias -> byAlias.computeIfAbsent(alias, key -> new ArrayList<>())
                            .add(member));
        }
        Map<Submitter, Member> owners = new LinkedHashMap<>();
        for (Submitter student : students) {
            Optional<Member> owner = student.origin() == Origin.FOLDER
                    ? called(student.id(), byAlias).or(() -> called(student.otherId(), byAlias))
                    : roster.owner(student, byId);
            owner.ifPresent(member -> owners.put(student, member));
        }
        if (owners.isEmpty()) {
            throw new BadInputException("no submission belongs to a student of " + roster.file()
                    + "; is it this assignment's? Anonymous Canvas work and Moodle groups cannot be matched");
        }
        return people(students, owners, byId.values());
    }

    private static Optional<Member> called(String name, Map<String, List<Member>> byAlias) {
        List<Member> alike = byAlias.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
        return alike.size() == 1 && !name.isEmpty() ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private static List<Person> people(
            List<Submitter> students, Map<Submitter, Member> owners, Collection<Member> members) {
        Set<String> used = students.stream().map(Submitter::id).collect(Collectors.toSet());
        Map<Member, List<Submitter>> work = new HashMap<>();
        owners.forEach((student, member) ->
                work.computeIfAbsent(member, key -> new ArrayList<>()).add(student));
        List<Person> people = new ArrayList<>();
        for (Submitter student : students) {
            Member member = owners.get(student);
            List<Submitter> all = work.getOrDefault(member, List.of());
            List<Submitter> rivals =
                    all.stream().filter(other -> !other.equals(student)).toList();
            if (member == null || !all.get(0).equals(student)) {
                people.add(unmatched(student, rivals));
            } else {
                boolean misread = student.origin() == Origin.CANVAS && !used.contains(member.id());
                people.add(new Person(
                        misread ? member.id() : student.id(),
                        member.name(),
                        Optional.of(student),
                        Optional.of(member),
                        rivals));
            }
        }
        for (Member member : members) {
            if (!work.containsKey(member)) {
                boolean taken = people.stream().anyMatch(person -> person.id().equals(member.id()));
                people.add(new Person(
                        (taken ? "roster-" : "") + member.id(),
                        member.name(),
                        Optional.empty(),
                        Optional.of(member),
                        List.of()));
            }
        }
        return people;
    }

    private static Person unmatched(Submitter student, List<Submitter> rivals) {
        return new Person(student.id(), student.name(), Optional.of(student), Optional.empty(), rivals);
    }
}
