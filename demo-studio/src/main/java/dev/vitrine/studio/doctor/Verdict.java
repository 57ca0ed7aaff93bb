package dev.vitrine.studio.doctor;

import java.util.Locale;

/** How one check ended. The detail is empty or whole sentences. */
public record Verdict(Kind kind, String detail) {
    static final Verdict PASSED = new Verdict(Kind.PASSED, "");

    /** The ways to end. Their names are in the command's output. */
    public enum Kind {
        PASSED,
        /** The machine cannot do it, and Vitrine does not need it to. */
        SKIPPED,
        /** It drew, but not the right picture. */
        WRONG,
        /** It ended with an error. */
        FAILED,
        CRASHED,
        HUNG;

        public boolean isFailure() {
            return this != PASSED && this != SKIPPED;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
