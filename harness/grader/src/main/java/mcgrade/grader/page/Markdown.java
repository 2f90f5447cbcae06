package mcgrade.grader.page;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcgrade.grader.io.Resources;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** CommonMark with tables, and with formulas of LaTeX, which {@link #typesetting} sets in the browser. */
public final class Markdown {
    private static final Pattern FONT = Pattern.compile("src:url\\((fonts/[^)]+\\.woff2)\\)[^;}]*");
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(TABLES)
            .customInlineContentParserFactory(new FormulaParser())
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .attributeProviderFactory(context -> Markdown::addAnchor)
            .nodeRendererFactory(context -> new FormulaRenderer(context.getWriter()))
            .build();

    private Markdown() {}

    public static String html(String markdown) {
        return RENDERER.render(PARSER.parse(markdown));
    }

    /** The id of a heading with this text. */
    public static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    /** KaTeX, with its fonts inside its style sheet, and a page's own style after that. */
    public static Library typesetting(String pageStyle) {
        String katex = Library.webJar("katex");
        String style = FONT.matcher(Template.text(katex + "dist/katex.min.css"))
                .replaceAll(font -> "src:url(data:font/woff2;base64,"
                        + Base64.getEncoder().encodeToString(Resources.read(katex + "dist/" + font.group(1))) + ")");
        return new Library(
                Template.text(katex + "LICENSE"),
                Template.text(katex + "dist/katex.min.js") + "\n" + Template.text("mcgrade/grader/page/formulas.js"),
                style + pageStyle);
    }

    private static void addAnchor(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Heading && node.getFirstChild() instanceof Text text) {
            attributes.put("id", anchor(text.getLiteral()));
        }
    }

    private static final class Formula extends CustomNode {
        final String latex;
        final boolean displayed;

        Formula(String latex, boolean displayed) {
            this.latex = latex;
            this.displayed = displayed;
        }
    }

    /** Without JavaScript a formula shows as its source. */
    private record FormulaRenderer(HtmlWriter html) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class);
        }

        @Override
        public void render(Node node) {
            Formula formula = (Formula) node;
            html.tag("code", Map.of("class", formula.displayed ? "formula displayed" : "formula"));
            html.text(formula.latex);
            html.tag("/code");
        }
    }

    /** Takes a formula out before CommonMark reads its backslashes, stars and underscores as markup. */
    private static final class FormulaParser implements InlineContentParserFactory {
        private static final List<Fence> FENCES = Stream.concat(
                        Stream.of(
                                new Fence("$$", "$$"),
                                new Fence("$", "$"),
                                new Fence("\\(", "\\)"),
                                new Fence("\\[", "\\]")),
                        Stream.of("align", "align*", "equation", "equation*")
                                .map(name -> new Fence("\\begin{" + name + "}", "\\end{" + name + "}")))
                .toList();

        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$', '\\');
        }

        @Override
        public InlineContentParser create() {
            return state -> {
                for (Fence fence : FENCES) {
                    if (fence.opens(state.scanner())) {
                        return fence.formula(state.scanner());
                    }
                }
                return ParsedInline.none();
            };
        }
    }

    private record Fence(String open, String close) {
        boolean opens(Scanner scanner) {
            int before = scanner.peekPreviousCodePoint();
            // Within a line, \[ is Markdown's way to write a bracket.
            return (!open.equals("\\[") || before == Scanner.END || before == '\n') && scanner.next(open);
        }

        /** Gives up where the fence opens again, so that unclosed ones do not each search the whole text. */
        ParsedInline formula(Scanner scanner) {
            Position start = scanner.position();
            while (scanner.find(close.charAt(0)) >= 0) {
                Position end = scanner.position();
                if (scanner.next(close)) {
                    String latex = scanner.getSource(start, end).getContent();
                    boolean displayed = !open.equals("$") && !open.equals("\\(");
                    return ParsedInline.of(
                            new Formula(open.startsWith("\\begin") ? open + latex + close : latex, displayed),
                            scanner.position());
                } else if (scanner.next(open)) {
                    break;
                }
                scanner.next();
            }
            return ParsedInline.none();
        }
    }
}
