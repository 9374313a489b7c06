package com.rollquote.stack.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.rollquote.stack.browser.Chromium;
import com.rollquote.stack.browser.Screen;
import com.rollquote.stack.browser.SharedChromium;
import com.rollquote.stack.browser.Visit;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.SecondGateway;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages of a gateway with keys, as a shop runs it. */
@ExtendWith({SharedStack.class, SharedChromium.class})
class WithKeysIT {
    private static final String KEYS = "elm:public:elm-public,elm:staff:elm-staff,oak:checkout:oak-checkout";

    private static Shop shop;
    private static SecondGateway gateway;

    @BeforeAll
    static void start(TestStack stack) throws IOException {
        shop = new Shop();
        gateway = stack.secondGateway(Map.of(
                "ROLLQUOTE_API_KEYS",
                KEYS,
                "ROLLQUOTE_CORS_ORIGINS",
                shop.address().toString()));
        shop.serve(Shop.pageFor(gateway.api().address(), "elm-public"));
    }

    @AfterAll
    static void stop() {
        gateway.close();
        shop.close();
    }

    @Test
    void aShopsPageGetsTheQuantityForItsBasket(Chromium chromium) {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Page page = visit.open(shop.address());

            Looks.drawing(Shop.buyAt(page));

            page.waitForCondition(() ->
                    (boolean) page.frames().get(1).evaluate("document.documentElement.scrollHeight <= innerHeight"));
            Looks.inspect(visit, "shop");
            Person.at(page).follows("see the plan").sees("Wallpaper quote", "3 rolls");
        }
    }

    @Test
    void theCalculatorSaysAtOnceThatItHasNoKey(Chromium chromium) {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Person.at(visit.open(gateway.api().address().resolve("/calculator/")))
                    .sees("it needs the shop’s public key");
        }
    }

    @Test
    void staffSignInSeeTheirOwnStoreAndSignOut(Chromium chromium) throws IOException {
        gateway.api()
                .ask(Json.livingRoom().put("reference", "elm-1"), "Authorization", "Bearer elm-staff")
                .id();
        gateway.api()
                .ask(Json.livingRoom().put("reference", "oak-1"), "Authorization", "Bearer oak-checkout")
                .id();
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Page page = visit.open(gateway.api().address().resolve("/console/"));
            visit.expectRefusal(401, "/v1/session");
            visit.expectRefusal(403, "/v1/session");
            Person assistant = Person.at(page, Person.Means.KEYBOARD);
            signIn(assistant, "guess").isToldAt("Your staff key", "not known here");
            signIn(assistant, "elm-public").isToldAt("Your staff key", "not a staff or ops key");
            Looks.inspect(visit, "sign-in");

            signIn(assistant, "elm-staff").sees("elm, staff", "elm-1");
            assertThat(page.getByText("oak-1")).hasCount(0);
            assertThat(assistant.named(AriaRole.LINK, "Queues")).hasCount(0);
            assertThat(page.context().cookies()).hasSize(1);
            assertThat(page.evaluate("document.cookie + JSON.stringify([localStorage, sessionStorage])"))
                    .isEqualTo("[{},{}]");

            page.reload();
            assistant
                    .follows("elm-1")
                    .sees("8 rolls", "The search")
                    .presses("Sign out")
                    .sees("Your staff key");
            assertThat(page.context().cookies()).isEmpty();
        }
    }

    @Test
    void aSessionThatEndsLosesNothingThatWasTyped(Chromium chromium) {
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            Page page = visit.open(gateway.api().address().resolve("/console/#/new"));
            Person assistant = signIn(Person.at(page), "elm-staff").types("Width", "4.24", "Height", "2.4");
            page.context().clearCookies();
            visit.expectRefusal(401, "/v1/quotes");

            signIn(assistant.presses("Get the quote"), "elm-staff")
                    .presses("Get the quote")
                    .sees("2 rolls");
        }
    }

    private static Person signIn(Person assistant, String key) {
        return assistant.types("Your staff key", key).presses("Sign in");
    }
}
