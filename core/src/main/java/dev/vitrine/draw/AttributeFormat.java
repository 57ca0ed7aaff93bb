package dev.vitrine.draw;

/** How one vertex attribute is stored. More may be added. */
public enum AttributeFormat {
    FLOAT(4),
    FLOAT2(8),
    FLOAT3(12),
    FLOAT4(16),
    HALF2(4),
    HALF4(8),
    /** Four bytes, read as 0 to 1. */
    UNORM8_4(4),
    /** Four 16-bit numbers, read as 0 to 1. */
    UNORM16_4(8),
    /** Four signed 16-bit numbers, read as -1 to 1. */
    SNORM16_4(8),
    INT(4),
    UINT(4),
    UINT4(16);

    private final int bytes;

    AttributeFormat(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }
}
