package com.rollquote.stack.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.rollquote.stack.browser.Chromium;
import com.rollquote.stack.browser.Screen;
import com.rollquote.stack.browser.SharedChromium;
import com.rollquote.stack.browser.Visit;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A customer's way from an empty form to a plan, for each kind. */
@ExtendWith({SharedStack.class, SharedChromium.class})
class CalculatorIT {
    private final URI calculator;
    private final Chromium chromium;

    CalculatorIT(TestStack stack, Chromium chromium) {
        this.calculator = stack.api().address().resolve("/calculator/");
        this.chromium = chromium;
    }

    @ParameterizedTest
    @CsvSource({"PHONE, POINTER", "DESKTOP, KEYBOARD"})
    void wallpaperGoesFromAnEmptyFormToAPrintedPlan(Screen screen, Person.Means means) throws IOException {
        try (Visit visit = chromium.visit(screen)) {
            Person customer = Person.at(visit.open(calculator), means).sees("Your walls");
            Looks.inspect(visit, "calculator-empty");

            customer.in("Wall 1").types("Width", "424 cm", "Height", "2,40");
            assertThat(customer.named(AriaRole.IMG, "Wall 1: 4.24 m by 2.4 m")).isVisible();
            customer.selects("Pattern match", "Straight match")
                    .types("Pattern repeat", "50 cm", "Price, if known", "24,90")
                    .presses("Get the quote")
                    .sees("Finished.", "3 rolls", "£74.70", "Proven the least");
            Looks.drawing(customer);
            Looks.inspect(visit, "wallpaper");

            assertThat(Looks.printedPlan(customer)).contains("3 rolls", "74.70");
        }
    }

    @ParameterizedTest
    @CsvSource({"PHONE, KEYBOARD", "DESKTOP, POINTER"})
    void flooringOffersSeamsToCompareAndPrintsTheChosenPlan(Screen screen, Person.Means means) throws IOException {
        try (Visit visit = chromium.visit(screen)) {
            Person customer = Person.at(visit.open(calculator), means)
                    .picks("Carpet or vinyl")
                    .picks("L")
                    .types("Wall A", "6.2", "Wall B", "4.3", "Wall E", "5", "Wall F", "4m60")
                    .presses("Add a door")
                    .selects("In wall", "F")
                    .types("From the corner", "50 cm", "Door width", "0.8", "Price, if known", "20");

            JsonNode room = Looks.sentRequest(customer).at("/rooms/0");
            assertThat(room.get("outline")).hasToString("[[0,0],[6.2,0],[6.2,4.3],[5,4.3],[5,4.6],[0,4.6]]");
            assertThat(room.get("doors")).hasToString("[{\"from\":[0,0.5],\"to\":[0,1.3]}]");

            // Two drops of 4.7 m across the room, at 4 m and 20 euros.
            Person choices = customer.sees("Finished.").in("Compare the seams");
            assertThat(choices.scope().getByRole(AriaRole.RADIO).last()).isChecked();
            choices.picks("1 seam 9.4 m £752.00 "
                    + choices.scope().locator(".extra").first().textContent());
            assertThat(customer.scope().locator(".order")).hasText("9.4 m£752.00");
            assertThat(Looks.drawing(customer)).hasAttribute("src", Pattern.compile("option=0"));
            Looks.inspect(visit, "flooring");

            assertThat(Looks.printedPlan(customer)).contains("9.4 m", "752.00");
        }
    }

    @Test
    void eachShapeGivesItsOutlineAndStairsGoAlong() {
        try (Visit visit = chromium.visit(Screen.PHONE, options -> options.setLocale("en-US"))) {
            Person customer = Person.at(visit.open(calculator))
                    .picks("Carpet or vinyl")
                    .presses("Add a room")
                    .presses("Add a room");
            customer.in("Room 1")
                    .picks("T")
                    .types("Wall A", "4", "Wall B", "3' 6\"", "Wall C", "2", "Wall D", "5", "Wall E", "9");
            customer.in("Room 2")
                    .picks("U")
                    .types("Wall A", "11", "Wall B", "8", "Wall C", "3", "Wall D", "30 in", "Wall G", "4");
            Person third = customer.in("Room 3")
                    .types("Length (wall A)", "10", "Width (wall B)", "8")
                    .picks("Corner by corner");
            third.in("Corner 4").types("To the right", "-1' 6\"");
            customer.presses("Add a staircase")
                    .types("Straight steps", "13", "Stair width", "3", "Tread", "10\"", "Riser", "7 1/2\"");

            JsonNode request = Looks.sentRequest(customer);

            assertThat(request.get("unit").asText()).isEqualTo("ft");
            assertThat(request.findValues("outline"))
                    .map(JsonNode::toString)
                    .containsExactly(
                            "[[3,0],[7,0],[7,3.5],[9,3.5],[9,8.5],[0,8.5],[0,3.5],[3,3.5]]",
                            "[[0,0],[11,0],[11,8],[8,8],[8,5.5],[4,5.5],[4,8],[0,8]]",
                            "[[0,0],[10,0],[10,8],[-1.5,8]]");
            assertThat(request.at("/stairs/0/riser").asText()).isEqualTo("7 1/2\"");
            Looks.drawing(customer);
            Looks.inspect(visit, "shapes");
        }
    }

    @Test
    void aCoveringsLinkOpensTheChosenPlanForAnyone() {
        String link;
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            Person customer = Person.at(visit.open(calculator))
                    .picks("Sheet covering")
                    .types("Length (wall A)", "8", "Width (wall B)", "7", "Roll width", "2.5", "Price, if known", "18")
                    .presses("Get the quote")
                    .sees("Finished.", "22.4 m", "Proven the least")
                    .picks("3 pieces 24 m £1,080.00 +£72.00");
            link = customer.field("Link to this quote").inputValue();
        }
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Person friend = Person.at(visit.open(URI.create(link))).sees("The best that we found with 3 pieces");
            assertThat(friend.scope().locator(".order")).hasText("24 m£1,080.00");
            Looks.drawing(friend);
            Looks.inspect(visit, "shared-covering");
        }
    }

    @Test
    void wrappingIsQuotedAndAChangedFormWithdrawsItsQuote() {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Page page = visit.open(calculator);
            Person customer = Person.at(page)
                    .picks("Wrapping paper")
                    .selects("Measured in", "Centimetres")
                    .types("Length", "24", "Width", "16", "Height", "3")
                    .presses("Get the quote")
                    .sees("Finished.");
            // The paper is 41 by 30 cm, and lies across the roll.
            assertThat(page.locator(".order")).hasText("30 cm");
            Looks.drawing(customer);
            Looks.inspect(visit, "wrapping");

            customer.types("Height", "5").sees("The form has changed since this quote");
            assertThat(page.locator("[inert] .order")).isAttached();

            page.reload();
            assertThat(customer.field("Height")).hasValue("5");
        }
    }

    @Test
    void eachFaultStandsByItsFieldAndNothingTypedIsLost() {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Person customer = Person.at(visit.open(calculator))
                    .types("Width", "1,200")
                    .presses("Get the quote")
                    .isToldAt("Width", "This could be 1.2 m or 1200 m")
                    .isToldAt("Height", "Fill this in");
            assertThat(customer.field("Width")).isFocused();

            visit.expectRefusal(422, "/v1/quotes");
            customer.types("Width", "1.2", "Height", "240")
                    .sees("Did you mean 240 cm?")
                    .presses("Add a door or window")
                    .types("Opening width", "2", "Opening height", "1", "Price, if known", "cheap")
                    .presses("Get the quote")
                    .isToldAt("Opening width", "at most the wall's width, 1.2 m")
                    .isToldAt("Price, if known", "Amount is \"cheap\"")
                    .isToldAt("Height", "roll");
            assertThat(customer.field("Width")).hasValue("1.2");
            Looks.inspect(visit, "faults");

            customer.picks("Carpet or vinyl")
                    .picks("L")
                    .types("Wall A", "3", "Wall B", "2", "Wall E", "4", "Wall F", "3")
                    .presses("Get the quote")
                    .isToldAt("Wall E", "shorter than wall A")
                    .types("Wall E", "1")
                    .presses("Add a door")
                    .types("From the corner", "2.5", "Door width", "0.8")
                    .presses("Get the quote")
                    .isToldAt("From the corner", "past the end of wall A, which is 3 m");
        }
    }

    @Test
    void aLostAnswerIsAskedForAgainUnderTheSameKey() {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Page page = visit.open(calculator);
            List<String> ids = new ArrayList<>();
            visit.expectError("ERR_CONNECTION_RESET");
            page.route(
                    "**/v1/quotes",
                    route -> {
                        ids.add(Json.read(route.fetch().text()).get("id").asText());
                        route.abort("connectionreset");
                    },
                    new Page.RouteOptions().setTimes(1));

            Person customer = Person.at(page)
                    .types("Width", "3", "Height", "2.4")
                    .presses("Get the quote")
                    .sees("Nothing is lost")
                    .presses("Get the quote")
                    .sees("Finished.");

            assertThat(customer.field("Link to this quote").inputValue()).contains(ids.get(0));
        }
    }
}
