package dev.vitrine.asset.internal.print;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.print.amf.AmfFile;
import dev.vitrine.asset.internal.print.parts.EntryStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads AMF, plain or zipped. */
public final class AmfReader implements ModelReader {
    /** Makes the reader. */
    public AmfReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Additive Manufacturing Format", "amf"));
    }

    @Override
    public int score(FileHeader file) {
        // The loader itself finds an entry that is named as AMF.
        List<String> entries = file.zipEntries();
        boolean zipped = file.hasExtension("amf")
                && entries.size() == 1
                && Set.of("", "xml").contains(FileBytes.extension(entries.get(0)));
        return zipped || Signatures.startsWith(file.text(), "\\s*(<.*)?<amf\\b") ? ThreeMfReader.KNOWN : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        try (InputStream content = open(input)) {
            AmfFile.read(content, model);
        }
    }

    private static InputStream open(ModelInput input) throws IOException {
        try (InputStream start = input.openStream()) {
            if (!Signatures.isZip(new String(start.readNBytes(4), StandardCharsets.ISO_8859_1))) {
                return input.openStream();
            }
        }
        List<Path> entries = BuilderAccess.get().zipEntries(input);
        if (entries.isEmpty()) {
            throw ImportException.nothingToShow();
        }
        return new EntryStream(entries.get(0), count -> {});
    }
}
