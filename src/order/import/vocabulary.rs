//! The words of cut lists in English, German, French, Spanish, Portuguese, Italian, Dutch, Polish,
//! Czech, Russian, Ukrainian, Turkish and the Nordic languages: in lower case, without accents.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::order::Unit;

/// A longer text is a sentence.
const MOST_HEADING_WORDS: usize = 8;

const LENGTH: &str = "length lengths len lgth lng lg lange langen laenge longueur longueurs long \
    longitud longitudes largo comprimento comprimentos compr lunghezza lunghezze lungh lengte \
    lengtes lengten dlugosc dlugosci dlug dl delka длина длины довжина uzunluk langd lengde \
    laengde pituus";
/// A length when no column has a better name: a slitter cuts widths.
const SIZE: &str = "l size sizes dimension dimensions mass abmessung zuschnitt cote taille medida \
    medidas tamano tamanho comp misura misure maat afmeting wymiar rozmiar размер";
const WIDTH: &str = "width widths breite largeur laize ancho anchura largura larghezza breedte \
    szerokosc sirka ширина genislik bredd bredde leveys";
const DEPTH: &str = "thickness height depth dicke starke hohe epaisseur hauteur espesor grosor \
    altura espessura spessore altezza dikte hoogte grubosc wysokosc толщина высота";
/// Like a cross-section, these may tell one kind of stock from another.
const PROPERTY: &str = "colour color finish alloy species shape farbe ral legierung holzart \
    couleur colore kleur kolor цвет";
const QUANTITY: &str = "quantity quantities qty qnty quant anzahl anz menge stuckzahl stueckzahl \
    quantite quantites qte qt cantidad cant ctd quantidade qtde qtd quantita qta aantal \
    hoeveelheid ilosc liczba pocet mnozstvi количество кол колво кількість adet miktar antal \
    antall maara demand bedarf";
/// Follow a quantity in a cell, and head its column when no better word does.
const PIECES: &str = "pcs pc pce pces pieces piece ea each off nos units stk st stck stuck stueck \
    stuks pzs pz pza pzas piezas pecas pezzi un und unid unidades uds ud szt sztuk ks шт штук kpl \
    rolls rollen";
const ONE_PIECE: &str = "x х pieza peca pezzo stuk";
const COUNT: &str = "count nb nbr nbre nombre amount copies n q";
const FILLERS: &str = "no number of de di d der per in en em required req";
const ID: &str = "id label mark tag kennung kennzeichen etikett repere etiquette etiqueta marca \
    etichetta merk oznaczenie etykieta марка обозначение";
const NAME: &str = "name part parts description desc designation piece bezeichnung benennung \
    beschreibung teil bauteil nom libelle nombre descripcion denominacion pieza nome descricao \
    designacao peca descrizione denominazione pezzo naam omschrijving benaming onderdeel nazwa \
    opis nazev popis наименование название деталь описание назва benamning component element";
const CODE: &str = "item article artikel articulo artigo articolo artykul ref reference referenz \
    referencia riferimento code codigo codice kod sku артикул код";
const POSITION: &str = "pos position posicion posicao posizione positie pozycja poz no nr num \
    number numero nummer numer lp line row поз позиция номер";
const MATERIAL: &str = "material materials mat werkstoff materiau matiere materiale materiaal \
    материал матеріал malzeme profile profil perfil profilo profiel профиль section querschnitt \
    seccion secao sezione przekroj сечение grade gute nuance gatunek stali стали diameter dia \
    durchmesser diametre diametro srednica диаметр ø";
const UNIT: &str = "unit uom einheit me unite unidad unidade unita um eenheid jednostka jm ед \
    единица";
/// Marks the length to cut, where the finished one stands beside it.
const TO_CUT: &str = "cut cutting raw rough saw blank roh zuschnitt schnitt sage saege brutto \
    brut brute coupe debit corte bruto bruta taglio grezza zaag ciecia реза заготовки";
const TOTAL: &str = "total totals subtotal sum summe gesamt gesamtsumme zwischensumme insgesamt \
    totale totaux totales totais somme suma soma somma totaal subtotaal razem lacznie laczna \
    calkowita ogolem celkem итого всего сумма общая разом toplam summa totalt ergebnis \
    teilergebnis gesamtergebnis итог";
const BESIDE_TOTAL: &str = "grand sub sous general geral";
const BESIDE_STOCK: &str = "list liste available raw bar bars on hand in";
const STOCK: &str = "stock stocks inventory remnant remnants offcut offcuts lager bestand \
    lagerbestand rest reste chute chutes existencias estoque magazzino voorraad magazyn склад \
    остаток остатки";
const MONEY_OR_WEIGHT: &str = "price cost weight kg preis gewicht prix poids precio peso preco \
    prezzo prijs cena waga masa цена вес масса tolerance toleranz";
const MOST: &str = "max maximum maximal maxi maxima massima maks макс";
/// Units, and names of units, that an order does not take.
const OTHER_UNITS: &str = "yd yds yard yards dm km μm mt mts mtr lfm pouces pulgadas pulg \
    polegadas pol pollici cale дюйм дюймы дм pies pieds";
/// Speak of all lengths at once.
const DIMENSIONS: &str = "dimensions dims sizes lengths measurements units unit masse \
    abmessungen langen einheit cotes longueurs unite medidas dimensiones misure maten wymiary \
    размеры";
const TITLE: &str = "order job project list cutlist week date customer auftrag projekt liste \
    zuschnittliste kunde datum commande projet pedido proyecto projeto lista ordine commessa \
    lijst zaaglijst zamowienie zlecenie заказ проект список";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Length,
    Quantity,
    MaxQuantity,
    Id,
    Material,
    Unit,
    /// Known, and of no use: a weight, a price, a total length.
    Other,
}

/// What a column's name says. Of two columns with one role, the higher rank is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heading {
    pub role: Role,
    pub rank: u8,
}

impl Heading {
    /// The least rank of a heading that says "length" in so many words.
    pub const SAYS_LENGTH: u8 = 3;
    /// A row's number, which is a label of last resort and is often headed like a quantity.
    pub const POSITION: Self = Self { role: Role::Id, rank: 1 };
    pub const NAME: Self = Self { role: Role::Id, rank: 3 };
    /// A word that may head quantities, and may head something else.
    pub const COUNT: Self = Self { role: Role::Quantity, rank: 1 };
    pub const WIDTH: Self = Self { role: Role::Length, rank: 1 };
    /// No more than `mm` or `Inches`.
    pub const BARE_UNIT: Self = Self { role: Role::Length, rank: 0 };
    pub const UNIT: Self = Self { role: Role::Unit, rank: 1 };
    pub const CROSS_SECTION: Self = Self { role: Role::Other, rank: 1 };
    pub const OTHER: Self = Self { role: Role::Other, rank: 0 };
}

fn listed(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Splits at anything but letters and digits, and inside `CutLength` and `Zuschnittlänge`.
fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut before = ' ';
    for letter in text.chars().take(200).nfkd().filter(|&letter| !is_combining_mark(letter)) {
        if letter.is_uppercase() && before.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase());
        before = letter;
    }
    let plain = spaced
        .replace('ł', "l")
        .replace('ß', "ss")
        .replace('æ', "ae")
        .replace('ı', "i")
        .replace("q.ta", "qta");
    let mut words = Vec::new();
    for word in
        plain.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty())
    {
        let endings = [
            "length", "lange", "laenge", "lengte", "breite", "breedte", "menge", "anzahl",
            "gewicht", "preis",
        ];
        match endings.iter().find_map(|ending| Some((word.strip_suffix(ending)?, *ending))) {
            Some((start, ending)) if !start.is_empty() => {
                words.extend([start.to_owned(), ending.to_owned()])
            }
            _ => words.push(word.to_owned()),
        }
    }
    words
}

pub fn heading(text: &str) -> Option<Heading> {
    let mut words = words(text);
    if words.len() > MOST_HEADING_WORDS {
        return None;
    }
    let only_unit = words.len() == 1 && unit_of_heading(text).is_some();
    if words.len() > 1 {
        words.retain(|word| word.parse::<Unit>().is_err());
    }
    let has = |list: &str| words.iter().any(|word| listed(list, word));
    let only = |lists: &[&str]| {
        has(lists[0]) && words.iter().all(|word| lists.iter().any(|list| listed(list, word)))
    };
    let is_length = has(LENGTH) && (!has("long dl lg") || words.len() <= 2);
    let ranked = |role, rank| Heading { role, rank };
    Some(match () {
        () if has(MONEY_OR_WEIGHT) => Heading::OTHER,
        () if is_length && (has(TOTAL) || has(STOCK)) => Heading::OTHER,
        () if is_length && has(TO_CUT) => ranked(Role::Length, 5),
        () if is_length && only(&[LENGTH, FILLERS, NAME, CODE]) => ranked(Role::Length, 4),
        () if is_length => ranked(Role::Length, Heading::SAYS_LENGTH),
        () if has(QUANTITY) && has(STOCK) => Heading::OTHER,
        () if has(QUANTITY) && has(MOST) => ranked(Role::MaxQuantity, 1),
        () if has(QUANTITY) => ranked(Role::Quantity, 2),
        () if only(&[NAME]) && (has(PIECES) || has(COUNT)) => Heading::NAME,
        () if has(MATERIAL) && (!has(POSITION) || has("profile profil")) => {
            ranked(Role::Material, 1)
        }
        () if only(&[SIZE, TO_CUT, FILLERS]) => ranked(Role::Length, 2),
        () if has(WIDTH) && !has(TOTAL) && !has(STOCK) => Heading::WIDTH,
        () if has(DEPTH) => Heading::CROSS_SECTION,
        () if only(&[UNIT, SIZE, FILLERS, "measure изм измерения miary"]) => {
            Heading::UNIT
        }
        () if only(&[PIECES, COUNT, FILLERS, TOTAL]) => ranked(Role::Quantity, 2),
        // A schedule of reinforcement has `Total no.` beside `No. in each`.
        () if has(TOTAL) && only(&["no nr number", TOTAL, FILLERS, PIECES, "bars"]) => {
            ranked(Role::Quantity, 2)
        }
        () if only(&[COUNT, NAME, FILLERS]) => Heading::COUNT,
        () if has(ID) => ranked(Role::Id, 4),
        () if has(NAME) => Heading::NAME,
        () if has(CODE) => ranked(Role::Id, 2),
        () if has(POSITION) || text.trim() == "#" => Heading::POSITION,
        () if only_unit || only(&["fraction frac"]) => Heading::BARE_UNIT,
        () => return None,
    })
}

/// `Nombre` heads counts in French and names in Spanish; only the cells can tell.
pub fn may_head_counts(text: &str) -> bool {
    matches!(words(text).as_slice(), [word] if listed(PIECES, word) || listed(COUNT, word))
}

/// Heads a cross-section, a colour or the like.
pub fn describes_stock(text: &str) -> bool {
    words(text).iter().any(|word| [WIDTH, DEPTH, PROPERTY].iter().any(|list| listed(list, word)))
}

/// The unit in `Length (m)`, `Länge in cm` or `length_mm`.
pub fn unit_of_heading(text: &str) -> Option<Unit> {
    let words = words(text);
    // Before another word, `in` is more often a preposition than a unit.
    let named = words
        .iter()
        .filter(|word| *word != "in")
        .chain(words.last())
        .find_map(|word| word.parse().ok());
    let bracketed = || text.split(['(', '[', ')', ']']).nth(1)?.trim().parse().ok();
    let marked =
        || text.chars().last().filter(|sign| "\"'".contains(*sign))?.to_string().parse().ok();
    named.or_else(bracketed).or_else(marked)
}

pub fn names_other_unit(text: &str) -> bool {
    words(text).iter().any(|word| listed(OTHER_UNITS, word))
}

/// Is no more than a unit of length that an order does not take.
pub fn is_other_unit(text: &str) -> bool {
    matches!(words(text).as_slice(), [word] if listed(OTHER_UNITS, word))
}

/// A unit in which a parts list gives amounts that are not pieces.
pub fn is_bulk_unit(text: &str) -> bool {
    matches!(text.parse(), Ok(Unit::M | Unit::Ft))
        || is_other_unit(text)
        || text.eq_ignore_ascii_case("kg")
}

/// The name of the unit in a title such as `Length in cm`, or in a remark.
pub fn unit_of_title(text: &str) -> Option<String> {
    let about_lengths =
        |word: &String| [LENGTH, SIZE, UNIT, DIMENSIONS].iter().any(|list| listed(list, word));
    let has_figures = text.contains(|letter: char| letter.is_ascii_digit());
    let plain = !has_figures && words(text).iter().any(about_lengths);
    let unit = plain.then(|| unit_of_heading(text)).flatten();
    unit.map(|unit| unit.to_string()).or_else(|| unit_of_remark(text))
}

/// The name of the unit in `All dimensions are in cm` or `Unit: m`, wherever that stands in a text.
pub fn unit_of_remark(text: &str) -> Option<String> {
    let words = words(text);
    let about = words.iter().position(|word| listed(DIMENSIONS, word))?;
    let mut rest = words[about + 1..].iter().skip_while(|word| listed("are in en em w в", word));
    let name = rest.next()?;
    let is_unit = name.parse::<Unit>().is_ok() || listed(OTHER_UNITS, name);
    let is_about_others = words[..about]
        .iter()
        .any(|word| [STOCK, TOTAL, MATERIAL].iter().any(|list| listed(list, word)));
    (is_unit && !is_about_others).then(|| name.clone())
}

/// Starts with a word for a sum.
pub fn is_total(text: &str) -> bool {
    let words = text.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    let first = words.flat_map(self::words).find(|word| !listed(BESIDE_TOTAL, word));
    first.is_some_and(|word| listed(TOTAL, &word))
}

/// Ends in a word for a sum, as a spreadsheet's subtotal `IPE 200 Total` does.
pub fn ends_in_total(text: &str) -> bool {
    words(text).last().is_some_and(|word| listed(TOTAL, word))
}

/// Has no other words than those for a sum.
pub fn is_only_total(text: &str) -> bool {
    is_total(text)
        && words(text).iter().all(|word| listed(TOTAL, word) || listed(BESIDE_TOTAL, word))
}

/// A comment, or a line about the order.
pub fn is_title(text: &str) -> bool {
    text.starts_with("# ")
        || text.starts_with("//")
        || words(text).iter().any(|word| listed(TITLE, word))
}

/// Heads a table of stock rather than of pieces.
pub fn is_stock(text: &str) -> bool {
    let words = words(text);
    let is_about_stock = |word: &String| {
        [STOCK, BESIDE_STOCK, LENGTH, MATERIAL].iter().any(|list| listed(list, word))
    };
    words.iter().any(|word| listed(STOCK, word)) && words.iter().all(is_about_stock)
}

/// `4` for `4 pcs`, `4 шт.` or `4x`.
pub fn without_pieces(text: &str) -> Option<&str> {
    let number =
        text.trim_end_matches(|letter: char| letter.is_alphabetic() || ". ×".contains(letter));
    let suffix = text[number.len()..].trim();
    if suffix.is_empty() {
        return None;
    }
    let is_word = matches!(words(suffix).as_slice(), [word] if listed(PIECES, word) || listed(ONE_PIECE, word));
    (is_word || suffix == "×").then_some(number)
}
