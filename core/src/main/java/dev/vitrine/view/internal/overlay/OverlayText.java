package dev.vitrine.view.internal.overlay;

import dev.vitrine.draw.internal.text.FontChain;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.draw.internal.text.ShapedText;
import org.jspecify.annotations.Nullable;

/** A text that has been shaped. Its glyphs are drawn only once it shows, which most of a dense set of labels never do. */
public final class OverlayText {
    private final FontChain fonts;
    private final String text;
    private final ShapedText shaped;
    private GlyphAtlas.@Nullable Layout layout;

    OverlayText(FontChain fonts, String text, ShapedText shaped) {
        this.fonts = fonts;
        this.text = text;
        this.shaped = shaped;
    }

    boolean is(FontChain otherFonts, String otherText, int size) {
        return shaped.size() == size && fonts.equals(otherFonts) && text.equals(otherText);
    }

    public int width() {
        return shaped.width();
    }

    public int height() {
        return shaped.height();
    }

    GlyphAtlas.Layout layOut(GlyphAtlas atlas) {
        if (layout == null || layout.page() != atlas.page()) {
            layout = atlas.layOut(shaped);
        }
        return layout;
    }
}
