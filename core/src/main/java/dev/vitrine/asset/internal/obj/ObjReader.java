package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.Signatures;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Reads OBJ. */
public final class ObjReader implements ModelReader {
    /** OBJ has no signature, and a line that looks like a vertex is so weak a sign that any other reader wins. */
    private static final int BY_VERTEX = 1;

    private static final Pattern VERTEX = Pattern.compile("(?im)^[ \\t]*+v([ \\t]++[-+.,\\dde]++){3}");

    /** Coordinates as doubles, the corners, and the meshes made of them take about this many times their text. */
    private static final int BYTES_PER_FILE_BYTE = 4;

    /** Makes the reader. */
    public ObjReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Wavefront OBJ", "obj"));
    }

    @Override
    public int score(FileHeader file) {
        String start = Signatures.start(file.text());
        return start.trim().indexOf(0) < 0 && VERTEX.matcher(start).find() ? BY_VERTEX : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        BuilderAccess.get().budget(model).requireScratch(BYTES_PER_FILE_BYTE * input.size());
        var file = new ObjParser(model);
        try (var statements = new Statements(input)) {
            file.parse(statements);
        }
        new ObjScene(file, input, model).build();
    }
}
