package dev.vitrine.studio.cli;

import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelLoader;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The part of {@code --help} that lists the formats. The readers are asked only when it is printed. */
final class FormatsHelp {
    private static final String KEY = "formats";

    private FormatsHelp() {}

    /** Adds it to the help of the studio, and of its commands that are given models. */
    static void addTo(CommandLine studio) {
        for (CommandLine line : List.of(
                studio,
                studio.getSubcommands().get("render"),
                studio.getSubcommands().get("info"),
                studio.getSubcommands().get("convert"))) {
            UsageMessageSpec usage = line.getCommandSpec().usageMessage();
            List<String> keys = new ArrayList<>(usage.sectionKeys());
            keys.add(keys.indexOf(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), KEY);
            usage.sectionKeys(keys).sectionMap().put(KEY, FormatsHelp::text);
        }
    }

    private static String text(Help help) {
        Help.TextTable table = Help.TextTable.forColumns(help.colorScheme(), column(36), column(44));
        for (ModelFormat format : new ModelLoader().formats()) {
            table.addRowValues("  " + format.name(), "." + String.join(" .", format.extensions()));
        }
        return help.createHeading("%nFormats:%n") + table;
    }

    private static Help.Column column(int width) {
        return new Help.Column(width, 0, Help.Column.Overflow.WRAP);
    }
}
