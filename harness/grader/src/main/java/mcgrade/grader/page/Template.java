package mcgrade.grader.page;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import mcgrade.grader.io.Resources;

/** A Mustache template from the class path. Text is escaped, and only {@code {{{name}}}} lets markup through. */
public final class Template {
    private static final String PARTIALS = "mcgrade/grader/page/";

    private final com.samskivert.mustache.Template compiled;

    public Template(String resource) {
        this(resource, Integer.MAX_VALUE, "");
    }

    /** A template that cuts each string to a length, and then adds {@code cutMark}. Other objects are left whole. */
    Template(String resource, int longestText, String cutMark) {
        compiled = Mustache.compiler()
                .emptyStringIsFalse(true)
                .zeroIsFalse(true)
                .withLoader(name -> new StringReader(text(PARTIALS + name + ".mustache")))
                .withFormatter(value -> format(value, longestText, cutMark))
                .compile(text(resource));
    }

    public String render(Object context) {
        return compiled.execute(context);
    }

    /** A text file on the class path. */
    public static String text(String resource) {
        return new String(Resources.read(resource), StandardCharsets.UTF_8);
    }

    private static String format(Object value, int longestText, String cutMark) {
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        } else if (value instanceof String text && text.length() > longestText) {
            return text.substring(0, longestText) + cutMark;
        }
        return value.toString();
    }
}
