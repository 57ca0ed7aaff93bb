package dev.vitrine.asset.internal.dxf;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.dxf.drawing.Drawing;
import dev.vitrine.asset.internal.dxf.drawing.Tally;
import dev.vitrine.asset.internal.dxf.groups.Records;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the model space of a text or binary DXF file. */
public final class DxfReader implements ModelReader {
    private static final String TEXT_START = "(?i)\\s*(999\\s[^\\x00]*?)?0\\s+SECTION\\s+2\\s";
    private static final String DWG_START = "AC(10\\d\\d|[12]\\.\\d\\d?)\\x00";
    private static final int DWG_START_BYTES = 8;

    /** Makes the reader. */
    public DxfReader() {}

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("AutoCAD DXF", "dxf"));
    }

    /** Takes a DWG file only to refuse it by name, so that a plug-in for those wins. */
    @Override
    public int score(FileHeader file) {
        if (Records.isBinary(file.text()) || Signatures.startsWith(file.text(), TEXT_START)) {
            return BY_SIGNATURE - 1;
        }
        return Signatures.startsWith(file.text(), DWG_START) ? 1 : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        refuseDwg(input);
        var drawing = new Drawing();
        var former = new FormerLayers(drawing);
        try (var records = new Records(input.openStream())) {
            new Sections(records, drawing, former, model).read();
        }
        Map<Block, Long> uses = BlockUses.count(drawing.modelSpace());
        List<SceneNode> layers = new LayerTree(drawing, former, model).build(uses);
        var notDrawn = new Tally();
        var simplified = new Tally();
        uses.forEach((block, times) -> {
            notDrawn.addAll(block.notDrawn(), times);
            simplified.addAll(block.simplified(), times);
        });
        if (layers.isEmpty()) {
            throw nothingToDraw(drawing, uses.keySet(), notDrawn);
        }
        layers.forEach(model.root()::add);
        // The file itself keeps these out of the model's picture, so they are no warning.
        if (!drawing.outsideModel().isEmpty()) {
            model.putDetail("leftOut", drawing.outsideModel().list());
        }
        if (!notDrawn.isEmpty()) {
            model.warn("These entities are not drawn: " + notDrawn.list() + ".");
        }
        if (!simplified.isEmpty()) {
            model.warn("These entities are simplified: " + simplified.list() + ".");
        }
        if (layers.stream().noneMatch(SceneNode::isVisible)) {
            model.warn("All the layers that have entities are off or frozen, so nothing shows.");
        }
    }

    private static void refuseDwg(ModelInput input) throws IOException {
        try (InputStream in = input.openStream()) {
            if (Signatures.startsWith(
                    new String(in.readNBytes(DWG_START_BYTES), StandardCharsets.ISO_8859_1), DWG_START)) {
                throw new ImportException(
                        Kind.UNSUPPORTED, "it is an AutoCAD DWG drawing, which is not supported; save it as DXF");
            }
        }
    }

    private static ImportException nothingToDraw(Drawing drawing, Set<Block> used, Tally notDrawn) {
        Tally outside = drawing.outsideModel();
        for (Block block : drawing.blocks()) {
            if (!used.contains(block) && !block.batches().isEmpty()) {
                outside.add("layout or block that is never inserted");
            }
        }
        if (!notDrawn.isEmpty()) {
            return new ImportException(
                    Kind.EMPTY,
                    "it has nothing to draw: entities such as its " + notDrawn.list()
                            + " are not supported" + (outside.isEmpty() ? "" : ", and the rest is " + outside.list())
                            + "; export it as meshes or lines");
        }
        return outside.isEmpty()
                ? ImportException.nothingToShow()
                : new ImportException(
                        Kind.EMPTY,
                        "its model space is empty, and it holds only " + outside.list()
                                + "; put what should show into the model space");
    }
}
