package dev.vitrine.asset.internal.print;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.print.threemf.ThreeMfPackage;
import java.io.IOException;
import java.util.List;

/** Reads 3MF. */
public final class ThreeMfReader implements ModelReader {
    /** Just above Assimp's, so that an application's or a plug-in's reader of the format wins. */
    static final int KNOWN = 2;

    /** Makes the reader. */
    public ThreeMfReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("3D Manufacturing Format", "3mf"));
    }

    @Override
    public int score(FileHeader file) {
        List<String> entries = file.zipEntries();
        boolean related = entries.contains("_rels/.rels");
        return entries.stream()
                        .anyMatch(entry -> FileBytes.hasExtension(entry, "model")
                                && (related || entry.regionMatches(true, 0, "3D/", 0, 3)))
                ? KNOWN
                : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        ThreeMfPackage.read(BuilderAccess.get().zipEntries(input), model);
    }
}
