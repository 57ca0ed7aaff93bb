package dev.vitrine.draw.internal.text;

import dev.vitrine.draw.internal.text.ShapedText.Placed;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;

/** Sets one text in lines, by Unicode's bidirectional algorithm. Lines that read from the right are set flush right. */
final class Typesetter implements GlyphSource.Pen {
    private static final int TAB_SPACES = 4;

    private final FontChain fonts;
    private final int size;
    private final List<Placed> glyphs = new ArrayList<>();
    private double pen;
    private int baseline;

    /** The glyphs of a line that reads from the right. */
    private record Line(int first, int end, double width) {}

    Typesetter(FontChain fonts, int size) {
        this.fonts = fonts;
        this.size = size;
    }

    ShapedText set(String text) {
        List<Line> flushRight = new ArrayList<>();
        int top = 0;
        double widest = 0;
        for (String line : text.lines().toList()) {
            int first = glyphs.size();
            pen = 0;
            baseline = top + (int) Math.round(fonts.first().ascent(size));
            if (!setLine(line)) {
                flushRight.add(new Line(first, glyphs.size(), pen));
            }
            widest = Math.max(widest, pen);
            top += (int) Math.round(fonts.first().lineHeight(size));
        }
        for (Line line : flushRight) {
            double shift = widest - line.width();
            glyphs.subList(line.first(), line.end())
                    .replaceAll(at -> new Placed(at.font(), at.glyph(), at.x() + shift, at.baseline()));
        }
        return new ShapedText(glyphs, size, (int) Math.ceil(widest), top);
    }

    /** Returns whether the line reads from the left. */
    private boolean setLine(String line) {
        if (!Bidi.requiresBidi(line.toCharArray(), 0, line.length())) {
            setCells(line, 0, line.length(), false);
            return true;
        }
        var bidi = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[bidi.getRunCount()];
        Integer[] order = new Integer[levels.length];
        for (int run = 0; run < levels.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            order[run] = run;
        }
        Bidi.reorderVisually(levels, 0, order, 0, levels.length);
        for (int run : order) {
            setCells(line, bidi.getRunStart(run), bidi.getRunLimit(run), levels[run] % 2 == 1);
        }
        return bidi.baseIsLeftToRight();
    }

    /** Sets a stretch of one direction, from tab to tab. */
    private void setCells(String line, int start, int end, boolean rightToLeft) {
        int from = start;
        int to = end;
        for (int tab = nextTab(line, from, to, rightToLeft); tab >= 0; tab = nextTab(line, from, to, rightToLeft)) {
            setRuns(line, rightToLeft ? tab + 1 : from, rightToLeft ? to : tab, rightToLeft);
            from = rightToLeft ? from : tab + 1;
            to = rightToLeft ? tab : to;
            double[] space = {0};
            fonts.first().shape(" ", 0, 1, false, size, (font, glyph, right, down, advance) -> space[0] = advance);
            double stop = Math.max(1, TAB_SPACES * space[0]);
            pen = (Math.floor(pen / stop + 1e-3) + 1) * stop;
        }
        setRuns(line, from, to, rightToLeft);
    }

    private static int nextTab(String line, int start, int end, boolean rightToLeft) {
        int tab = rightToLeft ? line.lastIndexOf('\t', end - 1) : line.indexOf('\t', start);
        return tab >= start && tab < end ? tab : -1;
    }

    private void setRuns(String line, int start, int end, boolean rightToLeft) {
        List<FontChain.Run> runs = fonts.runs(line, start, end);
        for (int i = 0; i < runs.size(); i++) {
            FontChain.Run run = runs.get(rightToLeft ? runs.size() - 1 - i : i);
            run.font().shape(line, run.start(), run.end(), rightToLeft, size, this);
        }
    }

    @Override
    public void put(GlyphSource font, int glyph, double right, double down, double advance) {
        glyphs.add(new Placed(font, glyph, pen + right, baseline + (int) Math.round(down)));
        pen += advance;
    }
}
