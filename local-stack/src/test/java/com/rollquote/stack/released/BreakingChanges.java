package com.rollquote.stack.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** What a client written to one OpenAPI document would find broken under another. Additions break nothing. */
final class BreakingChanges {
    private static final List<String> METHODS = List.of("get", "put", "post", "delete", "patch", "head");

    private final JsonNode released;
    private final JsonNode present;
    private final List<String> found = new ArrayList<>();

    private BreakingChanges(JsonNode released, JsonNode present) {
        this.released = released;
        this.present = present;
    }

    static List<String> between(JsonNode released, JsonNode present) {
        BreakingChanges changes = new BreakingChanges(released, present);
        changes.each("", released.path("paths"), present.path("paths"), changes::path);
        return changes.found;
    }

    private interface Comparison {
        void compare(String where, JsonNode was, JsonNode is);
    }

    /** Each member must still be there, and pass the comparison. */
    private void each(String where, JsonNode was, JsonNode is, Comparison comparison) {
        was.fieldNames().forEachRemaining(name -> {
            if (require(is.has(name), where + " " + name, "is gone")) {
                comparison.compare(
                        where + " " + name, resolve(released, was.get(name)), resolve(present, is.get(name)));
            }
        });
    }

    private void path(String where, JsonNode was, JsonNode is) {
        each(where, was.<ObjectNode>deepCopy().retain(METHODS), is, this::operation);
        parameters(where, was, is);
    }

    private void operation(String where, JsonNode was, JsonNode is) {
        require(was.path("operationId").equals(is.path("operationId")), where, "has another operationId");
        parameters(where, was, is);
        content(where, resolve(released, was.path("requestBody")), resolve(present, is.path("requestBody")), true);
        each(where, was.path("responses"), is.path("responses"), (status, before, now) -> {
            each(status, before.path("headers"), now.path("headers"), (header, a, b) -> schemaOf(header, a, b, false));
            content(status, before, now, false);
        });
    }

    private void parameters(String where, JsonNode was, JsonNode is) {
        ObjectNode before = parametersByName(released, was);
        ObjectNode now = parametersByName(present, is);
        each(where, before, now, (parameter, a, b) -> schemaOf(parameter, a, b, true));
        now.fieldNames()
                .forEachRemaining(name -> require(
                        !now.get(name).path("required").asBoolean()
                                || before.path(name).path("required").asBoolean(),
                        where + " " + name,
                        "is newly required"));
    }

    private static ObjectNode parametersByName(JsonNode document, JsonNode holder) {
        ObjectNode byName = JsonNodeFactory.instance.objectNode();
        holder.path("parameters")
                .valueStream()
                .map(parameter -> resolve(document, parameter))
                .forEach(parameter -> byName.set(
                        parameter.get("in").asText() + ":"
                                + parameter.get("name").asText(),
                        parameter));
        return byName;
    }

    private void content(String where, JsonNode was, JsonNode is, boolean isSent) {
        each(where, was.path("content"), is.path("content"), (type, a, b) -> schemaOf(type, a, b, isSent));
    }

    private void schemaOf(String where, JsonNode was, JsonNode is, boolean isSent) {
        schema(where, resolve(released, was.path("schema")), resolve(present, is.path("schema")), isSent);
    }

    /** What a client sends may only get looser, and what it receives only stricter, but for new names in an enum. */
    private void schema(String where, JsonNode was, JsonNode is, boolean isSent) {
        JsonNode strict = withTypesListed(isSent ? was : is);
        JsonNode loose = withTypesListed(isSent ? is : was);
        require(allows(loose.path("type"), strict.path("type")), where, "has another type");
        require(
                valuesOf(strict.path("required")).containsAll(valuesOf(loose.path("required"))),
                where,
                "requires other fields");
        require((!isSent && !was.has("enum")) || allows(is.path("enum"), was.path("enum")), where, "has lost a value");
        for (String keyword :
                List.of("format", "pattern", "const", "additionalProperties", "allOf", "anyOf", "not", "if")) {
            require(
                    !loose.has(keyword) || loose.get(keyword).equals(strict.get(keyword)),
                    where,
                    "has another " + keyword);
        }
        require(!was.has("default") || was.get("default").equals(is.get("default")), where, "has another default");
        for (String bound : List.of("minimum", "minLength", "minItems", "maximum", "maxLength", "maxItems")) {
            double beyond =
                    (loose.path(bound).asDouble() - strict.path(bound).asDouble()) * (bound.startsWith("max") ? 1 : -1);
            require(!loose.has(bound) || (strict.has(bound) && beyond >= 0), where, "has another " + bound);
        }
        each(where, was.path("properties"), is.path("properties"), (field, a, b) -> schema(field, a, b, isSent));
        if (was.has("items")) {
            schema(where + "[]", resolve(released, was.get("items")), resolve(present, is.path("items")), isSent);
        }
        for (JsonNode choice : choicesOf(was)) {
            require(choicesOf(is).contains(choice), where, "has lost the choice " + choice);
            schema(where + " " + choice, resolve(released, choice), resolve(present, choice), isSent);
        }
    }

    /** An anyOf of nothing but types says what a list of those types does. */
    private static JsonNode withTypesListed(JsonNode schema) {
        JsonNode choices = schema.path("anyOf");
        if (choices.isEmpty()
                || schema.has("type")
                || !choices.valueStream().allMatch(choice -> choice.size() == 1 && choice.has("type"))) {
            return schema;
        }
        ObjectNode listed = schema.<ObjectNode>deepCopy().without("anyOf");
        listed.putArray("type").addAll(choices.findValues("type"));
        return listed;
    }

    private static List<JsonNode> choicesOf(JsonNode schema) {
        return schema.has("if") ? List.of(schema.path("then"), schema.path("else")) : valuesOf(schema.path("oneOf"));
    }

    /** A keyword that is left out allows everything. */
    private static boolean allows(JsonNode wider, JsonNode narrower) {
        return wider.isMissingNode()
                || (!narrower.isMissingNode() && valuesOf(wider).containsAll(valuesOf(narrower)));
    }

    private static List<JsonNode> valuesOf(JsonNode oneOrMany) {
        return oneOrMany.isValueNode()
                ? List.of(oneOrMany)
                : oneOrMany.valueStream().toList();
    }

    private static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolve(document, document.at(node.get("$ref").asText().substring(1)))
                : node;
    }

    private boolean require(boolean holds, String where, String otherwise) {
        if (!holds) {
            found.add(where.strip() + " " + otherwise);
        }
        return holds;
    }
}
