package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextFiles;
import java.io.IOException;
import java.util.List;

/** Reads PLY. */
public final class PlyReader implements ModelReader {
    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Stanford PLY", "ply"));
    }

    @Override
    public int score(FileHeader file) {
        // The header of a binary STL may say anything, so a file with the length of one is left to that reader.
        return Signatures.startsWith(file.text(), "(?i)\\s*ply\\s+(format|comment|obj_info)\\s") ? BY_SIGNATURE - 1 : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        PlyParser.read(TextFiles.recode(input.bytes()), model);
    }
}
