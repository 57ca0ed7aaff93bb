package dev.vitrine.draw.internal;

/** An action with all that it inherits. */
record Call(Scope scope, Action action) {}
