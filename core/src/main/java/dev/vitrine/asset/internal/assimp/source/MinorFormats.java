package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.asset.internal.FileBytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Reads from the files of the less common formats their axes and units, and what Assimp drops without a word. */
public final class MinorFormats {
    /** The first Blender whose materials are all made of nodes. */
    private static final int NODE_MATERIALS_FROM = 280;

    private MinorFormats() {}

    public static void prepare(PreparedFile file) {
        switch (file.type) {
            case "ac" -> file.content = NumberSpellings.plain(file.content);
            case "ase" -> {
                file.content = NumberSpellings.plain(file.content);
                file.overSmoothed = true;
            }
            case "smd" -> {
                file.content = NumberSpellings.plain(file.content);
                file.zUp = true;
            }
            case "cob" -> file.zUp = true;
            case "ogex" -> readMetrics(file);
            case "md2" -> countFrames(file, 40);
            case "md3" -> countFrames(file, 76);
            case "iqm" -> file.omissions.add("Clips are left out", headerCount(file, 84));
            case "lwo", "lxo" -> countLightWaveChunks(file);
            case "blend" -> {
                file.zUp = true;
                file.overSmoothed = true;
                if (NumberSpellings.parse(FileBytes.latin1(file.content, 9, 3)) >= NODE_MATERIALS_FROM) {
                    file.materialLoss = "Materials show their viewport colours, without their nodes and textures";
                }
            }
            default -> {}
        }
    }

    private static int headerCount(PreparedFile file, int at) {
        return at + Integer.BYTES <= file.content.limit() ? file.content.getInt(at) : 0;
    }

    private static void countFrames(PreparedFile file, int at) {
        file.omissions.add("Frames of vertex animation after the first are left out", headerCount(file, at) - 1L);
    }

    /** OpenGEX begins with statements such as {@code Metric (key = "up") {string {"y"}}}. */
    private static void readMetrics(PreparedFile file) {
        file.zUp = true;
        file.metersPerUnit = 1;
        var statement = new ArrayList<String>();
        for (var words = new Words(file.content, 0, "{}()=", "//");
                words.next() && words.start() < FileBytes.HEAD_BYTES; ) {
            if (!words.isPunctuation()) {
                statement.add(words.word());
            } else if (words.first() == '}' && !statement.isEmpty()) {
                String value = statement.get(statement.size() - 1);
                if (statement.contains("Metric") && statement.contains("\"up\"")) {
                    file.zUp = value.equals("\"z\"");
                } else if (statement.contains("Metric") && statement.contains("\"distance\"")) {
                    file.metersPerUnit = NumberSpellings.parse(value);
                }
                statement.clear();
            }
        }
    }

    private static void countLightWaveChunks(PreparedFile file) {
        ByteBuffer content = file.content.duplicate().order(ByteOrder.BIG_ENDIAN);
        for (long at = 12, size = 0; at + 12 <= content.limit(); at += 8 + size + size % 2) {
            size = Integer.toUnsignedLong(content.getInt((int) at + 4));
            String id = FileBytes.latin1(content, (int) at, 4);
            String body = FileBytes.latin1(
                    content, (int) at + 8, id.equals("SURF") ? (int) Math.min(size, FileBytes.HEAD_BYTES) : 4);
            if (id.equals("PCHS")
                    || (id.equals("POLS") && List.of("PTCH", "SUBD", "PSUB").contains(body))) {
                file.omissions.add("Subdivision surfaces are drawn as their control meshes");
            } else if (id.equals("SURF")) {
                // The header of a block, behind its two bytes of length, says what kind of layer it is.
                for (int block = body.indexOf("BLOK"); block >= 0; block = body.indexOf("BLOK", block + 1)) {
                    if (!body.startsWith("IMAP", block + 6)) {
                        file.omissions.add("Procedural textures, gradients and shaders are left out");
                    }
                }
            }
        }
    }
}
