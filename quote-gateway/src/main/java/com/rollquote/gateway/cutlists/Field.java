package com.rollquote.gateway.cutlists;

import java.util.Locale;
import java.util.Set;

/** What a column may hold, and the headings that it goes by. */
enum Field {
    NAME("""
            name names label bezeichnung nom nombre nome naam navn namn nimi nazwa název názov naziv név megnevezés
            nume denumire isim pavadinimas nosaukums название наименование имя назва όνομα ονομασία libellé
            """, """
            description desc item piece part strip room location title mark reference ref tag beschreibung raum teil
            désignation descripción descrizione descrição omschrijving opis popis описание περιγραφή
            """),
    LENGTH("""
            length lengths len lenght lgth länge laenge longueur longitud largo lunghezza comprimento lengte længde
            lengde längd pituus pikkus długość dlugosc délka dĺžka dužina duljina dolžina hossz hosszúság lungime
            uzunluk ilgis garums длина довжина дължина μήκος
            """, "l long drop height size höhe hauteur"),
    WIDTH("""
            width widths wid breadth breite largeur ancho anchura larghezza largura breedte bredde bredd leveys laius
            szerokość šířka šírka širina szélesség lățime genişlik plotis platums ширина πλάτος
            """, "w b wide"),
    QUANTITY("""
            quantity quantities qty qtys qnty quant count anzahl menge stückzahl quantité qté cantidad cant quantità
            qtà quantidade qtd aantal antal antall määrä kogus ilość liczba počet množství količina mennyiség
            cantitate adet miktar kiekis daudzums количество колво кількість ποσότητα
            """, """
            pcs pc pieces strips cuts drops copies amount times q off stück stk nb unidades pezzi stuks kpl szt sztuk
            ks kom db darab buc шт штук τεμάχια
            """),
    UNIT("unit units uom einheit unité unidad unità eenheid jednostka ед", "measure");

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf is immutable.
    private final Set<String> names;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> looseNames;

    Field(String names, String looseNames) {
        this.names = Spelling.setOf(Spelling.plain(names));
        this.looseNames = Spelling.setOf(Spelling.plain(looseNames));
    }

    boolean isNamed(String word) {
        return names.contains(word);
    }

    /** Such a heading counts only where no column has one of the proper names. */
    boolean isLooselyNamed(String word) {
        return looseNames.contains(word);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
