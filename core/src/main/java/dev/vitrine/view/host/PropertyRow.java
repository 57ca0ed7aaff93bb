package dev.vitrine.view.host;

import dev.vitrine.view.internal.panel.NodeLabels;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row of a property table. A heading has its group's name as its own.
 *
 * @param exact the value with all its digits
 */
public record PropertyRow(Kind kind, String group, String name, String value, String exact, String unit) {
    /** What a spreadsheet takes for a formula, also within quotes, which it strips; the last four are full-width. */
    private static final String FORMULA_STARTS = "=+-@\"＝＋－＠";

    /** How a row is shown. */
    public enum Kind {
        HEADING,
        TEXT,
        NUMBER
    }

    /** Returns the headings of the columns. */
    public static List<String> columns() {
        return List.of(
                Messages.get("properties.column.name"),
                Messages.get("properties.column.value"),
                Messages.get("properties.column.unit"));
    }

    /** Returns what a column shows. */
    public String cell(int column) {
        return NodeLabels.shortened(column == 0 ? name : column == 1 ? value : unit);
    }

    /** Returns a line of group, name, value and unit for each property, parted by tabs. */
    public static String copy(List<PropertyRow> rows) {
        return rows.stream()
                .filter(row -> row.kind != Kind.HEADING)
                .map(row -> String.join("\t", inert(row.group), inert(row.name), row.copiedValue(), inert(row.unit)))
                .collect(Collectors.joining("\n"));
    }

    /** Returns a line for each value. */
    public static String copyValues(List<PropertyRow> rows) {
        return rows.stream()
                .filter(row -> row.kind != Kind.HEADING)
                .map(PropertyRow::copiedValue)
                .collect(Collectors.joining("\n"));
    }

    private String copiedValue() {
        return kind == Kind.NUMBER ? exact : inert(exact);
    }

    private static String inert(String text) {
        String line = NodeLabels.oneLine(text);
        String start = line.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + line : line;
    }
}
