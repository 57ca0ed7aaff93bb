package dev.vitrine.asset.internal.dxf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.dxf.drawing.Drawing;
import dev.vitrine.asset.internal.dxf.entities.Entities;
import dev.vitrine.asset.internal.dxf.groups.Groups;
import dev.vitrine.asset.internal.dxf.groups.Records;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Walks the sections of a file in one pass, and fills a drawing from them. */
final class Sections {
    private static final int EXTERNAL_REFERENCE = 4;

    private final Records records;
    private final Drawing drawing;
    private final FormerLayers former;
    private final ModelBuilder model;
    private final Entities entities;
    private String section = "";
    private boolean sawEntities;

    /** Where entities go, if the file is in a place that has any. */
    private @Nullable Block block;

    Sections(Records records, Drawing drawing, FormerLayers former, ModelBuilder model) {
        this.records = records;
        this.drawing = drawing;
        this.former = former;
        this.model = model;
        entities = new Entities(drawing, model);
    }

    void read() throws IOException {
        while (records.next() && !records.type().equals("EOF")) {
            // A file that lacks only its last word has lost nothing.
            if (records.isLast() && !(records.type().equals("ENDSEC") && sawEntities)) {
                throw ImportException.cutShort("it does not end with EOF");
            }
            switch (records.type()) {
                case "SECTION" -> beginSection();
                case "ENDSEC", "ENDBLK" -> enter(null);
                case "BLOCK" -> beginBlock(records.soundGroups());
                default -> readRecord();
            }
        }
        enter(null);
    }

    private void enter(@Nullable Block next) {
        entities.finish();
        block = next;
    }

    private void beginSection() {
        section = records.groups().text(2).toUpperCase(Locale.ROOT);
        sawEntities |= section.equals("ENTITIES");
        enter(section.equals("ENTITIES") ? drawing.modelSpace() : null);
        if (section.equals("HEADER")) {
            DrawingHeader.read(records, model);
        }
    }

    private void beginBlock(Groups groups) {
        String name = groups.text(groups.has(2) ? 2 : 3);
        Block begun = drawing.block(name);
        if (begun.isDefined() && begun != drawing.modelSpace()) {
            drawing.modelSpace().notDrawn().add("second definition of a block");
            enter(null);
            return;
        }
        begun.define(name, groups.point(10));
        if (groups.flag(70, EXTERNAL_REFERENCE)) {
            begun.notDrawn().add("external reference");
        }
        enter(begun);
    }

    private void readRecord() {
        String type = records.type();
        Block owner = block == null && section.equals("ENTITIES") ? drawing.modelSpace() : block;
        if (owner != null) {
            former.note(type, records.groups(), !section.equals("ENTITIES"));
            entities.add(records, owner);
        } else if (type.equals("LAYER") && section.equals("TABLES")) {
            drawing.layer(records.groups().text(2)).define(records.soundGroups());
        } else if (type.equals("LTYPE")) {
            drawing.defineLinetype(records.groups());
        } else if (type.equals("SPATIAL_FILTER") && records.groups().flag(71, 1)) {
            drawing.modelSpace().simplified().add("INSERT without its clipping");
        }
    }
}
