package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.x3d.parse.X3dDocument;
import dev.vitrine.asset.internal.x3d.parse.X3dFiles;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads X3D, in its XML and classic encodings, and VRML 2 as static scenes. Each may be gzipped. */
public final class X3dReader implements ModelReader {
    private static final Pattern XML_ROOT =
            Pattern.compile("\\s*+(?><\\?.*?\\?>\\s*+|<!--.*?-->\\s*+){0,100}+<(!DOCTYPE\\s+)?X3D\\b", Pattern.DOTALL);

    /** Makes the reader. */
    public X3dReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(
                new ModelFormat("X3D", "x3d", "x3dv", "x3dz", "x3dvz"),
                new ModelFormat("VRML 2", "wrl", "vrml", "wrz"));
    }

    @Override
    public int score(FileHeader file) {
        String text = file.text();
        // The header of a binary STL may say anything, so a file with the length of one is left to that reader.
        if (X3dFiles.hasHeader(text) || XML_ROOT.matcher(text).lookingAt()) {
            return BY_SIGNATURE - 1;
        }
        boolean gzipped = text.startsWith("\u001f\u008b")
                && (ModelReader.super.score(file) > 0
                        || Stream.of("wrl.gz", "x3d.gz", "x3dv.gz").anyMatch(file::hasExtension));
        return gzipped || file.hasExtension("x3db") ? BY_EXTENSION : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        var warnings = new X3dWarnings();
        var files = new X3dFiles(input, model, warnings);
        X3dDocument document = files.main();
        Optional<ModelUnit> unit = ModelUnit.ofMeters(document.meters());
        if (document.statesUnit()) {
            model.setUnit(unit.orElse(ModelUnit.METER));
        }
        model.putDetail("version", document.version());
        var metadata = new Metadata(warnings);
        model.root().setProperties(metadata.ofFile(document));
        var parts = new Parts(files, metadata, model, warnings);
        Part top = parts.top(document, model.root().name(), unit.isPresent() ? 1 : document.meters());
        if (!parts.hasShape()) {
            throw warnings.nothingToShow();
        }
        SceneNode node = SceneBuilder.build(top, model);
        if (document.isXml()) {
            FormerParts.fill(model.formerTree(), top, node);
        }
        warnings.report(model);
    }
}
