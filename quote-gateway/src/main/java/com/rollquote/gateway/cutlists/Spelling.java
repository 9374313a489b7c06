package com.rollquote.gateway.cutlists;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells words from the noise that a wrong code page makes of them, in any language. */
final class Spelling {
    /** Signs that do stand against letters. Any other sign is taken into the word, which no language then spells. */
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[\\p{ASCII}&&\\P{L}]|[\\p{Z}\u00AD‘’“”«»–—…·•°×€№®™´]|(?<!\\p{L})[„¿¡]"
                    + "|(?<=\\b[cm]?[mм])[²³](?!\\p{L})|(?<=[\\dNn])[ºª]");

    private static final Pattern LONE_SIGN = Pattern.compile("[£¥§©±¼½¾²³÷µØø]|µm");
    private static final Pattern LONE_LATIN_WORD = Pattern.compile("(?iu)[àèéåöáíóúį]");
    private static final Pattern NOISE = Pattern.compile(
            "\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|\\p{L}[\\p{Lu}&&\\P{ASCII}]\\p{Ll}"
                    + "|\\p{Lu}{2}[\\p{Ll}&&\\P{ASCII}&&[^ß]]|[\\p{IsLatin}&&\\P{ASCII}]{5}|^[\\p{IsLatin}&&\\P{ASCII}]{2,}$");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final int LONGEST_WORD = 60;
    private static final int ENOUGH_WORDS = 2_000;

    /** Words of rooms and cut lists whose bytes could be another language's, too. */
    private static final Set<String> OF_THE_TRADE = setOf("""
            fenêtre fenêtres pièce pièces arrière derrière première deuxième troisième lisière bibliothèque crédence
            mètre mètres tête entrée séjour côté façade bébé étagère lès baño baños niño niña niños pequeño pequeña
            peldaño peldaños paño paños tamaño salón habitación salão chão portão balcão divisão peça peças metà
            unità quantità caffè køkken kjøkken værelse soveværelse badeværelse børneværelse dør døre dører vær væg
            længde højde høyde trappeløber løper små blå grå grøn grønn rød første vägg kök dörr fönster längd
            piętro wnęka łazienka ściana pokój część długość szerokość ilość przedpokój dół góra mały duży
            kuchyň kuchyně kuchyňa stěna dveře předsíň ložnice obývák dětský šířka výška počet název kúpeľňa spálňa
            dĺžka kuća dječja količina širina dužina dolžina előszoba fürdő fürdőszoba lépcső mennyiség bucătărie
            cameră uşă lăţime fereastră kapı çocuk odası genişlik giriş ölçü virtuvė svetainė ilgis durų
            guļamistaba viesistaba gaitenis köök м мм см шт стена окно дверь кухня зал пол стол длина ширина
            """);

    private Spelling() {}

    static Set<String> setOf(String words) {
        return Set.copyOf(List.of(words.strip().split("\\s+", -1)));
    }

    /** The distinct words that code pages differ over. */
    static List<String> wordsBeyondAscii(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text)
                .filter(word -> !isAscii(word) && !LONE_SIGN.matcher(word).matches())
                .map(word -> word.substring(0, Math.min(word.length(), LONGEST_WORD)))
                .distinct()
                .limit(ENOUGH_WORDS)
                .toList();
    }

    /** A lone letter of another script is a label or a preposition, but only among longer words of that script. */
    static boolean isShapedLikeAWord(String word, boolean isAmongLongerWords) {
        if (word.length() > 1) {
            return !NOISE.matcher(word).find();
        }
        return Character.UnicodeScript.of(word.charAt(0)) == Character.UnicodeScript.LATIN
                ? LONE_LATIN_WORD.matcher(word).matches()
                : isAmongLongerWords || isOfTheTrade(word);
    }

    static boolean isOfTheTrade(String word) {
        return OF_THE_TRADE.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isAscii(String text) {
        return text.chars().allMatch(letter -> letter <= Byte.MAX_VALUE);
    }

    /** In small letters and without accents. */
    static String plain(String text) {
        return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
