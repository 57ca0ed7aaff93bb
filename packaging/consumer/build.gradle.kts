// The lines of docs/installing.md, for scripts/check-packages.
plugins { java }

repositories {
    mavenLocal { content { includeGroup("dev.vitrine") } }
    mavenCentral()
}

dependencies {
    implementation(platform("dev.vitrine:vitrine-bom:${property("vitrine")}"))
    implementation("dev.vitrine:vitrine-swing")
    implementation("dev.vitrine:vitrine-fx") { exclude(group = "org.openjfx") }
    for (part in listOf("base", "graphics", "controls")) implementation("org.openjfx:javafx-$part:21.0.12:linux") { isTransitive = false }
    runtimeOnly("dev.vitrine:vitrine-natives-${property("host")}")
    runtimeOnly("dev.vitrine:vitrine-natives-macos-arm64")
}

sourceSets.main { java.srcDir("java") }

tasks.register<Copy>("gather") {
    from(configurations.runtimeClasspath, tasks.jar)
    into("build/all")
}
