package dev.vitrine.view.internal.overlay;

import dev.vitrine.scene.ColorLegend;
import dev.vitrine.view.ViewLabel.Corner;
import dev.vitrine.view.host.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;

/** A colour legend on a plate at the picture's right edge, between what its two corners hold. */
public final class LegendPanel {
    private static final double PADDING = 10;
    private static final double GAP = 6;
    private static final double WIDEST_TEXT = 170;
    private static final double BAR_WIDTH = 16;
    private static final double LONGEST_BAR = 220;
    private static final double SHORTEST_BAR = 40;
    private static final double TICK = 4;
    private static final double TICK_SPACING = 26;
    private static final double SWATCH = 12;
    private static final int TEXT_SIZE = 12;
    private static final int QUIET = 0xffb4bac4;

    private final OverlaySheet sheet;
    private final OverlayText title;

    /** The height of the title, with the gap beneath it. */
    private final double heading;

    /** The height that the picture has for what lies beneath the title. */
    private final double room;

    /** A number beside the bar, at a place from 0 at its bottom to 1 at its top. */
    private record Mark(double place, OverlayText text, int argb) {}

    private LegendPanel(OverlaySheet sheet, String titleText) {
        this.sheet = sheet;
        title = sheet.texts.wrapped(titleText, 13, sheet.pixels(WIDEST_TEXT));
        heading = titleText.isEmpty() ? 0 : title.height() + sheet.pixels(GAP);
        room = sheet.lens.height()
                - sheet.inset(Corner.TOP_RIGHT)
                - sheet.inset(Corner.BOTTOM_RIGHT)
                - 2 * sheet.pixels(PADDING)
                - heading;
    }

    public static void draw(OverlaySheet sheet, ColorLegend legend) {
        if (legend instanceof ColorLegend.Range range) {
            var panel = new LegendPanel(sheet, titled(range.title(), range.unit()));
            if (range.low() < range.high()) {
                panel.drawRange(range);
            } else {
                String only = Ticks.write(BigDecimal.valueOf(range.low()).round(MathContext.DECIMAL32));
                panel.drawClasses(
                        List.of(new ColorLegend.Entry(only, range.map().colorAt(0.5))));
            }
        } else if (legend instanceof ColorLegend.Classes classes) {
            new LegendPanel(sheet, classes.title()).drawClasses(classes.entries());
        }
    }

    /** Writes a title with its unit; either may be empty. */
    static String titled(String title, String unit) {
        return title.isEmpty() || unit.isEmpty() ? title + unit : Messages.format("picture.titleWithUnit", title, unit);
    }

    /** Draws the plate and the title around contents of this size, and returns where those begin. */
    private Vector2d drawPlate(double contentWidth, double contentHeight) {
        double padding = sheet.pixels(PADDING);
        double width = Math.max(contentWidth, title.width()) + 2 * padding;
        double height = heading + contentHeight + 2 * padding;
        double left = sheet.lens.width() - sheet.pixels(OverlaySheet.MARGIN) - width;
        double top = Math.max(0, sheet.inset(Corner.TOP_RIGHT) + Math.floor((room - contentHeight) / 2));
        sheet.taken.take(left, top, width, height);
        sheet.plate(left, top, width, height, ShapeBatch.PLATE, ShapeBatch.WHITE);
        sheet.shapes.text(title, left + padding, top + padding, ShapeBatch.WHITE);
        return new Vector2d(left + padding, top + padding + heading);
    }

    private void drawRange(ColorLegend.Range range) {
        double line = sheet.texts.get("0", TEXT_SIZE).height();
        double length = Math.max(sheet.pixels(SHORTEST_BAR), Math.min(sheet.pixels(LONGEST_BAR), room - line));
        List<Mark> marks = marks(range, length, line);
        double bar = sheet.pixels(BAR_WIDTH);
        double indent = bar + sheet.pixels(2 * TICK);
        int widest = marks.stream().mapToInt(mark -> mark.text().width()).max().orElse(0);
        Vector2d at = drawPlate(indent + widest, length + line);
        double top = at.y + Math.floor(line / 2);
        for (int row = 0; row < length; row++) {
            int argb = range.map().colorAt(1 - (row + 0.5) / length).toArgb();
            sheet.shapes.rectangle(at.x, top + row, bar, 1, 0, argb);
        }
        double pen = sheet.pixels(1);
        for (Mark mark : marks) {
            double y = top + Math.rint((1 - mark.place()) * (length - pen));
            sheet.shapes.rectangle(at.x + bar, y, sheet.pixels(TICK), pen, 0, mark.argb());
            sheet.shapes.text(
                    mark.text(), at.x + indent + widest - mark.text().width(), y + (pen - line) / 2, mark.argb());
        }
    }

    /** Returns the round ticks, and each end of the range that has room beside them. */
    private List<Mark> marks(ColorLegend.Range range, double length, double line) {
        Ticks ticks = Ticks.within(range.low(), range.high(), length / sheet.pixels(TICK_SPACING));
        BigDecimal low = BigDecimal.valueOf(range.low());
        BigDecimal span = BigDecimal.valueOf(range.high()).subtract(low);
        List<Mark> marks = new ArrayList<>();
        for (BigDecimal value : ticks.values()) {
            double place =
                    value.subtract(low).divide(span, MathContext.DECIMAL64).doubleValue();
            marks.add(new Mark(place, sheet.texts.get(ticks.label(value), TEXT_SIZE), ShapeBatch.WHITE));
        }
        for (int end : new int[] {0, 1}) {
            if (marks.stream().allMatch(mark -> Math.abs(mark.place() - end) * length >= line)) {
                String text = ticks.labelBetween(end == 0 ? range.low() : range.high());
                marks.add(new Mark(end, sheet.texts.get(text, TEXT_SIZE), QUIET));
            }
        }
        return marks;
    }

    private void drawClasses(List<ColorLegend.Entry> entries) {
        double gap = sheet.pixels(TICK);
        double line = sheet.texts.get("0", TEXT_SIZE).height();
        List<OverlayText> rows = new ArrayList<>();
        double height = 0;
        for (ColorLegend.Entry entry : entries) {
            OverlayText text = sheet.texts.wrapped(entry.label(), TEXT_SIZE, sheet.pixels(WIDEST_TEXT));
            double below = height + Math.max(line, text.height()) + gap;
            // Any but the last must leave room to say how many are left out.
            if (!rows.isEmpty() && below + (rows.size() + 1 < entries.size() ? line : -gap) > room) {
                break;
            }
            rows.add(text);
            height = below;
        }
        int left = entries.size() - rows.size();
        OverlayText more = sheet.texts.get(left == 0 ? "" : Messages.format("picture.legend.more", left), TEXT_SIZE);
        double swatch = sheet.pixels(SWATCH);
        double indent = swatch + sheet.pixels(GAP);
        int widest = rows.stream().mapToInt(OverlayText::width).max().orElse(0);
        Vector2d at = drawPlate(Math.max(indent + widest, more.width()), height + (left == 0 ? -gap : line));
        double y = at.y;
        for (int i = 0; i < rows.size(); i++) {
            double top = y + Math.floor((line - swatch) / 2);
            double rim = sheet.pixels(1);
            sheet.shapes.rectangle(at.x - rim, top - rim, swatch + 2 * rim, swatch + 2 * rim, rim, QUIET);
            sheet.shapes.rectangle(
                    at.x, top, swatch, swatch, 0, entries.get(i).color().toArgb());
            sheet.shapes.text(rows.get(i), at.x + indent, y, ShapeBatch.WHITE);
            y += Math.max(line, rows.get(i).height()) + gap;
        }
        sheet.shapes.text(more, at.x, y, QUIET);
    }
}
