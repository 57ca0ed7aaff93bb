package dev.vitrine.gpu.internal.profile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How a device's number must relate to a profile's, after the {@code limittype} attributes of the Vulkan registry. */
enum LimitKind {
    AT_LEAST("of at least "),
    AT_MOST("of at most "),
    /** An alignment or granularity: whatever suits the profile's must suit the device's. */
    DIVISOR("that divides "),
    /** Two numbers, of which the device's must enclose the profile's. */
    RANGE("that covers "),
    EXACT("of "),
    /** It tells devices apart, and is no capability. */
    IDENTITY("");

    /** The first that matches decides. */
    private static final List<Map.Entry<Pattern, LimitKind>> RULES = List.of(
            rule(
                    IDENTITY,
                    "(api|driver|conformance|shaderBinary)Version|(vendor|device|driver)(ID|Type|Name|Info)",
                    ".*UUID|deviceLUID(Valid)?|deviceNodeMask|pci[A-Z].*|(primary|render)(Major|Minor)|has(Primary|Render)",
                    "copy(Src|Dst)LayoutCount|pCopy(Src|Dst)Layouts|.*CaptureReplay(Descriptor|Opaque)DataSize"),
            rule(AT_LEAST, "max.*|minMemoryMapAlignment|renderPassStripeGranularity|tileGranularity"),
            rule(
                    EXACT,
                    "shaderGroup(HandleSize|BaseAlignment|HandleCaptureReplaySize)|indirectBufferOffsetAlignment",
                    "primitiveOverestimationSize|shadingRateTexelSize|shaderEngineCount|.*Per(EngineCount|ShaderArray|ComputeUnit|Simd)",
                    "(pixel|texel|fma)Rate"),
            rule(RANGE, "(viewportBounds|pointSize|lineWidth|sampleLocationCoordinate)Range"),
            rule(DIVISOR, ".*(Alignment|AlignmentBytes|Granularity)|nonCoherentAtomSize"),
            rule(AT_MOST, "min[A-Z].*|timestampPeriod"));

    final String phrase;

    LimitKind(String phrase) {
        this.phrase = phrase;
    }

    private static Map.Entry<Pattern, LimitKind> rule(LimitKind kind, String... patterns) {
        return Map.entry(Pattern.compile(String.join("|", patterns)), kind);
    }

    static LimitKind of(String member) {
        return RULES.stream()
                .filter(rule -> rule.getKey().matcher(member).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(AT_LEAST);
    }

    /** Compares one number; {@code index} is its place if the limit has several. */
    boolean holds(BigDecimal wanted, BigDecimal has, int index) {
        // Files round a device's floats, often to six digits.
        boolean whole = wanted.scale() <= 0 && has.scale() <= 0;
        double gap = has.doubleValue() - wanted.doubleValue();
        int order = !whole && Math.abs(gap) <= Math.abs(wanted.doubleValue()) * 1e-5 ? 0 : has.compareTo(wanted);
        return switch (this) {
            case AT_LEAST -> order >= 0;
            case AT_MOST -> order <= 0;
            case DIVISOR -> order == 0 || (order < 0 && divides(has.doubleValue(), wanted.doubleValue()));
            case RANGE -> index == 0 ? order <= 0 : order >= 0;
            case EXACT -> order == 0;
            case IDENTITY -> true;
        };
    }

    /** A granularity of 0 has no steps at all. */
    private static boolean divides(double step, double length) {
        return step == 0 || Math.abs(length - Math.rint(length / step) * step) <= step * 1e-3;
    }
}
