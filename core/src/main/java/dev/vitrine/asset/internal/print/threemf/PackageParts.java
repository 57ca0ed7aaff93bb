package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.print.parts.EntryStream;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;

/** The files in a 3MF package, by their part names. */
final class PackageParts {
    /** An allowance, beyond the parts themselves, for the parser's buffers and the lists that are made of them. */
    private static final int WORKING_BYTES_PER_BYTE = 3;

    private final Map<String, Path> entries = new TreeMap<>();
    private final ModelBuilder model;
    private final Faults faults;
    private long allBytes;
    private long readBytes;

    /** Makes something of a part's content. */
    interface Parser<T> {
        T parse(InputStream content) throws IOException;
    }

    PackageParts(List<Path> files, ModelBuilder model, Faults faults) throws IOException {
        this.model = model;
        this.faults = faults;
        for (Path file : files) {
            entries.putIfAbsent(key(file.toString()), file);
            allBytes += Files.size(file);
        }
        BuilderAccess.get().budget(model).requireScratch(WORKING_BYTES_PER_BYTE * allBytes);
    }

    /** Returns the one spelling of a part's name, which may be escaped and in any letter case. */
    static String key(String name) {
        return ReferenceResolver.unescape(name.strip())
                .replace('\\', '/')
                .replaceFirst("^(\\.?/)++", "")
                .toLowerCase(Locale.ROOT);
    }

    Set<String> keys() {
        return entries.keySet();
    }

    /** Returns the root model part: the one that the relationships name, or else the likeliest. */
    String rootModel() throws IOException {
        return read("_rels/.rels", this::relatedModel)
                .filter(entries::containsKey)
                .or(() -> keys().stream()
                        .filter(name -> name.endsWith(".model"))
                        .min(Comparator.comparing((String name) -> !name.endsWith("/3dmodel.model"))
                                .thenComparing(String::length)))
                .orElseThrow(() -> ImportException.damaged("it has no model part"));
    }

    /** Parses a part, if the package has it. */
    <T> Optional<T> read(String name, Parser<T> parser) throws IOException {
        Path entry = entries.get(key(name));
        if (entry == null) {
            return Optional.empty();
        }
        String shown = entry.toString().substring(1);
        try (var content = new CheckedInputStream(new EntryStream(entry, this::advance), new CRC32())) {
            T result = parser.parse(content);
            content.transferTo(OutputStream.nullOutputStream());
            if (!Files.getAttribute(entry, "zip:crc")
                    .equals(content.getChecksum().getValue())) {
                faults.add(Fault.BAD_CHECKSUM, shown);
            }
            return Optional.of(result);
        } catch (ZipException | EOFException | UncheckedIOException e) {
            throw ImportException.damaged(shown + " cannot be unpacked").causedBy(e);
        }
    }

    private String relatedModel(InputStream content) throws IOException {
        var xml = new XmlStream(content, "_rels/.rels");
        while (xml.nextChild(1)) {
            if (xml.attribute("Type", "").endsWith("/3dmodel")) {
                return key(xml.attribute("Target", ""));
            }
        }
        return "";
    }

    private void advance(long bytes) {
        readBytes += bytes;
        model.progress(ImportMonitor.PARSED * Math.min(1, (double) readBytes / Math.max(1, allBytes)));
    }
}
