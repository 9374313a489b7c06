package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** An answer as a person would like to read it. The request supplies the names of rooms, walls and products. */
public final class Printout {
    private final JsonNode request;
    private final JsonNode body;
    private final Measures measures;
    private final List<String> lines = new ArrayList<>();

    private Printout(JsonNode request, JsonNode body) {
        this.request = request;
        this.body = body;
        this.measures = Measures.of(body);
    }

    public static String of(byte[] request, Answer answer) {

        Printout printout = new Printout(Answer.readOrMissing(request), answer.json());
        if (answer.isDone()) {
            printout.addQuote();
        } else if (answer.isQuote()) {
            printout.addFaults(
                    "Quote " + answer.json().path("id").asText() + " failed",
                    answer.json().path("error"));
        } else {
            printout.addFaults("Refused (" + answer.status() + ")", answer.json());
        }
        return String.join("\n", printout.lines);
    }

    private void addFaults(String heading, JsonNode problem) {
        lines.add(heading + ": "
                + problem.path("detail").asText(problem.path("title").asText()));
        for (JsonNode fault : problem.path("errors")) {
            String pointer = fault.path("pointer").asText();
            lines.add("  " + (pointer.isEmpty() ? "" : pointer + ": ")
                    + fault.path("detail").asText());
        }
    }

    private void addQuote() {
        JsonNode result = body.path("result");
        String reference =
                body.hasNonNull("reference") ? " (" + body.path("reference").asText() + ")" : "";
        lines.add("Quote " + body.path("id").asText() + reference);
        lines.add("");
        result.path("order").forEach(line -> addRow("Buy", orderLine(line)));
        if (result.hasNonNull("total")) {
            addRow("Total", Wording.money(result.path("total")));
        }
        addRow("Verdict", verdict(result));
        if (result.hasNonNull("wastePercent")) {
            addRow("Waste", Wording.number(result.path("wastePercent")) + "%");
        }
        if (result.has("strips")) {
            addRow("Strips", Integer.toString(result.path("strips").size()));
        }
        if (result.has("netArea")) {
            addSundries(result);
        }
        addSection("Cuts", result.has("placements") ? PieceList.of(request, body) : CutList.of(request, body));
        addSection("Order of cuts", CutSequence.of(body));
        addSection("Seams", SeamList.of(request, body));
        addSection(
                "Options",
                result.path("options").valueStream().map(this::option).toList());
        addSection(
                "Notes",
                result.path("notes")
                        .valueStream()
                        .map(note -> "- " + note.asText())
                        .toList());
    }

    private void addSundries(JsonNode result) {
        String unit = " " + body.path("unit").asText();
        int seams = result.path("seams").size();
        addRow("Floor", Wording.roundedUp(result.path("netArea")) + unit + "2");
        addRow("Seams", seams == 0 ? "none" : seams + ", " + measures.run(result.path("seamLength")) + " in all");
        addRow("Gripper", measures.run(result.path("gripper")));
        addRow("Underlay", Wording.roundedUp(result.path("underlay")) + unit + "2");
    }

    private String option(JsonNode option) {
        String count = option.has("pieces")
                ? Wording.count(option.path("pieces").asLong(), "piece")
                : Wording.count(option.path("seams").asLong(), "seam");
        return count + ": " + orderLine(option.path("order").path(0));
    }

    private String orderLine(JsonNode line) {
        String product =
                Wording.nameOf(request.path("products"), line.path("product").asInt(), "product");
        String price = line.hasNonNull("price") ? ", " + Wording.money(line.path("price")) : "";
        JsonNode quantity = line.path("quantity");
        String amount = line.path("unit").asText().equals("roll")
                ? Wording.count(quantity.asLong(), "roll")
                : measures.bought(quantity);
        return amount + " of " + product + price;
    }

    private String verdict(JsonNode result) {
        JsonNode objective = result.path("objective");
        String bound = measures.bound(objective);
        String verdict = result.path("verdict").asText();
        return switch (verdict) {
            case "optimal" -> "optimal: proven, no plan needs less than " + bound;
            case "feasible" ->
                "feasible: the plan uses " + measures.used(objective) + ", and none needs less than " + bound;
            case "impossible" -> "impossible: proven, the pieces do not fit the sheet";
            case "undecided" -> "undecided: no plan was found in time, and none is ruled out";
            default -> verdict;
        };
    }

    private void addRow(String label, String value) {
        lines.add(String.format("%-8s %s", label, value));
    }

    private void addSection(String heading, List<String> section) {
        if (!section.isEmpty()) {
            lines.add("");
            lines.add(heading);
            section.forEach(line -> lines.add("  " + line));
        }
    }
}
