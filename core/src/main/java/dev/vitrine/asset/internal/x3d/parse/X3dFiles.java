package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.asset.internal.text.TextSource;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the files of one load, each once and with the parser that its first bytes call for. */
public final class X3dFiles {
    private static final Pattern HEADER = Pattern.compile("(?i)\\s*#\\s*(VRML|X3D)\\s*V?(\\d[\\d.]*)");
    private static final int SIGNATURE_BYTES = 4096;
    private static final int MAX_FILE_NESTING = 32;
    private static final int PARSED_NODE_BYTES = 200;

    final PrototypeExpander expander;

    private final ModelInput input;
    private final ModelBuilder model;
    private final MemoryBudget budget;
    private final X3dWarnings warnings;
    private final Map<String, Optional<X3dDocument>> parsed = new HashMap<>();

    public X3dFiles(ModelInput input, ModelBuilder model, X3dWarnings warnings) {
        this.input = input;
        this.model = model;
        this.warnings = warnings;
        budget = BuilderAccess.get().budget(model);
        expander = new PrototypeExpander(model);
    }

    /** Returns whether a text begins with the header line of VRML or of classic X3D. */
    public static boolean hasHeader(String text) {
        return HEADER.matcher(text).lookingAt();
    }

    /** Parses the model's own file. */
    public X3dDocument main() throws IOException {
        return parse(input, new X3dDocument("", identity(input), null, warnings));
    }

    /** Returns the first file that can be read of those that an Inline names, or else warns. */
    public Optional<X3dDocument> inline(X3dNode node) {
        List<String> urls = node.strings("url");
        Optional<X3dDocument> found = urls.stream()
                .flatMap(url -> open(node.document(), url).stream())
                .findFirst();
        if (found.isEmpty() && !urls.isEmpty()) {
            warnings.add(Omission.MISSING_FILE, urls.get(0));
        }
        return found;
    }

    /** Returns the prototype that follows a URL's '#', or else its file's first. */
    Optional<Prototype> prototype(X3dDocument from, List<String> urls) {
        if (urls.stream().anyMatch(url -> url.startsWith("urn:web3d:"))) {
            // It is a node of the standard, which the other URLs only imitate with scripts.
            return Optional.empty();
        }
        return urls.stream()
                .flatMap(url -> open(from, url).stream().flatMap(file -> file.prototypes.entrySet().stream()
                        .filter(each -> !url.contains("#") || url.endsWith("#" + each.getKey()))))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    void countNode() {
        budget.reserveScratch(PARSED_NODE_BYTES);
    }

    private Optional<X3dDocument> open(X3dDocument from, String url) {
        String path = from.resolve(url.contains("#") ? url.substring(0, url.indexOf('#')) : url);
        Optional<X3dDocument> document = parsed.get(path);
        if (document == null) {
            model.progress(0);
            document =
                    url.startsWith("urn:") ? Optional.empty() : input.find(path).map(file -> read(file, path, from));
            parsed.put(path, document);
        }
        return document.filter(file -> !leadsTo(file.identity, from));
    }

    private @Nullable X3dDocument read(ModelInput file, String path, X3dDocument from) {
        try {
            String identity = identity(file);
            if (leadsTo(identity, from)) {
                throw new ImportException(
                        Kind.DAMAGED, "it includes itself, or lies more than " + MAX_FILE_NESTING + " files deep");
            }
            return parse(file, new X3dDocument(path, identity, from, warnings));
        } catch (IOException | UncheckedIOException | ImportException e) {
            model.warn("The file " + ImportException.clause(path) + " cannot be used: "
                    + ImportException.of(e).reason() + ".");
            return null;
        }
    }

    private static boolean leadsTo(String identity, X3dDocument document) {
        int depth = 0;
        for (X3dDocument above = document; above != null; above = above.parent) {
            if (above.identity.equals(identity) || ++depth > MAX_FILE_NESTING) {
                return true;
            }
        }
        return false;
    }

    private static String identity(ModelInput file) throws IOException {
        return file.name() + "/" + file.size();
    }

    private X3dDocument parse(ModelInput file, X3dDocument document) throws IOException {
        try (var raw = new BufferedInputStream(file.openStream());
                var in = head(raw).startsWith("\u001f\u008b")
                        ? new BufferedInputStream(UnpackedStream.open(raw, budget))
                        : raw) {
            String head = head(in);
            var scope = new Scope(document, this);
            if (head.contains("\u00e0\0\0\u0001")) {
                throw new ImportException(
                        Kind.UNSUPPORTED,
                        "it is binary X3D (Fast Infoset), which is not read; export it as XML X3D or as VRML 2");
            } else if (head.stripLeading().startsWith("<")) {
                new XmlParser(new XmlStream(in), scope).parse();
            } else {
                document.version = classicVersion(head);
                new ClassicParser(new TextSource(in, NumberParser.PLAIN), scope).parse();
            }
        }
        return document;
    }

    private static String classicVersion(String head) {
        Matcher header = HEADER.matcher(head);
        if (!header.lookingAt()) {
            throw new ImportException(Kind.UNSUPPORTED, "it begins neither as X3D nor as VRML 2; check its format");
        }
        String version = header.group(1).toUpperCase(Locale.ROOT) + " " + header.group(2);
        if (version.startsWith("VRML 1")) {
            throw new ImportException(
                    Kind.UNSUPPORTED, "it is VRML 1, which is not read; export it as VRML 2 (VRML97) or as X3D");
        }
        return version;
    }

    private static String head(InputStream in) throws IOException {
        in.mark(SIGNATURE_BYTES);
        ByteBuffer head = TextFiles.recode(ByteBuffer.wrap(in.readNBytes(SIGNATURE_BYTES)));
        in.reset();
        return FileBytes.latin1(head, 0, head.limit());
    }
}
