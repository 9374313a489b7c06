package com.rollquote.stack.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.rollquote.stack.browser.Chromium;
import com.rollquote.stack.browser.Screen;
import com.rollquote.stack.browser.SharedChromium;
import com.rollquote.stack.browser.Visit;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The example shop as a newcomer meets it: a file, beside a stack without keys. */
@ExtendWith({SharedStack.class, SharedChromium.class})
class ShopIT {
    @Test
    void theExampleWorksFromDisk(TestStack stack, Chromium chromium, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("shop.html"), Shop.pageFor(stack.api().address(), ""));
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            Person customer = Shop.buyAt(visit.open(file.toUri()));

            assertThat(customer.field("Roll width")).hasCount(0);
        }
    }

    @Test
    void aTagWithAMistakeSaysWhich(TestStack stack, Chromium chromium) {
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            Person.at(visit.open(stack.api().address().resolve("/calculator/#kind=carpet")))
                    .sees("kind is “carpet”, but must be one of wallpaper, flooring");
        }
    }
}
