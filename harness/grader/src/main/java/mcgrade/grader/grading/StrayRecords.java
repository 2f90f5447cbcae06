package mcgrade.grader.grading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import mcgrade.grader.course.Course;
import mcgrade.grader.course.CourseFiles;
import mcgrade.runner.Request;

/**
 * The reference's records that would fit a probe's place. It may use them itself, but a student's process cannot load
 * them, and its crash would be charged to the student.
 */
record StrayRecords(List<String> names) {

    static StrayRecords of(Course course) {
        return new StrayRecords(course.code()
                .classes(file -> file.isIn(CourseFiles.REFERENCE))
                .filter(type -> type.isRecord()
                        && type.getInterfaces().length > 0
                        && !type.getPackageName().equals(Course.PROBES))
                .map(Class::getName)
                .toList());
    }

    /** A request names each probe in it, however deep, by a length and a text; see docs/protocol.md. */
    void refuse(Request request) {
        String bytes = names.isEmpty() ? "" : new String(request.bytes(), ISO_8859_1);
        for (String name : names) {
            byte[] text = name.getBytes(UTF_8);
            ByteBuffer sent = ByteBuffer.allocate(Integer.BYTES + text.length)
                    .putInt(text.length)
                    .put(text);
            if (bytes.contains(new String(sent.array(), ISO_8859_1))) {
                throw new IllegalArgumentException("only a record of the package " + Course.PROBES
                        + " can be passed to a solution; move " + name + " there");
            }
        }
    }
}
