package com.rollquote.sheets.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.json.StoredJson;

/** What a request calls its parts. Solvers have no use for names, so most are only in its JSON. */
final class Names {
    private final JsonNode request;

    Names(String requestJson) {
        request = StoredJson.read(requestJson, JsonNode.class);
    }

    /** The name of the part at a place such as {@code rooms/0/walls/2}. */
    String of(String source, String otherwise) {
        String name = request.at("/" + source + "/name").asText("");
        return name.isBlank() ? otherwise : name;
    }

    /** The name of an entry of a list, or else such as {@code Piece 4} for {@code pieces/3}. */
    String of(String source) {
        String list =
                source.substring(source.lastIndexOf('/', source.lastIndexOf('/') - 1) + 1, source.lastIndexOf('/'));
        String noun = Character.toUpperCase(list.charAt(0)) + list.substring(1, list.length() - 1);
        return of(source, noun + " " + (indexIn(source) + 1));
    }

    /** Empty for an only product that has neither name nor id. */
    String ofProduct(int product) {
        JsonNode products = request.path("products");
        return of(
                "products/" + product,
                products.path(product).path("id").asText(products.size() == 1 ? "" : "Product " + (product + 1)));
    }

    static int indexIn(String source) {
        return Integer.parseInt(source.substring(source.lastIndexOf('/') + 1));
    }
}
