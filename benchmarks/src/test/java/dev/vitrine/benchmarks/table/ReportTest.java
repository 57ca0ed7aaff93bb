package dev.vitrine.benchmarks.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static JsonObject entry(double ssim) {
        var rates = Map.of(
                Row.OURS,
                List.of(10.0, 20.0, 12.0),
                "slow",
                List.of(1.0, 2.0, 1.0),
                "fast",
                List.of(2.0, 5.0, 2.0),
                "dropped",
                List.of(0.5));
        String json = Report.json(List.of(new Row("dense", 4, rates, ssim)));
        return JsonParser.parseString(json).getAsJsonArray().get(0).getAsJsonObject();
    }

    @Test
    void theRatioIsTheMedianOfRoundsAgainstTheFasterPeer() {
        assertThat(entry(0.97).get("peer").getAsString()).isEqualTo("fast");
        assertThat(entry(0.97).get("ratio").getAsDouble()).isEqualTo(5);
    }

    @Test
    void aRatioDoesNotCountWithoutThePicture() {
        assertThat(entry(0.969).get("ratio").isJsonNull()).isTrue();
    }
}
