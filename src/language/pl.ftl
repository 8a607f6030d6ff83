### Translated from en.ftl by a language model.

## The page and the files

term-setups =
    { $count ->
         [one] { $count } ustawienie
         [few] { $count } ustawienia
        *[other] { $count } ustawień
    }
term-objects =
    { $count ->
         [one] { $count } sztanga
         [few] { $count } sztangi
        *[other] { $count } sztang
    }
term-objects-slitter =
    { $count ->
         [one] { $count } rolka
         [few] { $count } rolki
        *[other] { $count } rolek
    }
term-pieces =
    { $count ->
         [one] { $count } element
         [few] { $count } elementy
        *[other] { $count } elementów
    }
term-remnants =
    { $count ->
         [one] { $count } resztka
         [few] { $count } resztki
        *[other] { $count } resztek
    }
term-optional = opcjonalne: { $count }
term-surplus = nadwyżka: { $count }
term-percent = { $number }%
term-waste = odpad { $amount }
term-after-credit = po odjęciu { $amount } za resztki
term-row = Wiersz { $number }
term-pattern = Schemat { $number }
term-no-material = Bez nazwy materiału
term-keep = zachować { $length }
term-no-offcut = Bez końcówki
term-offcut-kept = Końcówka { $length }, zachować jako { $id }
term-offcut-scrap = Końcówka { $length }, odpad
term-same-setup = To samo ustawienie co w schemacie { $number }.
term-then-every = dalej co { $pitch } do { $last }
term-uncut =
    { $count ->
         [one] { $count } zamówiony element NIE JEST CIĘTY
         [few] { $count } zamówione elementy NIE SĄ CIĘTE
        *[other] { $count } zamówionych elementów NIE JEST CIĘTYCH
    }.
term-uncut-proved = Żaden plan nie zostawia mniej.
term-uncut-open = Może istnieć plan, który zostawia mniej.
term-not-cut = Zamówione, ale NIECIĘTE w tym planie
term-warning-surplus =
    Ten plan daje o { $count ->
         [one] { $count } element
         [few] { $count } elementy
        *[other] { $count } elementów
    } więcej, niż zamówiono, bo zlecenie nie ma limitu.
term-warning-unused-stock = Z tego zapasu nic nie jest cięte, choć zamówiono materiał o podobnej nazwie: { $names }
term-warning-similar-materials = Te materiały różnią się od innego tylko wielkością liter lub spacjami i są planowane osobno: { $names }
term-warning-skipped-row = Te wiersze mają maksimum, ale nie mają ilości, więc są pomijane: { $names }
term-warning-uneven-weights = Masa tego zapasu jest nierówna, więc zamówienie na masę może zostać przekroczone: { $names }
term-missing-font = Niektóre znaki drukują się jako prostokąty, bo nie ma ich w żadnej zainstalowanej czcionce: { $letters }
term-by-hand = Ułożony ręcznie i sprawdzony
term-proved-best = Dowiedzione optimum
term-proved-material = Dowiedzione minimum materiału
term-proved-setups = Dowiedzione minimum ustawień
term-of-material = { $amount } na materiale
term-saves = Oszczędność wobec planu wyjściowego: { $what }.
term-saves-nothing = Brak oszczędności wobec planu wyjściowego.
term-needs-more = Wymaga więcej: { $what }.
term-materials = Materiały
term-to-buy = Do kupienia
term-from-rack = Z magazynu
term-put-back = Resztki do odłożenia
term-total = Razem
term-column-count = Liczba
term-column-length = Długość
term-column-length-slitter = Szerokość
term-column-total-length = Łączna dł.
term-column-label = Oznaczenie
term-column-label-with-pieces = Oznaczenie (łącznie sztuk)
term-column-material = Materiał
term-column-stock = Zapas
term-column-from-stock = Z zapasu
term-column-new-id = Nowy numer
term-column-per-object = Na sztangę
term-column-per-object-slitter = Na rolkę
term-column-positions = Pozycje
term-column-setups = Ustawienia
term-column-objects = Sztangi
term-column-objects-slitter = Rolki
term-column-pieces = Elementy
term-column-waste = Odpad
term-column-remnants = Resztki
term-column-ordered = Zamówiono
term-column-made = Wykonano
term-column-optional = Opcjonalne
term-column-surplus = Nadwyżka
term-column-uncut = Niecięte
term-column-priority = Priorytet
term-column-weight = Masa
term-column-cost = Koszt
term-column-material-cost = Koszt materiału
term-column-total-cost = Koszt całkowity
term-column-unit = Jednostka

## The files

print-title = Plan cięcia
print-title-slitter = Plan cięcia wzdłużnego
print-date = { $day }.{ $month }.{ $year }
print-job = Zadanie { $id }
print-page = Strona { $number } z { $count }
print-continued = { $name }, ciąg dalszy
print-only = Tylko ten materiał: { $material }
print-yield = uzysk { $percent }
print-material-cost = koszt materiału { $amount }
print-unit = Jednostka: { $unit }.
print-position = Pozycja to koniec elementu, mierzony od początku sztangi. Ciąć tuż za nią.
print-position-slitter = Pozycja to miejsce noża, mierzone od krawędzi rolki.
print-position-with-trim = Pozycje obejmują naddatek.
print-position-with-trim-slitter = Pozycje obejmują obrzynek.
print-position-rounded = ≈ oznacza zaokrąglenie do 1/16".
print-patterns = Schematy w kolejności cięcia
print-pattern = Schemat { $number }: { $objects } po { $length }
print-pattern-slitter = Schemat { $number }: { $objects }, szerokość { $length }
print-from-stock = Zapas: { $stock }.
print-kerf = Rzaz: { $length }.
print-trim-start = Naddatek na początku: { $length }.
print-trim-start-slitter = Obrzynek z pierwszej krawędzi: { $length }.
print-trim-end = Naddatek na końcu: { $length }.
print-trim-end-slitter = Obrzynek z drugiej krawędzi: { $length }.
print-tally = Każda kratka to { $step }, a ostatnia { $last }.
print-pieces-to-count = Elementy do przeliczenia
print-to-fetch = Zapas do pobrania
print-label-place = Schemat { $pattern }, sztanga { $object }
print-label-place-slitter = Schemat { $pattern }, rolka { $object }
print-label-piece = element { $number } z { $count }
print-label-optional = opcjonalny
print-label-surplus = nadwyżka
print-label-remnant = Resztka { $id }
print-sheet-summary = Podsumowanie
print-sheet-patterns = Schematy
print-sheet-items = Elementy
print-fact-objects = Sztangi
print-fact-objects-slitter = Rolki
print-fact-yield = Uzysk (%)
print-fact-surplus = Elementy nadwyżkowe
print-fact-stock-length = Długość zapasu
print-fact-stock-length-slitter = Szerokość zapasu
print-fact-in-pieces = w zamówionych elementach
print-fact-in-surplus = w nadwyżce
print-fact-in-kerf = w rzazie
print-fact-in-trim = w naddatkach
print-fact-in-scrap = w odpadzie
print-fact-in-remnants = w resztkach
print-fact-stock-cost = Koszt zapasu
print-fact-credit = Wartość resztek
print-fact-cost-bound = Dolna granica kosztu materiału
print-fact-setups-bound = Dolna granica liczby ustawień
print-fact-job = Zadanie
print-fact-date = Data
print-column-stock-length = Długość zapasu
print-column-stock-length-slitter = Szerokość zapasu
print-column-fraction = Jako ułamek
print-column-pattern = Schemat
print-column-setup = Ustawienie
print-column-other-fields = Inne pola
print-column-repeat = Powtórzenia
print-column-first-position = Pierwsza pozycja
print-column-pitch = Podziałka
print-column-offcut = Końcówka
print-column-offcut-use = Przeznaczenie końcówki
print-column-cut = Cięcie
print-column-object = Sztanga
print-column-object-slitter = Rolka
print-column-position = Pozycja
print-column-purpose = Przeznaczenie
print-column-source = Źródło
print-column-remnant-length = W resztkach
