package dev.vitrine.asset.internal.dxf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.dxf.groups.Groups;
import dev.vitrine.asset.internal.dxf.groups.Records;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;

/** Reads what the HEADER section says about a drawing: its code page, its unit and its properties. */
final class DrawingHeader {
    private static final Map<Integer, ModelUnit> UNITS = Map.ofEntries(
            Map.entry(1, ModelUnit.INCH),
            Map.entry(2, ModelUnit.FOOT),
            Map.entry(3, ModelUnit.MILE),
            Map.entry(4, ModelUnit.MILLIMETER),
            Map.entry(5, ModelUnit.CENTIMETER),
            Map.entry(6, ModelUnit.METER),
            Map.entry(7, ModelUnit.KILOMETER),
            Map.entry(9, ModelUnit.MIL),
            Map.entry(10, ModelUnit.YARD),
            Map.entry(12, ModelUnit.NANOMETER),
            Map.entry(13, ModelUnit.MICROMETER),
            Map.entry(14, ModelUnit.DECIMETER),
            Map.entry(21, ModelUnit.US_SURVEY_FOOT));
    private static final Map<String, String> PROPERTIES = Map.of(
            "$ACADVER", "Version",
            "$PROJECTNAME", "Project",
            "$LASTSAVEDBY", "Last saved by",
            "$TITLE", "Title",
            "$SUBJECT", "Subject",
            "$AUTHOR", "Author",
            "$KEYWORDS", "Keywords",
            "$COMMENTS", "Comments");

    private DrawingHeader() {}

    /** The variables are the groups of the record that opens the section. */
    static void read(Records records, ModelBuilder model) {
        Groups header = records.groups();
        records.setCodePage(header.marked(9, "$DWGCODEPAGE").text(3));
        var properties = new ArrayList<NodeProperty>();
        String customName = "";
        for (Groups variable : header.split(9)) {
            String name = variable.text(9).toUpperCase(Locale.ROOT);
            String value = variable.text(1);
            if (name.equals("$INSUNITS") && UNITS.containsKey(variable.integer(70))) {
                model.setUnit(UNITS.get(variable.integer(70)));
            } else if (name.equals("$INSUNITS") && variable.integer(70) != 0) {
                properties.add(new NodeProperty("Drawing", name, variable.integer(70)));
            } else if (name.equals("$CUSTOMPROPERTYTAG")) {
                customName = value;
            } else if (name.equals("$CUSTOMPROPERTY")) {
                properties.add(new NodeProperty("Custom", customName, value));
            } else if (PROPERTIES.containsKey(name) && !value.isEmpty()) {
                properties.add(new NodeProperty("Drawing", PROPERTIES.get(name), value));
            }
        }
        model.root().setProperties(properties);
    }
}
