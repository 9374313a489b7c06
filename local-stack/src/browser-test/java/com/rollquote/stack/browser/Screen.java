package com.rollquote.stack.browser;

/** The sizes at which pages are tested, in CSS pixels. */
public enum Screen {
    PHONE(375, 667),
    DESKTOP(1280, 800);

    final int width;
    final int height;

    Screen(int width, int height) {
        this.width = width;
        this.height = height;
    }
}
