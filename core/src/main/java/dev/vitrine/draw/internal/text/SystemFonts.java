package dev.vitrine.draw.internal.text;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fonts of some folders. Each is opened only when all better ones lack a character. Any thread may call. */
public final class SystemFonts {
    public static final SystemFonts INSTALLED = new SystemFonts(FontFolders.ofSystem());

    static final System.Logger LOG = System.getLogger(SystemFonts.class.getName());

    private final List<String> folders;

    @GuardedBy("this")
    private @Nullable List<Candidate> candidates;

    public SystemFonts(List<String> folders) {
        this.folders = folders;
    }

    /** Returns the sans-serif for ordinary text, or the built-in font if there is none. */
    public synchronized GlyphSource sansSerif() {
        for (Candidate candidate : candidates()) {
            GlyphSource font = FontFolders.isPreferred(candidate.path) ? candidate.ifItHas(new int[] {'a', '0'}) : null;
            if (font != null) {
                return font;
            }
        }
        return StrokeGlyphs.FONT;
    }

    /** Returns the best font that has all these characters. */
    synchronized @Nullable GlyphSource find(int[] codePoints) {
        for (Candidate candidate : candidates()) {
            GlyphSource font = candidate.ifItHas(codePoints);
            if (font != null) {
                return font;
            }
        }
        return null;
    }

    @GuardedBy("this")
    private List<Candidate> candidates() {
        if (candidates == null) {
            try {
                candidates =
                        FontFolders.files(folders).stream().map(Candidate::new).toList();
                if (!candidates.isEmpty()) {
                    FontLibraries.load();
                }
            } catch (LinkageError e) {
                LOG.log(System.Logger.Level.WARNING, "FreeType or HarfBuzz does not load, so text is ASCII only.", e);
                candidates = List.of();
            }
        }
        return candidates;
    }

    private static final class Candidate {
        final Path path;
        private @Nullable BitSet characters;
        private @Nullable GlyphSource font;

        Candidate(Path path) {
            this.path = path;
        }

        @Nullable
        GlyphSource ifItHas(int[] codePoints) {
            try {
                if (characters == null) {
                    try (var shaper = new Shaper(FontFile.map(path))) {
                        characters = shaper.characters();
                    }
                }
                for (int codePoint : codePoints) {
                    if (!characters.get(codePoint)) {
                        return null;
                    }
                }
                font = font == null ? new OutlineGlyphs(FontFile.map(path)) : font;
                return font;
            } catch (IOException e) {
                LOG.log(System.Logger.Level.DEBUG, "The font " + path + " is passed over: " + e.getMessage() + ".");
                characters = new BitSet();
                return null;
            }
        }
    }
}
