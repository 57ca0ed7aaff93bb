package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.tree.Action;

/** An action with all that it inherits. */
record Call(Scope scope, Action action) {}
