package dev.vitrine.view.internal.overlay;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.view.ViewLabel.Corner;
import java.math.BigDecimal;
import org.joml.Vector2d;

/** A bar of a round length, as long as that shows at the camera's target, in the bottom right corner. */
public final class ScaleBar {
    private static final double LONGEST = 150;
    private static final double PADDING = 8;

    private ScaleBar() {}

    public static void draw(OverlaySheet sheet, RenderSettings settings) {
        ShownUnit unit = ShownUnit.of(settings);
        double perPixel = sheet.lens.pixelSize() * unit.perWorldUnit();
        double most = Math.min(sheet.pixels(LONGEST), sheet.lens.width() / 2.0) * perPixel;
        if (!(most > 0 && Double.isFinite(most))) {
            return;
        }
        BigDecimal length = Ticks.roundDown(BigDecimal.valueOf(most));
        OverlayText text = sheet.texts.get(
                settings.displayUnit() == LengthUnit.NONE
                        ? settings.unit().format(length.doubleValue())
                        : (Ticks.write(length) + " " + unit.symbol()).strip(),
                12);
        double bar = Math.rint(length.doubleValue() / perPixel);
        double width = Math.max(bar, text.width()) + 2 * sheet.pixels(PADDING);
        double height = text.height() + sheet.pixels(16);
        Vector2d at = sheet.stack(Corner.BOTTOM_RIGHT, width, height);
        sheet.plate(at.x, at.y, width, height, ShapeBatch.PLATE, ShapeBatch.WHITE);
        sheet.shapes.text(text, at.x + (width - text.width()) / 2, at.y + sheet.pixels(4), ShapeBatch.WHITE);

        double left = at.x + Math.floor((width - bar) / 2);
        double bottom = at.y + height - sheet.pixels(6);
        double pen = sheet.pixels(2);
        double end = sheet.pixels(6);
        sheet.shapes.rectangle(left, bottom - pen, bar, pen, 0, ShapeBatch.WHITE);
        sheet.shapes.rectangle(left, bottom - end, pen, end, 0, ShapeBatch.WHITE);
        sheet.shapes.rectangle(left + bar - pen, bottom - end, pen, end, 0, ShapeBatch.WHITE);
    }
}
