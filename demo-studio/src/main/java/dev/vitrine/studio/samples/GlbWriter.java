package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.GlbFile.floats;
import static dev.vitrine.studio.samples.GlbFile.object;
import static dev.vitrine.studio.samples.GlbMeshes.xyz;

import dev.vitrine.studio.samples.GlbFile.Component;
import dev.vitrine.studio.samples.GlbFile.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.joml.Quaterniond;

/** Turns a sample into binary glTF 2.0: its nodes, lights, skin and clips. */
final class GlbWriter {
    private static final String LIGHTS = "KHR_lights_punctual";

    private final GlbFile file = new GlbFile();
    private final GlbMeshes meshes = new GlbMeshes(file);
    private final List<Part> parts = new ArrayList<>();
    private final List<Object> lights = new ArrayList<>();

    private GlbWriter() {}

    static byte[] write(Sample sample) {
        return new GlbWriter().document(sample);
    }

    private byte[] document(Sample sample) {
        sample.roots().forEach(this::number);
        boolean skinned = !sample.joints().isEmpty();
        parts.forEach(part -> node(part, skinned));
        if (skinned) {
            skin(sample.joints());
        }
        sample.clips().forEach(this::animation);
        Map<String, Object> document =
                object("asset", object("version", "2.0", "generator", "Vitrine's sample generator"));
        document.put("scene", file.add("scenes", object("name", sample.name(), "nodes", numbers(sample.roots()))));
        if (!lights.isEmpty()) {
            document.put("extensionsUsed", List.of(LIGHTS));
            document.put("extensions", object(LIGHTS, object("lights", lights)));
        }
        return file.finish(document);
    }

    private void number(Part part) {
        parts.add(part);
        part.children.forEach(this::number);
    }

    private List<Integer> numbers(List<Part> some) {
        return some.stream().map(parts::indexOf).toList();
    }

    private void node(Part part, boolean skinned) {
        Map<String, Object> node = object("name", part.name);
        if (part.position.length() > 0) {
            node.put("translation", xyz(part.position));
        }
        if (!part.rotation.equals(0, 0, 0, 1)) {
            node.put("rotation", xyzw(part.rotation));
        }
        if (!part.children.isEmpty()) {
            node.put("children", numbers(part.children));
        }
        if (part.body != null) {
            node.put("mesh", meshes.indexOf(part.body));
            if (skinned) {
                node.put("skin", 0);
            }
        }
        Part.Lamp lamp = part.lamp;
        if (lamp != null) {
            node.put("extensions", object(LIGHTS, object("light", lights.size())));
            Map<String, Object> light =
                    object("name", part.name, "type", "point", "color", GlbMeshes.linear(lamp.color()));
            light.putAll(object("intensity", lamp.intensity(), "range", lamp.range()));
            lights.add(light);
        }
        file.add("nodes", node);
    }

    private void skin(List<Part> joints) {
        int matrices = file.accessor(
                Use.OTHER,
                Component.FLOAT,
                joints,
                joint -> floats(joint.worldMatrix().invertAffine().get(new double[16])));
        file.add("skins", object("joints", numbers(joints), "inverseBindMatrices", matrices));
    }

    private void animation(Clip clip) {
        List<Double> phases = Shapes.list(clip.steps() + 1, step -> (double) step / clip.steps());
        int times = file.accessor(Use.TIMES, Component.FLOAT, phases, phase -> floats(phase * clip.seconds()));
        var samplers = new ArrayList<Object>();
        var channels = new ArrayList<Object>();
        record Track(Part part, String path, Function<Double, float[]> key) {}
        var tracks = new ArrayList<Track>();
        clip.turns()
                .forEach(turn -> tracks.add(new Track(
                        turn.part(), "rotation", phase -> xyzw(turn.rotation().apply(phase)))));
        clip.moves()
                .forEach(move -> tracks.add(new Track(
                        move.part(), "translation", phase -> xyz(move.position().apply(phase)))));
        for (Track track : tracks) {
            channels.add(object(
                    "sampler",
                    samplers.size(),
                    "target",
                    object("node", parts.indexOf(track.part), "path", track.path)));
            samplers.add(
                    object("input", times, "output", file.accessor(Use.OTHER, Component.FLOAT, phases, track.key)));
        }
        file.add("animations", object("name", clip.name(), "samplers", samplers, "channels", channels));
    }

    private static float[] xyzw(Quaterniond rotation) {
        return floats(rotation.x, rotation.y, rotation.z, rotation.w);
    }
}
