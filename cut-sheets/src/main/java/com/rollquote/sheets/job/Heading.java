package com.rollquote.sheets.job;

import java.util.List;

/**
 * What a sheet says before its drawings.
 *
 * @param reference empty if the request has none, as is {@code total} without prices
 * @param amount all that is to be bought, in a word or two
 * @param isFinal false while the search goes on
 */
public record Heading(
        String trade,
        String reference,
        String amount,
        List<Purchase> order,
        String total,
        String waste,
        String verdict,
        boolean isFinal,
        String notesTitle,
        List<String> notes) {
    /** One line of the order. Its price may be empty. */
    public record Purchase(String goods, String price) {}

    /** As in {@code Wallpaper cut sheet · SO-1042}. */
    public String title() {
        return Words.joined(trade + " cut sheet", reference);
    }
}
