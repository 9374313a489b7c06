package com.rollquote.stack.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Locator.FilterOptions;
import com.microsoft.playwright.Locator.GetByLabelOptions;
import com.microsoft.playwright.Locator.GetByRoleOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Uses a part of a page as a person does: by its labels, and with a pointer or with the keyboard alone. */
record Person(Locator scope, Means means) {
    private static final int MOST_KEYSTROKES = 200;

    enum Means {
        POINTER,
        KEYBOARD
    }

    static Person at(Page page) {
        return at(page, Means.POINTER);
    }

    static Person at(Page page, Means means) {
        return new Person(page.locator("body"), means);
    }

    /** The same person, at the entry of a list with this title. */
    Person in(String group) {
        return new Person(named(AriaRole.GROUP, group), means);
    }

    Locator named(AriaRole role, String name) {
        return scope.getByRole(role, new GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return scope.getByLabel(label, new GetByLabelOptions().setExact(true))
                .filter(new FilterOptions().setVisible(true));
    }

    /** Takes labels and texts in turn. */
    Person types(String... labelsAndTexts) {
        for (int index = 0; index < labelsAndTexts.length; index += 2) {
            Locator field = field(labelsAndTexts[index]);
            String text = labelsAndTexts[index + 1];
            if (means == Means.KEYBOARD) {
                tabTo(field);
                scope.page().keyboard().press("ControlOrMeta+a");
                scope.page().keyboard().type(text);
            } else {
                field.fill(text);
            }
        }
        return this;
    }

    Person selects(String label, String option) {
        Locator select = named(AriaRole.COMBOBOX, label);
        if (means == Means.KEYBOARD) {
            tabTo(select);
            select.press("Home");
            int above = select.locator("option").allTextContents().indexOf(option);
            IntStream.range(0, above).forEach(step -> select.press("ArrowDown"));
            assertThat(select.locator("option:checked")).hasText(option);
        } else {
            select.selectOption(option);
        }
        return this;
    }

    Person picks(String choice) {
        Locator radio = named(AriaRole.RADIO, choice);
        if (means == Means.POINTER) {
            radio.check();
            return this;
        }
        tabTo(scope.locator("input:checked[name='" + radio.getAttribute("name") + "']"));
        pressUntilFocused("ArrowDown", radio);
        return this;
    }

    Person presses(String button) {
        activate(named(AriaRole.BUTTON, button));
        return this;
    }

    Person follows(String link) {
        activate(named(AriaRole.LINK, link));
        return this;
    }

    Person sees(String... texts) {
        Stream.of(texts)
                .forEach(text -> assertThat(scope.getByText(text)
                                .filter(new FilterOptions().setVisible(true))
                                .first())
                        .isVisible());
        return this;
    }

    /** Asserts that the field is marked, and that a screen reader gives these words with it. */
    Person isToldAt(String label, String words) {
        assertThat(field(label)).hasAttribute("aria-invalid", "true");
        assertThat(field(label))
                .hasAccessibleDescription(
                        Pattern.compile(words.replaceAll("[.?()+]", "\\\\$0").replace(" ", "\\s")));
        return this;
    }

    private void activate(Locator control) {
        if (means == Means.KEYBOARD) {
            tabTo(control);
            scope.page().keyboard().press("Enter");
        } else {
            control.click();
        }
    }

    private void tabTo(Locator control) {
        assertThat(control).isVisible();
        boolean isBehind = (boolean)
                control.evaluate(
                        "node => Boolean(document.activeElement.compareDocumentPosition(node) === Node.DOCUMENT_POSITION_PRECEDING)");
        pressUntilFocused(isBehind ? "Shift+Tab" : "Tab", control);
    }

    private void pressUntilFocused(String key, Locator control) {
        for (int pressed = 0;
                pressed < MOST_KEYSTROKES && !(boolean) control.evaluate("node => node === document.activeElement");
                pressed++) {
            scope.page().keyboard().press(key);
        }
        assertThat(control).isFocused();
    }
}
