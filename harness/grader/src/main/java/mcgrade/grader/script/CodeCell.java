package mcgrade.grader.script;

/**
 * Code that is parsed alone: a script, a notebook's cell or a chunk.
 *
 * @param label such as "cell 3"; empty where the file's own line numbers say enough
 * @param line the number by which the student knows its first line
 * @param evaluated false for a chunk that its document only shows
 */
public record CodeCell(String file, String label, int line, String text, boolean evaluated) {

    public CodeCell(String file, String label, int line, String text) {
        this(file, label, line, text, true);
    }
}
