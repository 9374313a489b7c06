package com.rollquote.stack.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that record what was released. A release adds one to each folder, and none is ever edited. */
final class Released {
    private Released() {}

    static List<Path> dumps() throws IOException {
        return filesIn("quotes");
    }

    static List<Path> openApiDocuments() throws IOException {
        return filesIn("openapi");
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/released", folder))) {
            return files.sorted().toList();
        }
    }
}
