/** One more file format. On the class path, the file in META-INF/services does what {@code provides} does here. */
module dev.vitrine.samples.reader {
    requires dev.vitrine.swing;

    provides dev.vitrine.asset.ModelReader with
            dev.vitrine.samples.reader.AsciiGridReader;
}
