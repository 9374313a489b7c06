package com.rollquote.gateway.cutlists;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file as one code page reads it, and how much sense that makes.
 *
 * @param words how many distinct words go beyond ASCII
 * @param oddWords how many of them no language of the code page could spell
 * @param tradeWords how many of them are known from rooms and cut lists
 */
record Decoding(CodePage page, String text, int words, long oddWords, long tradeWords, boolean isOneLanguage) {
    /** Abbreviations and foreign names make a few words odd in the right code page too. */
    private static final int WORDS_TO_AN_ODD_ONE = 3;

    /** Fewer Western words than this, with a loanword among them, may fit some other language by chance. */
    private static final int WORDS_TO_TELL_A_LANGUAGE = 4;

    private static final Comparator<Decoding> BY_SENSE =
            Comparator.comparingLong((Decoding each) -> -each.oddWords).thenComparingLong(Decoding::tradeWords);

    /** Those that make the most sense, or all if none makes any. */
    static List<Decoding> likeliest(byte[] file) {
        List<Decoding> all = Stream.of(CodePage.values())
                .map(page -> of(page, new String(file, page.charset())))
                .toList();
        return all.stream()
                .filter(Decoding::isSensible)
                .max(BY_SENSE)
                .map(best -> all.stream()
                        .filter(each -> each.isSensible() && BY_SENSE.compare(each, best) == 0)
                        .toList())
                .map(Decoding::preferringOneLanguage)
                .orElse(all);
    }

    private static List<Decoding> preferringOneLanguage(List<Decoding> equals) {
        if (equals.stream().noneMatch(Decoding::isOneLanguage)) {
            return equals;
        }
        return equals.stream()
                .filter(each ->
                        each.isOneLanguage || (each.page == CodePage.WESTERN && each.words < WORDS_TO_TELL_A_LANGUAGE))
                .toList();
    }

    private static Decoding of(CodePage page, String text) {
        List<String> words = Spelling.wordsBeyondAscii(text);
        boolean hasLongerWords = words.stream().anyMatch(word -> word.length() > 1);
        long odd = words.stream()
                .filter(word -> !Spelling.isShapedLikeAWord(word, hasLongerWords)
                        || page.languages().stream().noneMatch(language -> language.couldSpell(word)))
                .count();
        return new Decoding(
                page,
                text,
                words.size(),
                odd,
                words.stream().filter(Spelling::isOfTheTrade).count(),
                page.languages().stream().anyMatch(language -> words.stream().allMatch(language::couldSpell)));
    }

    boolean isSensible() {
        return oddWords * WORDS_TO_AN_ODD_ONE <= words;
    }
}
