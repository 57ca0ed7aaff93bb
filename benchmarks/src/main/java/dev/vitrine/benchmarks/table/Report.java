package dev.vitrine.benchmarks.table;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Rows as a Markdown table and as JSON. */
final class Report {
    private Report() {}

    static String table(List<Row> rows) {
        String format = "| %-13s | %8s | %-23s | %10s | %6s | %-12s | %6s | %6s | %-7s |%n";
        var text = new StringBuilder(String.format(
                format,
                "case",
                "ours, /s",
                "faster peer",
                "theirs, /s",
                "ratio",
                "rounds",
                "target",
                "SSIM",
                "verdict"));
        text.append(text.toString().replaceAll("[^|\\r\\n]", "-"));
        for (Row row : rows) {
            List<Double> ratios = row.ratios(row.peer());
            Double ssim = row.ssim();
            text.append(String.format(
                    format,
                    row.name(),
                    figure(row.rate(Row.OURS)),
                    row.peer(),
                    figure(row.rate(row.peer())),
                    row.counts() ? figure(row.ratio()) : "(" + figure(row.ratio()) + ")",
                    figure(Collections.min(ratios)) + " to " + figure(Collections.max(ratios)),
                    row.target(),
                    ssim == null ? "" : String.format(Locale.ROOT, "%.4f", ssim),
                    row.verdict()));
        }
        return text.toString();
    }

    /** A ratio that does not count is written as null, so that no reader can take it for one that does. */
    static String json(List<Row> rows) {
        Gson gson = new GsonBuilder().setPrettyPrinting().serializeNulls().create();
        var list = new JsonArray();
        for (Row row : rows) {
            var entry = new JsonObject();
            entry.addProperty("case", row.name());
            entry.addProperty("peer", row.peer());
            entry.addProperty("ratio", row.counts() ? Double.valueOf(row.ratio()) : null);
            entry.addProperty("target", row.target());
            entry.addProperty("ssim", row.ssim());
            entry.addProperty("verdict", row.verdict());
            entry.add("rates", gson.toJsonTree(row.rates()));
            list.add(entry);
        }
        return gson.toJson(list) + "\n";
    }

    static String figure(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
