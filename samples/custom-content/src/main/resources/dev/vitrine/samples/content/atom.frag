#include <vitrine/content_surface.glsl>

layout(location = 0) flat in vec4 sphere;
layout(location = 1) flat in vec4 color;

void main() {
    ContentRay ray = contentRay();
    float middle = dot(sphere.xyz - ray.origin, ray.direction);
    vec3 closest = ray.origin + middle * ray.direction - sphere.xyz;
    float squared = sphere.w * sphere.w - dot(closest, closest);
    if (squared < 0.0) {
        discard;
    }
    vec3 outward = closest + ray.direction * sqrt(squared) * (middle - sqrt(squared) >= ray.start ? -1.0 : 1.0);
    Surface surface = contentSurface(sphere.xyz + outward, outward);
    surface.color = color;
    shadeRayHit(surface);
}
