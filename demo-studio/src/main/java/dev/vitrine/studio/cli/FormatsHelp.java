package dev.vitrine.studio.cli;

import dev.vitrine.asset.ModelLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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
                studio.getSubcommands().get("info"))) {
            UsageMessageSpec usage = line.getCommandSpec().usageMessage();
            List<String> keys = new ArrayList<>(usage.sectionKeys());
            keys.add(keys.indexOf(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), KEY);
            usage.sectionKeys(keys).sectionMap().put(KEY, FormatsHelp::text);
        }
    }

    private static String text(Help help) {
        String formats = new ModelLoader()
                .formats().stream()
                        .map(format -> format.name() + " (." + String.join(" .", format.extensions()) + ")")
                        .collect(Collectors.joining(", "));
        return help.createHeading("%nFormats: %s.%n", formats.replace("%", "%%"));
    }
}
