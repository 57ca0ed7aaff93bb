package dev.vitrine.asset.internal.print.threemf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Finish;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.texture.Rgba;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The colours that a slicer's project gives its extruders, which are counted from 1. */
final class Filaments {
    private static final String BAMBU = "Metadata/project_settings.config";
    private static final Pattern PRUSA_COLORS = Pattern.compile("(?m)^; (filament|extruder)_colour = (.*)$");
    private static final Pattern CURA_POSITION = Pattern.compile("(?m)^position = (\\d{1,3})\\s*$");
    private static final Pattern CURA_CONTAINER = Pattern.compile("(?m)^\\d+ = (.+)$");
    private static final Pattern CURA_COLOR = Pattern.compile("<color_code>([^<]*)<");
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");
    private static final int MAX_SETTINGS_BYTES = 4 << 20;

    /** For extruders whose colour the file does not give, so that painting still shows. */
    private static final List<String> STAND_INS =
            List.of("#E69F00", "#56B4E9", "#009E73", "#F0E442", "#0072B2", "#D55E00", "#CC79A7");

    private final Map<Integer, Rgba> colors = new HashMap<>();
    private final Map<Integer, Finish> finishes = new HashMap<>();
    private final Palette palette;
    private final Faults faults;

    Filaments(PackageParts parts, Palette palette, Faults faults) throws IOException {
        this.palette = palette;
        this.faults = faults;
        readPrusa(text(parts, "Metadata/Slic3r_PE.config"));
        readBambu(text(parts, BAMBU));
        for (String name : parts.keys()) {
            if (name.startsWith("cura/") && name.endsWith(".extruder.cfg")) {
                readCura(text(parts, name), parts);
            }
        }
    }

    /** Returns the finish of what an extruder prints. The first is plain where the file gives it no colour. */
    Finish finish(int extruder) {
        return finishes.computeIfAbsent(Math.max(1, extruder), number -> {
            Rgba color = colors.get(number);
            if (color == null && number == 1) {
                return new Finish(palette.plain());
            } else if (color == null) {
                faults.add(Fault.UNKNOWN_FILAMENT, "number " + number);
                color = Rgba.hex(STAND_INS.get((number - 2) % STAND_INS.size()));
            }
            return new Finish(palette.colored("Filament " + number, color, Palette.Gloss.MATTE));
        });
    }

    private static String text(PackageParts parts, String name) throws IOException {
        return parts.read(name, content -> new String(content.readNBytes(MAX_SETTINGS_BYTES), UTF_8))
                .orElse("");
    }

    private void put(int extruder, String text) {
        Matcher color = COLOR.matcher(text);
        if (color.find()) {
            colors.put(extruder, Rgba.hex(color.group()));
        }
    }

    /** An extruder's own colour, where it has one, counts for more than its filament's. */
    private void readPrusa(String settings) {
        for (String kind : List.of("filament", "extruder")) {
            for (Matcher line = PRUSA_COLORS.matcher(settings); line.find(); ) {
                String[] values = line.group(2).split(";", -1);
                for (int i = 0; i < values.length && line.group(1).equals(kind); i++) {
                    put(i + 1, values[i]);
                }
            }
        }
    }

    private void readBambu(String settings) {
        if (settings.isBlank()) {
            return;
        }
        try (var json = new JsonReader(new StringReader(settings))) {
            for (json.beginObject(); json.hasNext(); ) {
                if (json.nextName().equals("filament_colour")) {
                    json.beginArray();
                    for (int extruder = 1; json.hasNext(); extruder++) {
                        put(extruder, json.nextString());
                    }
                    return;
                }
                json.skipValue();
            }
        } catch (IOException | IllegalStateException e) {
            faults.add(Fault.BAD_SETTINGS, BAMBU);
        }
    }

    /** An extruder names its material by the name of that file, to which it adds the printer and the nozzle. */
    private void readCura(String extruder, PackageParts parts) throws IOException {
        Matcher position = CURA_POSITION.matcher(extruder);
        if (!position.find()) {
            return;
        }
        for (Matcher container = CURA_CONTAINER.matcher(extruder); container.find(); ) {
            String id = container.group(1).strip();
            for (int end = Math.min(id.length(), 200); end > 0; end = id.lastIndexOf('_', end - 1)) {
                Matcher color = CURA_COLOR.matcher(text(parts, "Cura/" + id.substring(0, end) + ".xml.fdm_material"));
                if (color.find()) {
                    put(Integer.parseInt(position.group(1)) + 1, color.group(1));
                    return;
                }
            }
        }
    }
}
