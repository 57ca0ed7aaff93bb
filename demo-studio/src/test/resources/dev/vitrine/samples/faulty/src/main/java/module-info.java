module faulty {
    requires dev.vitrine.core;
}
