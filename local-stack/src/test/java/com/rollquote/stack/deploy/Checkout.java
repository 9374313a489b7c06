package com.rollquote.stack.deploy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** The deployment's files, by their paths from the root of the checkout. */
final class Checkout {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final List<String> SERVICES = List.of("quote-gateway", "room-analyzer", "cutstock-worker", "packing-worker");

    private static final ObjectMapper YAML = new YAMLMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private Checkout() {}

    static String text(String path) throws IOException {
        return Files.readString(ROOT.resolve(path));
    }

    static List<JsonNode> documents(String path) throws IOException {
        try (MappingIterator<JsonNode> documents =
                YAML.readerFor(JsonNode.class).readValues(text(path))) {
            return documents.readAll();
        }
    }

    /** The first container of a file's first document. */
    static JsonNode container(String path) throws IOException {
        return documents(path).get(0).requiredAt("/spec/template/spec/containers/0");
    }

    /** Read by SnakeYAML itself, since Jackson does not follow anchors. */
    static JsonNode composeServices() throws IOException {
        Object compose = new Yaml(new SafeConstructor(new LoaderOptions())).load(text("docker-compose.yml"));
        return YAML.<JsonNode>valueToTree(compose).required("services");
    }

    /** The partitions of each topic that a file's script creates. */
    static Map<String, Integer> topics(String path) throws IOException {
        return Pattern.compile("(?m)^ *create (\\S+) (\\d+)$")
                .matcher(text(path))
                .results()
                .collect(Collectors.toMap(line -> line.group(1), line -> Integer.valueOf(line.group(2))));
    }
}
