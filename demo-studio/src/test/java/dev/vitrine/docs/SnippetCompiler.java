package dev.vitrine.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles snippets in one run. Each becomes a class that sees the imports, fields and methods of the resource {@code
 * all.txt}, and over those, of the one that is named for its page, such as {@code embedding.txt}.
 */
final class SnippetCompiler {
    private final Set<String> exported = new TreeSet<>();
    private final Map<URI, Unit> units = new LinkedHashMap<>();

    /** A source file that knows where each of its lines came from. */
    private static final class Unit extends SimpleJavaFileObject {
        private final StringBuilder text = new StringBuilder();
        private final List<String> origins = new ArrayList<>();

        Unit(String name) {
            super(URI.create("string:///" + name + ".java"), Kind.SOURCE);
        }

        void add(Line line) {
            text.append(line.text()).append('\n');
            origins.add(line.origin());
        }

        String origin(long line) {
            return origins.get((int) Math.max(0, Math.min(origins.size(), line) - 1));
        }

        @Override
        public CharSequence getCharContent(boolean ignoreErrors) {
            return text;
        }
    }

    private record Line(String text, String origin) {
        static List<Line> of(String file, int first, List<String> texts) {
            return IntStream.range(0, texts.size())
                    .mapToObj(i -> new Line(texts.get(i), file + ":" + (first + i)))
                    .toList();
        }

        boolean isImport() {
            return text.startsWith("import ");
        }
    }

    SnippetCompiler() throws IOException {
        for (String module : List.of("core", "plugins/cad", "fx-viewport", "swing-viewport")) {
            Pattern.compile("exports ([\\w.]+);")
                    .matcher(Files.readString(TestFiles.root().resolve(module + "/src/main/java/module-info.java")))
                    .results()
                    .forEach(found -> exported.add(found.group(1)));
        }
    }

    void add(Snippet snippet) throws IOException {
        String start = snippet.page() + ":" + snippet.line();
        List<Line> all = context("all");
        List<Line> page = context(snippet.topic());
        List<Line> code = Line.of(snippet.page(), snippet.line(), snippet.code());
        String name = "Snippet" + units.size();
        var unit = new Unit(name);
        exported.forEach(api -> unit.add(new Line("import " + api + ".*;", start)));
        Stream.of(all, page, code).flatMap(List::stream).filter(Line::isImport).forEach(unit::add);
        BiConsumer<String, List<Line>> block = (head, body) -> {
            unit.add(new Line(head, start));
            body.stream().filter(line -> !line.isImport()).forEach(unit::add);
            unit.add(new Line("}", snippet.page() + ":" + (snippet.line() + code.size())));
        };
        block.accept("abstract class %sAll {".formatted(name), all);
        block.accept("abstract class %sPage extends %sAll {".formatted(name, name), page);
        String head = "abstract class %s extends %sPage {".formatted(name, name);
        if (snippet.declaresMembers()) {
            block.accept(head, code);
        } else {
            block.accept(head + " void snippet() throws Exception {", code);
            unit.add(new Line("}", start));
        }
        units.put(unit.toUri(), unit);
    }

    private static List<Line> context(String topic) throws IOException {
        try (InputStream in = SnippetCompiler.class.getResourceAsStream(topic + ".txt")) {
            return in == null
                    ? List.of()
                    : Line.of(
                            topic + ".txt",
                            1,
                            new String(in.readAllBytes(), UTF_8).lines().toList());
        }
    }

    /** Returns each error, and each use of what is not exported, as {@code page:line: what}. */
    List<String> faults() throws IOException {
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
        var task = (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, options, null, units.values());
        Iterable<? extends CompilationUnitTree> trees = task.parse();
        task.analyze();
        Set<String> faults = new LinkedHashSet<>();
        for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                faults.add(origin(found.getSource(), found.getLineNumber()) + ": " + found.getMessage(Locale.ROOT));
            }
        }
        trees.forEach(tree -> findUnexported(task, tree, faults));
        return List.copyOf(faults);
    }

    private String origin(JavaFileObject file, long line) {
        return file == null ? "javac" : units.get(file.toUri()).origin(line);
    }

    /** Tests run on the class path, where javac itself would allow these. */
    private void findUnexported(JavacTask task, CompilationUnitTree unit, Set<String> faults) {
        Trees trees = Trees.instance(task);
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                Element element = tree == null ? null : trees.getElement(new TreePath(getCurrentPath(), tree));
                if (element != null && !(element instanceof PackageElement)) {
                    String home = String.valueOf(task.getElements().getPackageOf(element));
                    if (home.startsWith("dev.vitrine.") && !exported.contains(home)) {
                        long line = unit.getLineMap()
                                .getLineNumber(trees.getSourcePositions().getStartPosition(unit, tree));
                        faults.add(origin(unit.getSourceFile(), line) + ": " + home + " is not exported");
                    }
                }
                return super.scan(tree, null);
            }
        }.scan(new TreePath(unit), null);
    }
}
