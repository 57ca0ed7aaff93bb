#version 450
// Fills every voxel that a triangle touches, and no other, by the separating axis theorem.
#include <vitrine/color.glsl>
#include <vitrine/triangles.glsl>
#include "grid.glsl"

layout(r32ui) uniform uimage3D voxels;
layout(r32ui) uniform writeonly uimage3D bricks;

// Tests the three axes across an edge and one side of the voxel. On them the triangle spans from 0 to its normal.
bool meets(vec3 center, vec3 from, vec3 to, vec3 normal) {
    vec3 edge = to - from;
    vec3 place = cross(edge, center - from);
    vec3 reach = 0.5 * (abs(edge.yzx) + abs(edge.zxy));
    return all(greaterThanEqual(place + reach, min(normal, 0.0))) && all(lessThanEqual(place - reach, max(normal, 0.0)));
}

// Returns the mip level at which a texel is as large as a voxel.
float mipFor(Triangle triangle, float area) {
    if (BASE_COLOR_UV < 0) {
        return 0.0;
    }
    vec2 size = vec2(textureSize(baseColorMap, 0));
    vec2 first = textureUv(triangle.uvs[0], 0, BASE_COLOR_UV);
    mat2 sides = mat2(textureUv(triangle.uvs[1], 0, BASE_COLOR_UV) - first, textureUv(triangle.uvs[2], 0, BASE_COLOR_UV) - first);
    return 0.5 * log2(max(abs(determinant(sides)) * size.x * size.y / area, 1.0));
}

void main() {
    Triangle triangle;
    if (!readTriangle(triangle)) {
        return;
    }
    vec3 a = (triangle.corners[0] - grid.corner) / grid.voxelSize;
    vec3 b = (triangle.corners[1] - grid.corner) / grid.voxelSize;
    vec3 c = (triangle.corners[2] - grid.corner) / grid.voxelSize;

    // Turn the axes so that the triangle faces Z most: its plane then crosses at most three voxels of a column.
    vec3 facing = abs(cross(b - a, c - a));
    int turns = facing.z >= max(facing.x, facing.y) ? 0 : facing.x >= facing.y ? 1 : 2;
    a = turns == 0 ? a : turns == 1 ? a.yzx : a.zxy;
    b = turns == 0 ? b : turns == 1 ? b.yzx : b.zxy;
    c = turns == 0 ? c : turns == 1 ? c.yzx : c.zxy;
    vec3 normal = cross(b - a, c - a);
    if (normal.z == 0.0) {
        return;
    }
    vec2 slope = -normal.xy / normal.z;
    float rise = 0.5 * (abs(slope.x) + abs(slope.y));
    float mip = mipFor(triangle, length(normal));

    ivec3 low = max(ivec3(floor(min(a, min(b, c)))), 0);
    ivec3 high = min(ivec3(floor(max(a, max(b, c)))), imageSize(voxels).x - 1);
    ivec2 columns = max(high.xy - low.xy + 1, 0);
    for (int column = 0; column < columns.x * columns.y; column++) {
        ivec2 xy = low.xy + ivec2(column % columns.x, column / columns.x);
        vec3 onPlane = vec3(xy + 0.5, a.z + dot(slope, xy + 0.5 - a.xy));
        vec3 weights = vec3(cross(c - b, onPlane - b).z, cross(a - c, onPlane - c).z, cross(b - a, onPlane - a).z);
        weights = max(weights / normal.z, 1e-6);
        vec4 color = baseColorAt(triangle, weights / (weights.x + weights.y + weights.z), mip);
        if (ALPHA_MODE == 1 && color.a < material.alphaCutoff) {
            continue;
        }
        uint value = packUnorm4x8(vec4(encodeSrgb(color.rgb), 1.0));
        int first = max(int(floor(onPlane.z - rise)), low.z);
        int last = min(int(floor(onPlane.z + rise)), high.z);
        for (int i = 0; i < 3; i++) {
            ivec3 cell = ivec3(xy, first + i);
            vec3 center = cell + 0.5;
            if (cell.z <= last && meets(center, a, b, normal) && meets(center, b, c, normal) && meets(center, c, a, normal)) {
                cell = turns == 0 ? cell : turns == 1 ? cell.zxy : cell.yzx;
                // Of the triangles that share a voxel, the same one wins in whatever order they come.
                imageAtomicMax(voxels, cell, value);
                imageStore(bricks, cell / BRICK, uvec4(1));
            }
        }
    }
}
