package dev.vitrine.asset.internal.assimp.collada;

import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.assimp.source.NumberSpellings;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.assimp.source.Splices;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prepares a Collada file for Assimp. */
public final class ColladaFile {
    /** These wrote {@code transparency} as how clear a surface is, where the standard has how opaque. */
    private static final List<String> INVERTING_TOOLS =
            List.of("Google SketchUp 5", "Google SketchUp 6", "Google SketchUp 7.0", "FBX COLLADA exporter");

    private final PreparedFile file;
    private final Splices splices;
    private final Map<String, List<XmlElement>> elements;

    private ColladaFile(PreparedFile file) {
        this.file = file;
        ByteBuffer text = NumberSpellings.plain(file.content);
        splices = new Splices(text);
        elements = XmlElement.parse(text).descendants();
    }

    public static void prepare(PreparedFile file, MemoryBudget budget) {
        new ColladaFile(file).prepare(budget);
    }

    private void prepare(MemoryBudget budget) {
        ColladaNodes.read(elements, file, budget);
        // Assimp loses these when it joins the clips' tracks.
        file.clipNames = all("animation_clip")
                .map(clip -> clip.attribute("name"))
                .filter(name -> !name.isEmpty())
                .toList();
        // Assimp scales the root by the unit that the file states.
        file.metersPerUnit = 1;
        if (all("authoring_tool").anyMatch(tool -> INVERTING_TOOLS.stream().anyMatch(tool.text()::startsWith))) {
            all("phong", "blinn", "lambert", "constant").forEach(this::invertTransparency);
        }
        restateMorphs();
        Set<String> skinned = all("skin").map(skin -> skin.reference("source")).collect(Collectors.toSet());
        all("geometry").forEach(geometry -> geometry.child("mesh").ifPresent(element -> {
            var mesh = new ColladaMesh(element, splices);
            mesh.triangulateHoles(file.omissions);
            // A skin's matrices and a morph's targets would have to move with the mesh.
            String id = geometry.attribute("id");
            if (!elements.containsKey("morph") && !skinned.contains(id)) {
                mesh.moveToZero().ifPresent(origin -> file.origins.put(id, origin));
            }
        }));
        file.omissions.add("Splines are left out", all("spline").count());
        file.omissions.add("B-rep solids are left out", all("brep").count());
        file.content = splices.apply();
    }

    private Stream<XmlElement> all(String... names) {
        return Stream.of(names).flatMap(name -> elements.getOrDefault(name, List.of()).stream());
    }

    /** A shader that says which end is opaque comes from a later version, which follows the standard. */
    private void invertTransparency(XmlElement shader) {
        if (shader.children("transparent")
                .allMatch(color -> color.attribute("opaque").isEmpty())) {
            shader.children("transparency")
                    .flatMap(amount -> amount.children("float"))
                    .forEach(amount -> {
                        float opacity = 1 - MeshData.saturate(NumberSpellings.parse(amount.text()));
                        splices.replace(amount.contentStart, amount.contentEnd, Float.toString(opacity));
                    });
        }
    }

    /**
     * Assimp takes one input of a morph, and only as the first child of its controller. That is given the targets. It
     * then looks for the weights in a source with no name, which gets zeros; the real ones are noted here.
     */
    private void restateMorphs() {
        var weights = new HashMap<String, double[]>();
        int most = 0;
        for (XmlElement morph : all("morph").toList()) {
            Optional<XmlElement> targets = morph.children("targets")
                    .flatMap(inputs -> inputs.children("input"))
                    .filter(input -> input.attribute("semantic").equals("MORPH_TARGET"))
                    .findFirst();
            Optional<XmlElement> stated = morph.children("source")
                    .flatMap(source -> source.children("float_array"))
                    .findFirst();
            if (targets.isPresent() && stated.isPresent()) {
                double[] rest = stated.get().numbers(Integer.MAX_VALUE);
                weights.put(morph.reference("source"), rest);
                most = Math.max(most, rest.length);
                splices.insert(morph.start, targets.get().source());
                splices.insert(morph.end, """
                        <source id=""><float_array id="rest weights %1$s" count="%1$s">%2$s</float_array><technique_common>
                        <accessor source="#rest weights %1$s" count="%1$s"/></technique_common></source>
                        """.formatted(most, "0 ".repeat(most)));
            }
        }
        file.restWeights = (mesh, target, index) -> {
            double[] rest = weights.getOrDefault(mesh, new double[0]);
            return index < rest.length ? MeshData.saturate(rest[index]) : 0;
        };
    }
}
