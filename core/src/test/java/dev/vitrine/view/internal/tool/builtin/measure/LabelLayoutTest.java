package dev.vitrine.view.internal.tool.builtin.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.joml.Vector3dc;

class LabelLayoutTest {
    @Property(tries = 50, seed = "17")
    void everyLabelIsInThePictureAndClearOfAllOthersAndOfAllLines(@ForAll long seed) {
        var random = new Random(seed);
        double scale = 1 + random.nextInt(2);
        var picture = new Rectangle2D.Double(0, 0, 800 * scale, 600 * scale);
        var layout = new LabelLayout(picture.width, picture.height, scale);
        Supplier<Vector3d> point = () -> new Vector3d(random.nextGaussian(), random.nextGaussian(), 0)
                .mul(90 * scale)
                .add(picture.getCenterX(), picture.getCenterY(), 0);
        List<Vector3d[]> lines = Stream.generate(() -> new Vector3d[] {point.get(), point.get()})
                .filter(ends -> layout.clip(ends[0], ends[1]))
                .limit(10)
                .toList();
        lines.forEach(ends -> layout.block(ends[0], ends[1]));
        List<Rectangle2D> labels = new ArrayList<>();
        for (Vector3d[] own : lines) {
            Vector3dc center = layout.place(own[0], own[1], 80, 22).center();
            var label =
                    new Rectangle2D.Double(center.x() - 40 * scale, center.y() - 11 * scale, 80 * scale, 22 * scale);
            assertThat(picture.contains(label)).isTrue();
            assertThat(labels).noneMatch(label::intersects);
            assertThat(lines)
                    .noneMatch(ends -> new Line2D.Double(ends[0].x, ends[0].y, ends[1].x, ends[1].y).intersects(label));
            labels.add(label);
        }
    }
}
