package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Signatures;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Reads text and binary STL. */
public final class StlReader implements ModelReader {
    /** A file that has one of these extensions but lacks that format's signature is in another format. */
    private static final Set<String> HAVE_SIGNATURES =
            Set.of("", "obj", "ply", "glb", "gltf", "fbx", "dae", "3mf", "off");

    private static final int MAX_TRAILING_BYTES = 4096;

    /** About the right length is so weak a sign that any other reader wins, by its class name even Assimp. */
    private static final int BY_ROUGH_LENGTH = 1;

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("STL", "stl"));
    }

    @Override
    public int score(FileHeader file) {
        long trailing = StlParser.trailingBytes(file.bytes(), file.size());
        if (trailing == 0 || Signatures.startsWith(file.text(), "(?i)\\s*solid\\b[^\\x00]*\\bfacet\\s+normal\\s")) {
            return BY_SIGNATURE;
        }
        boolean misnamed = HAVE_SIGNATURES.contains(FileBytes.extension(file.name())) && !Signatures.isZip(file.text());
        return misnamed && trailing > 0 && trailing <= MAX_TRAILING_BYTES ? BY_ROUGH_LENGTH : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        StlParser.read(input.bytes(), model);
    }
}
