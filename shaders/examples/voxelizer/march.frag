#version 450
// Walks each pixel's ray from voxel to voxel, and across an empty brick in one step.
#include <vitrine/color.glsl>
#include "grid.glsl"

layout(r32ui) uniform readonly uimage3D voxels;
layout(r32ui) uniform readonly uimage3D bricks;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 color;

bool inGrid(ivec3 cell) {
    return all(lessThan(uvec3(cell), uvec3(imageSize(voxels))));
}

float filled(ivec3 cell) {
    return inGrid(cell) && imageLoad(voxels, cell).r != 0u ? 1.0 : 0.0;
}

// Lights a face by the sky and a sun, and darkens it towards the voxels that stand beside it.
vec3 lightOn(ivec3 cell, ivec3 face, vec3 point) {
    vec3 offset = point - cell - 0.5;
    ivec3 toward = ivec3(sign(offset));
    ivec3 across = abs(face.yzx) * toward;
    ivec3 along = abs(face.zxy) * toward;
    vec2 near = vec2(dot(offset, vec3(across)), dot(offset, vec3(along))) * 2.0;
    vec2 sides = vec2(filled(cell + face + across), filled(cell + face + along)) * near;
    float hidden = max(sides.x + sides.y - sides.x * sides.y, filled(cell + face + across + along) * near.x * near.y);
    vec3 sky = mix(vec3(0.26, 0.24, 0.22), vec3(0.50, 0.53, 0.60), 0.5 + 0.5 * face.y);
    float sun = max(dot(vec3(face), vec3(-0.35, 0.72, 0.60)), 0.0);
    return (sky + vec3(0.62, 0.58, 0.50) * sun) * (1.0 - 0.4 * hidden);
}

// Returns the axis of the least of three, as a unit vector.
ivec3 least(vec3 values) {
    return values.x <= min(values.y, values.z) ? ivec3(1, 0, 0) : values.y <= values.z ? ivec3(0, 1, 0) : ivec3(0, 0, 1);
}

void main() {
    int side = imageSize(voxels).x;
    vec3 origin = -grid.corner / grid.voxelSize;
    vec3 ray = normalize(positionAt(uv, 1e-4));
    ray = mix(ray, vec3(1e-7), lessThan(abs(ray), vec3(1e-7)));
    ivec3 forward = ivec3(sign(ray));
    vec3 ahead = step(0.0, ray);
    vec3 entries = ((1.0 - ahead) * side - origin) / ray;
    vec3 exits = (ahead * side - origin) / ray;
    ivec3 axis = least(-entries);
    float travelled = max(dot(entries, vec3(axis)), 0.0);
    color = view.background;
    if (travelled >= dot(exits, vec3(least(exits)))) {
        return;
    }

    ivec3 cell = clamp(ivec3(floor(origin + ray * travelled)), 0, side - 1);
    uint voxel = 0u;
    for (int i = 0; i < 3 * side && inGrid(cell); i++) {
        int stride = imageLoad(bricks, cell / BRICK).r == 0u ? BRICK : 1;
        // The voxel that the camera is in would hide all the others.
        voxel = stride == 1 && travelled > 0.0 ? imageLoad(voxels, cell).r : 0u;
        if (voxel != 0u) {
            break;
        }
        ivec3 low = cell & -stride;
        exits = (low + ahead * stride - origin) / ray;
        axis = least(exits);
        travelled = dot(exits, vec3(axis));
        cell = clamp(ivec3(floor(origin + ray * travelled)), low, low + stride - 1) + axis * forward;
    }
    if (voxel != 0u) {
        color = display(decodeSrgb(unpackUnorm4x8(voxel).rgb) * lightOn(cell, -axis * forward, origin + ray * travelled));
    }
}
