package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.GroundGrid;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A bad argument must fail the call that it is given to, and not a later frame on another thread. */
class ArgumentsTest {
    /** Questions with an answer for any number. */
    private static final Set<String> LENIENT = Set.of("pick", "colorAt");

    private final SceneView view = new SceneView();
    private final SceneNode node = view.world().add(new SceneNode("node"));
    private final AnimationClip clip = new AnimationClip(
            "clip",
            List.of(new AnimationTrack(
                    node, AnimationTrack.Channel.SCALE, AnimationTrack.Interpolation.STEP, new float[1], new float[] {
                        1, 1, 1
                    })));
    private final Model model = new Model(node, List.of(clip));
    private final List<Object> subjects = List.of(
            view,
            view.controls(),
            view.tools(),
            view.diagnostics(),
            view.camera(),
            view.world(),
            view.world().selection(),
            view.settings(),
            view.renderer(),
            node,
            model,
            model.mix(clip, clip, 0),
            new PbrMaterial(),
            MaterialLayers.NONE,
            ColorMap.GRAY,
            GroundGrid.DEFAULT,
            LengthUnit.METER,
            Shapes.square(),
            SceneLight.point(Rgba.WHITE, 1),
            MaterialTexture.of(TextureData.ofArgb(1, 1, new int[1])));
    private final List<Object> others =
            List.of(1, 1.0, true, "W", Set.of(), clip, Rgba.WHITE, new Vector3d(), new Bounds3(0, 0, 0, 1, 1, 1));

    @Test
    void everyCallRefusesNullAndNanUnlessItSaysOtherwise() throws IllegalAccessException {
        List<String> taken = new ArrayList<>();
        int tried = 0;
        try (view) {
            for (Object subject : subjects) {
                for (Method method : subject.getClass().getDeclaredMethods()) {
                    for (int place = 0; place < method.getParameterCount(); place++) {
                        if (canBeWrong(method, place)) {
                            tried++;
                            if (!refuses(subject, method, place)) {
                                taken.add(subject.getClass().getSimpleName() + "." + method.getName() + " " + place);
                            }
                        }
                    }
                }
            }
        }
        assertThat(taken).isEmpty();
        assertThat(tried).isGreaterThan(100);
    }

    private static boolean canBeWrong(Method method, int place) {
        Class<?> type = method.getParameterTypes()[place];
        String name = method.getName();
        return java.lang.reflect.Modifier.isPublic(method.getModifiers())
                && (type == double.class || !type.isPrimitive())
                && !method.getAnnotatedParameterTypes()[place].isAnnotationPresent(Nullable.class)
                && !(LENIENT.contains(name) || name.startsWith("remove") || name.equals("contains"));
    }

    private boolean refuses(Object subject, Method method, int place) throws IllegalAccessException {
        Object[] arguments =
                Stream.of(method.getParameterTypes()).map(this::sample).toArray();
        boolean number = method.getParameterTypes()[place] == double.class;
        arguments[place] = number ? Double.valueOf(Double.NaN) : null;
        try {
            method.invoke(subject, arguments);
            return false;
        } catch (InvocationTargetException e) {
            return number
                    ? e.getCause() instanceof IllegalArgumentException
                    : e.getCause() instanceof NullPointerException;
        }
    }

    /** Returns a good argument, or null for a type that no method takes beside another. */
    private Object sample(Class<?> type) {
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return Stream.concat(subjects.stream(), others.stream())
                .filter(boxed::isInstance)
                .findFirst()
                .orElse(null);
    }
}
