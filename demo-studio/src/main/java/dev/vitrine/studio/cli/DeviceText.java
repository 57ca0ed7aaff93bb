package dev.vitrine.studio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out the JSON of {@code devices} for reading. */
final class DeviceText {
    private static final int WIDTH = 118;
    private static final String INDENT = "   ";

    private final JsonObject report;
    private final StringJoiner lines = new StringJoiner(System.lineSeparator());

    private DeviceText(JsonObject report) {
        this.report = report;
    }

    static String versions(JsonObject report) {
        return ofSystem(report).lines.toString();
    }

    private static DeviceText ofSystem(JsonObject report) {
        var text = new DeviceText(report.getAsJsonObject("system"));
        text.line("Vitrine %s, LWJGL %s, Java %s, %s", "vitrine", "lwjgl", "java", "os");
        text.line("Vulkan loader %s", "loader");
        text.list("layers", text.items("layers"));
        return text;
    }

    static String system(JsonObject report) {
        DeviceText text = ofSystem(report);
        text.list("extensions", text.entries("instanceExtensions").map(Map.Entry::getKey));
        return text.lines.toString();
    }

    /** Returns the first lines of {@link #device}: which device and driver it is. */
    static String summary(JsonObject report) {
        return ofDevice(report).lines.toString();
    }

    private static DeviceText ofDevice(JsonObject report) {
        var text = new DeviceText(report);
        text.lines.add("");
        text.heading();
        text.line(INDENT + "%s, Vulkan %s (%s in use), %s", "kind", "apiVersion", "usedApiVersion", "driver");
        text.lines.add(INDENT
                + "vendor 0x%04x, device 0x%04x, driver version 0x%x"
                        .formatted(
                                report.get("vendorId").getAsLong(),
                                report.get("deviceId").getAsLong(),
                                report.get("driverVersion").getAsLong()));
        if (!report.get("usable").getAsBoolean()) {
            text.list("not usable, as it lacks", text.items("shortcomings"));
        }
        text.list("capabilities", text.items("capabilities"));
        text.list("samples", text.items("sampleCounts"));
        return text;
    }

    static String device(JsonObject report) {
        DeviceText text = ofDevice(report);
        text.objects("memoryHeaps")
                .forEach(heap -> text.list(
                        "heap of " + (heap.get("bytes").getAsLong() >> 20) + " MiB " + plain(heap.get("flags")),
                        heap.getAsJsonArray("types").asList().stream()
                                .map(DeviceText::plain)
                                .distinct()));
        text.objects("queueFamilies")
                .forEach(family -> text.list(
                        "family of " + family.get("queueCount") + " " + plain(family.get("queueFlags")),
                        Stream.of(family.get("timestampValidBits") + " timestamp bits")));
        text.list("formats", text.entries("formats").map(DeviceText::pair));
        text.list("features", text.features(true));
        text.list("features that it lacks", text.features(false));
        text.list("limits", text.entries("limits").map(DeviceText::pair));
        text.list("extensions", text.entries("extensions").map(Map.Entry::getKey));
        return text.lines.toString();
    }

    static String verdicts(JsonObject report) {
        var text = new DeviceText(report);
        text.heading();
        text.objects("profiles").forEach(verdict -> {
            String name = verdict.get("name").getAsString();
            text.lines.add(INDENT
                    + (verdict.get("met").getAsBoolean()
                            ? "meets " + name
                            : "falls short of " + name + ", and lacks:"));
            verdict.getAsJsonArray("shortcomings")
                    .forEach(lack -> text.lines.add(INDENT + INDENT + lack.getAsString()));
        });
        return text.lines.toString();
    }

    private void heading() {
        line("%s: %s" + (report.get("selected").getAsBoolean() ? " (selected)" : ""), "index", "name");
    }

    private void line(String format, String... keys) {
        lines.add(format.formatted(
                Stream.of(keys).map(key -> plain(report.get(key))).toArray()));
    }

    private void list(String title, Stream<String> items) {
        var line = new StringBuilder(INDENT + title + ":");
        String separator = "";
        for (String item : items.toList()) {
            line.append(separator);
            if (line.length() + item.length() + 1 > WIDTH) {
                lines.add(line);
                line.setLength(0);
                line.append(INDENT).append("  ");
            }
            line.append(' ').append(item);
            separator = ",";
        }
        lines.add(separator.isEmpty() ? line.append(" none") : line);
    }

    private Stream<String> items(String key) {
        return report.getAsJsonArray(key).asList().stream().map(DeviceText::plain);
    }

    private Stream<JsonObject> objects(String key) {
        return report.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
    }

    private Stream<Map.Entry<String, JsonElement>> entries(String key) {
        return report.getAsJsonObject(key).entrySet().stream();
    }

    private Stream<String> features(boolean present) {
        return entries("features")
                .filter(feature -> feature.getValue().getAsBoolean() == present)
                .map(Map.Entry::getKey);
    }

    private static String pair(Map.Entry<String, JsonElement> entry) {
        return entry.getKey() + " " + plain(entry.getValue());
    }

    private static String plain(JsonElement value) {
        return value instanceof JsonArray list
                ? list.asList().stream().map(DeviceText::plain).collect(Collectors.joining(" ", "(", ")"))
                : value.getAsString();
    }
}
