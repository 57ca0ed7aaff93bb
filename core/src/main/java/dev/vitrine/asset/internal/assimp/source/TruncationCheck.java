package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Knows how a whole file of a format ends. Assimp would show part of one that is cut short, or blame its syntax. */
public final class TruncationCheck {
    private static final int TAIL_BYTES = 4096;
    private static final Map<String, String> END_MARKS =
            Map.of("dae", "</COLLADA", "ifc", "END-ISO-10303-21", "ac", "KIDS", "smd", "END");

    /** These have their last word in other places too. */
    private static final Set<String> LAST_LINE = Set.of("ac", "smd");

    private TruncationCheck() {}

    /** Returns a file without the blanks and stray bytes around it, or refuses one that is cut short. */
    public static ByteBuffer requireComplete(String type, ByteBuffer file) {
        ByteBuffer trimmed = TextFiles.trim(file);
        boolean textX = FileBytes.latin1(trimmed, 0, 11).matches("(?is)xof ....txt");
        ByteBuffer content = textX || END_MARKS.containsKey(type) ? trimmed : file;
        String head = FileBytes.latin1(content, 0, 32);
        String tail = FileBytes.latin1(content, Math.max(0, content.limit() - TAIL_BYTES), TAIL_BYTES);
        String last = END_MARKS.get(type);
        if (last != null
                && !tail.substring(LAST_LINE.contains(type) ? tail.lastIndexOf('\n') + 1 : 0)
                        .toUpperCase(Locale.ROOT)
                        .contains(last)) {
            throw ImportException.cutShort("it does not end with " + last.replaceFirst("^<.*", "$0>"));
        }
        long promised = 0;
        if (type.equals("3ds") && head.length() >= 6 && head.startsWith("MM")) {
            promised = Integer.toUnsignedLong(content.getInt(2));
        } else if (head.length() >= 8 && head.startsWith("FORM")) {
            promised = 8 + Integer.toUnsignedLong(Integer.reverseBytes(content.getInt(4)));
        }
        if (promised > content.limit()) {
            throw ImportException.cutShort("it has " + content.limit() + " of at least " + promised + " bytes");
        }
        if ((textX || type.equals("bvh")) && openBlocks(content) > 0) {
            throw ImportException.cutShort("it ends inside a block");
        }
        // Assimp would read on, and take what follows the one chunk of a 3DS or IFF file for another.
        return promised > 0 ? FileBytes.slice(content, 0, (int) promised) : content;
    }

    /** Also holds their nesting to the limit, since Assimp recurses. */
    private static int openBlocks(ByteBuffer content) {
        int open = 0;
        for (int at = 0; at < content.limit(); at++) {
            if (content.get(at) == '{') {
                open++;
                Limits.require(open, Limits.NESTING, "levels of blocks");
            } else if (content.get(at) == '}' && open > 0) {
                open--;
            }
        }
        return open;
    }
}
