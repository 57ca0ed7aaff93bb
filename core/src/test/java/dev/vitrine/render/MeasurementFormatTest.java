package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vitrine.scene.ModelUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MeasurementFormatTest {
    @ParameterizedTest
    @CsvSource({
        "METER, MILLIMETER, 0, 12, 12000 mm, 12000000 mm², 12000000000 mm³",
        "METER, MILLIMETER, -1, 12.34567, 12346 mm, 12345670 mm², 12345670000 mm³",
        "MILLIMETER, INCH, 3, 25.4, 1.000 in, 0.039 in², 0.002 in³",
        "FOOT, INCH, -1, 1, 12 in, 144 in², 1728 in³",
        "METER, NONE, 2, 0.005, 0.01 m, 0.01 m², 0.01 m³",
        "METER, NONE, -1, 0.005, 5 mm, 50 cm², 5000 cm³",
        "MILLIMETER, NONE, -1, 2.4e9, 2400 km, 2400 m², 2.4 m³",
        "MILLIMETER, NONE, -1, 785.398, 785.4 mm, 785.4 mm², 785.4 mm³",
        "YARD, NONE, -1, 0.5, 0.5 yd, 0.5 yd², 0.5 yd³",
        "MICROMETER, MILLIMETER, -1, 1000, 1 mm, 0.001 mm², 0.000001 mm³",
        "US_SURVEY_FOOT, METER, 3, 3937, 1200.000 m, 365.761 m², 111.484 m³",
        "NONE, INCH, 1, 12, 12.0, 12.0, 12.0"
    })
    void figuresAreConvertedAndRounded(
            LengthUnit unit, LengthUnit shown, int decimals, double value, String length, String area, String volume) {
        MeasurementFormat format = MeasurementFormat.of(
                RenderSettings.DEFAULT.withUnit(unit).withDisplayUnit(shown).withDecimals(decimals));
        assertThat(List.of(format.length(value), format.area(value), format.volume(value)))
                .containsExactly(length, area, volume);
    }

    @Test
    void anglesAreInDegrees() {
        assertThat(MeasurementFormat.of(RenderSettings.DEFAULT).angle(Math.PI / 8))
                .isEqualTo("22.5°");
        assertThat(MeasurementFormat.of(LengthUnit.METER, LengthUnit.NONE, 3).angle(Math.PI / 2))
                .isEqualTo("90.000°");
    }

    @ParameterizedTest
    @EnumSource
    void everyModelsUnitCanBeConvertedAndStored(ModelUnit given) {
        LengthUnit unit = LengthUnit.of(given);
        assertThat(MeasurementFormat.of(unit, LengthUnit.METER, 6).length(1 / given.meters()))
                .isEqualTo("1.000000 m");
        assertThat(RenderSetting.UNIT.parse(RenderSetting.UNIT.format(unit))).isEqualTo(unit);
    }

    @Test
    void badNumbersAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MeasurementFormat.of(LengthUnit.METER, LengthUnit.NONE, -2))
                .withMessageContaining("-2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MeasurementFormat.of(RenderSettings.DEFAULT).area(Double.NaN))
                .withMessageContaining("NaN");
    }
}
