package dev.vitrine.gpu.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Destroys a device's objects when no frame can still be using them. Each frame holds a ticket from before it records
 * until its fence is signalled, and a retired object waits for the tickets that were out. Any thread may call.
 */
public final class Lifetimes {
    private final Set<Owned> alive = new LinkedHashSet<>();
    private final ArrayDeque<Owned> retired = new ArrayDeque<>();
    private long[] tickets = new long[8];
    private int ticketsOut;
    private long lastTicket;

    /** One or more Vulkan objects that go together. */
    public final class Owned {
        private final Runnable destroyer;
        private volatile boolean usable = true;
        private long afterTicket;

        private Owned(Runnable destroyer) {
            this.destroyer = destroyer;
        }

        public boolean isAlive() {
            return usable;
        }

        /** Ends its use. Safe to call twice. */
        public void retire() {
            ExitGate.enter();
            try {
                synchronized (Lifetimes.this) {
                    if (alive.remove(this)) {
                        usable = false;
                        afterTicket = lastTicket;
                        retired.add(this);
                        collect();
                    }
                }
            } finally {
                ExitGate.leave();
            }
        }
    }

    Lifetimes() {}

    public synchronized Owned own(Runnable destroyer) {
        var owned = new Owned(destroyer);
        alive.add(owned);
        return owned;
    }

    public synchronized long takeTicket() {
        if (ticketsOut == tickets.length) {
            tickets = Arrays.copyOf(tickets, ticketsOut * 2);
        }
        tickets[ticketsOut++] = ++lastTicket;
        return lastTicket;
    }

    public synchronized void returnTicket(long ticket) {
        int index = Arrays.binarySearch(tickets, 0, ticketsOut, ticket);
        System.arraycopy(tickets, index + 1, tickets, index, --ticketsOut - index);
        collect();
    }

    /** Returns how many objects exist, retired ones among them. */
    public synchronized int count() {
        return alive.size() + retired.size();
    }

    private void collect() {
        while (!retired.isEmpty() && (ticketsOut == 0 || retired.getFirst().afterTicket < tickets[0])) {
            retired.removeFirst().destroyer.run();
        }
    }

    synchronized void destroyAll() {
        ticketsOut = 0;
        collect();
        List<Owned> all = new ArrayList<>(alive);
        alive.clear();
        Collections.reverse(all);
        for (Owned owned : all) {
            owned.usable = false;
            owned.destroyer.run();
        }
    }
}
