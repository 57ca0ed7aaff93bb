// The cube of voxels. One is 0 if empty, or else its sRGB colour with an alpha of 1.
// A brick of 8 by 8 by 8 voxels is 0 if all of them are.
const int BRICK = 8;

layout(std140) uniform Grid {
    vec3 corner;        // the lowest, relative to the camera
    float voxelSize;
} grid;
