package dev.vitrine.render;

import dev.vitrine.draw.Cull;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import org.jspecify.annotations.Nullable;

/** A solid, unlit, green sphere of radius 1 about its node's origin, which {@link Feature} casts rays at. */
final class Ball implements NodeContent {
    static final int GREEN = 0xff00ff00;

    @Override
    public Bounds3 bounds() {
        return new Bounds3(-1, -1, -1, 1, 1, 1);
    }

    @Override
    public @Nullable Hit intersect(Ray ray) {
        double middle = -ray.origin().dot(ray.direction());
        double half = Math.sqrt(1 - ray.at(middle).lengthSquared());
        double distance = middle - half >= ray.start() ? middle - half : middle + half;
        return distance >= ray.start() && middle - half <= ray.end() ? new Hit(distance, ray.at(distance), 7) : null;
    }

    /** It is public, as a service must be. */
    public static final class Feature implements RenderFeature {
        private static final Shader VERTEX = Shader.source("ball.vert", """
                #include <vitrine/content.glsl>
                void main() { gl_Position = boxVertex(gl_VertexIndex, vec3(-1), vec3(1)); }
                """);
        private static final Shader FRAGMENT = Shader.source("ball.frag", """
                #include <vitrine/content_surface.glsl>
                void main() {
                    ContentRay ray = contentRay();
                    float middle = -dot(ray.origin, ray.direction);
                    vec3 closest = ray.origin + middle * ray.direction;
                    if (length(closest) > 1) discard;
                    float reach = sqrt(max(1 - dot(closest, closest), 0));
                    vec3 point = closest + ray.direction * (middle - reach >= ray.start ? -reach : reach);
                    Surface surface = contentSurface(point, point);
                    surface.color = vec4(0, 1, 0, 1);
                    surface.unlit = true;
                    shadeRayHit(surface);
                }
                """);

        int asked;

        @Override
        public @Nullable ContentDraw draw(NodeContent content) {
            asked++;
            return content instanceof Ball
                    ? ContentDraw.of(VERTEX, FRAGMENT, DrawNode.draw(36))
                            .withPipeline(pipeline -> pipeline.cull(Cull.FRONT))
                    : null;
        }
    }
}
