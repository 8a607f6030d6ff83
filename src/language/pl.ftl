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
term-to-fetch = Zapas do pobrania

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

## The page

page-own-name = Polski
page-language = Język
page-main = Menu główne
page-new-order = Nowe zlecenie
page-recent-jobs = Ostatnie zadania
page-older-jobs = Starsze zadania
page-no-jobs = Nie ma jeszcze zadań.
page-job = Zadanie { $id }
page-close = Zamknij
page-cancel = Anuluj
page-continue = Dalej
page-undo = Cofnij
page-remove = Usuń
page-yes = tak
page-no = nie
page-automatic = Automatycznie
page-loading = Wczytywanie…
page-show-more = Pokaż więcej (zostało { $count })
page-and-more = { $names } i jeszcze { $count }
page-no-answer = Usługa nie odpowiada. Sprawdź połączenie.
page-bad-status = Usługa odpowiedziała kodem { $status }.
page-trying-again = Ponawianie…
page-needs-key = Ta usługa wymaga klucza
page-key-text = Poproś o niego administratora. Widzisz zadania utworzone Twoim kluczem.
page-key = Klucz API
page-remember-key = Zapamiętaj na tym urządzeniu
page-forget-key = Zapomnij klucz
page-wrong-key = Usługa nie przyjęła tego klucza.
page-welcome = Mniej materiału czy mniej ustawień?
page-welcome-text = Wpisz elementy, wklej je z arkusza albo upuść plik CSV lub Excel na tę stronę. Otrzymasz najlepszy plan dla każdej liczby ustawień maszyny i wybierzesz ten, który dziś pasuje.
page-try-example = Wypróbuj przykład
page-example-saw = Krajalnia
page-example-saw-about = Profile okienne ze sztang 6 m, z rzazem, naddatkiem i resztkami.
page-example-reels = Krajarka wzdłużna
page-example-reels-about = Rolki papieru z tambora 4,2 m, sześć w zestawie, z minimalną szerokością.
page-example-inches = Warsztat w calach
page-example-inches-about = Rura stalowa w dwóch długościach i cenach, z ułamkami i dokładnymi ilościami.
page-order = Zlecenie
page-reference = Numer zlecenia
page-reference-hint = Numer lub nazwa
page-kerf = Rzaz
page-several-materials = Kilka materiałów
page-open-stock = Otwórz plik zapasu
page-rules = Reguły maszyny i koszty
page-machine = Maszyna
page-kind-saw = Piła, do sztang
page-kind-rolls = Krajarka, do rolek
page-when-short = Gdy zapasu nie wystarczy
page-short-fail = Nie twórz planu
page-short-cut = Tnij, co się da
page-trim-start = Naddatek na początku
page-trim-end = Naddatek na końcu
page-keep-from = Zachowuj końcówki od
page-all-scrap = wszystko to odpad
page-remnant-value = Wartość resztki (%)
page-surplus-allowed = Dozwolona nadwyżka (%)
page-avoid-surplus = Dokładne ilości, chyba że ustawiono min. wykorzystanie lub min. powtórzenia
page-setup-cost = Koszt ustawienia
page-max-pieces = Maks. elementów w schemacie
page-max-lengths = Maks. wymiarów w schemacie
page-deckle = Min. wykorzystany wymiar
page-min-run = Min. powtórzeń schematu
page-last-kerf = Ostatni element też wymaga pełnego rzazu
page-no-limit = bez limitu
page-search-for = Szukaj najwyżej
page-seconds = { $count } s
page-minutes = { $count } min
page-by-material = Reguły dla wybranego materiału
page-exact = dokładne ilości
page-set = ustawione: { $count }
page-more-set = jeszcze { $count }
page-name = Nazwa
page-on-hand = Na stanie
page-plenty = dowolnie
page-at-most = Najwyżej
page-cell-of-stock = { $heading }, zapas { $number }
page-cell-of-piece = { $heading }, element { $number }
page-cell-of-rule = { $heading }, reguła { $number }
page-add-stock = Dodaj zapas
page-add-piece = Dodaj element
page-add-rule = Dodaj materiał
page-remove-stock = Usuń zapas { $number }
page-remove-piece = Usuń element { $number }
page-remove-rule = Usuń regułę { $number }
page-more-columns = Więcej kolumn
page-field-name = Własne pole, np. Klient
page-add-field = Dodaj pole
page-carries = Oznaczone wiersze przenoszą do planu: { $names }
page-earlier = Poprzednie
page-later = Następne
page-rows-of = { $range } z { $count }
page-solve = Szukaj planów cięcia
page-correct-cells =
    Popraw { $count ->
         [one] zaznaczoną komórkę
         [few] { $count } zaznaczone komórki
        *[other] { $count } zaznaczonych komórek
    }.
page-rule-twice = ten materiał ma już wiersz reguł
page-idle-rules = Te materiały mają własne reguły, ale nie ma ich w tym zleceniu: { $names }
page-strays = Formularz nie ma pola na te wartości z pliku. Wpisz je we właściwym miejscu, a potem usuń tę uwagę: { $names }
page-starting-plan = Plan wyjściowy
page-has-start = Zlecenie zawiera też plan wyjściowy.
page-remove-start = Usuń plan wyjściowy
page-replaced = Wpisywane zlecenie zostało zastąpione.
page-allows-surplus = Reguły dopuszczają nadwyżkę, więc plan może uciąć więcej, niż jest na liście.
page-without-material = elementy bez materiału
page-stock-copied = Nieograniczony zapas bez materiału skopiowano dla każdego materiału.
page-stock-unassigned = Wiersze policzonego zapasu bez materiału: { $count }. Takiego zapasu się nie kopiuje: wpisz materiał, inaczej nie zostanie użyty.
page-stock-lacking = Brak jeszcze zapasu dla: { $names }.
page-paste = Wklej listę
page-open-file = Otwórz plik
page-drop = Upuść tu listę cięcia
page-paste-title = Wklej listę cięcia
page-paste-hint = Wiersze z arkusza, z nagłówkiem lub bez, albo linie typu 2400 x 6
page-pasted-list = Wklejona lista
page-pasted-stock = Wklejony zapas
page-reading = Odczytywanie…
page-found = Znaleziono: { $what }.
page-was-read = Wczytano: { $what }.
page-read-list = Odczytaj listę
page-use-list = Użyj tej listy
page-use-stock = Użyj tego zapasu
page-undo-change = Cofnij zmianę
page-edit-text = Edytuj tekst
page-change-refused = Po tej zmianie listy nie da się jeszcze odczytać.
page-add-to-rows = Dodaj do wierszy formularza ({ $count })
page-replace-rows = Zastąp wiersze formularza ({ $count })
page-rows =
    { $count ->
         [one] { $count } wiersz
         [few] { $count } wiersze
        *[other] { $count } wierszy
    }
page-rows-with-pieces = { $rows }, { $pieces }
page-materials =
    { $count ->
         [one] { $count } materiał
         [few] { $count } materiały
        *[other] { $count } materiałów
    }
page-stock-rows =
    { $count ->
         [one] { $count } wiersz
         [few] { $count } wiersze
        *[other] { $count } wierszy
    } zapasu
page-lines-skipped = pominięte linie: { $count }
page-one-material = Wszystko z jednego materiału
page-notes = Uwagi
page-skipped = Pominięte
page-line = Linia { $line }
page-sheet-line = { $sheet }, linia { $line }
page-from-line = Od linii { $line }
page-from-sheet-line = Arkusz { $sheet }, od linii { $line }
page-count-on-hand = { $count } na stanie
page-at-each = { $stock }, po { $cost }
page-table = Tabela { $number }
page-the-table = Tabela
page-table-holds = { $table } zawiera
page-column = Kolumna { $letter }
page-column-of-table = Kolumna { $letter } tabeli { $table }
page-empty = pusta
page-no-effect = Tu nie ma to skutku. Odczytano jako: { $role }
page-choose-alphabet = Jeśli litery wyglądają źle, wybierz kodowanie pliku
page-holds-for-others = Odpowiedź dotyczy też pozostałych takich linii.
page-holds-pieces = Elementy do cięcia
page-holds-stock = Zapas do cięcia
page-role-length = Długość
page-role-quantity = Ilość
page-role-factor = Mnoży ilość
page-role-id = Oznaczenie
page-role-material = Materiał
page-role-id-and-material = Oznaczenie i materiał
page-role-name-and-material = Nazwa i materiał
page-role-field = Dodatkowa informacja
page-role-unused = Nieużywane
page-role-max-quantity = Ilość maksymalna
page-role-unit = Jednostka długości
page-role-enabled = Tak: tnij wiersz
page-role-disabled = Tak: pomiń wiersz
page-role-piece-or-stock = Element czy zapas
page-role-stock-length = Długość zapasu
page-role-stock-quantity = Stan zapasu
page-role-cost = Koszt zapasu
page-is-length = Kolumna { $letter } zawiera długości
page-is-quantity = Kolumna { $letter } zawiera ilości
page-is-factor = Kolumna { $letter } mnoży ilości
page-is-id = Kolumna { $letter } tylko oznacza elementy
page-is-material = Kolumna { $letter } rozróżnia materiały
page-is-id-and-material = Kolumna { $letter } oznacza elementy i rozróżnia materiały
page-is-field = Kolumna { $letter } to tylko dodatkowa informacja
page-is-unused = Kolumna { $letter } nie jest używana
page-is-max-quantity = Kolumna { $letter } zawiera ilości maksymalne
page-is-unit = Kolumna { $letter } zawiera jednostki
page-is-enabled = Tak w kolumnie { $letter } znaczy: ciąć
page-is-disabled = Tak w kolumnie { $letter } znaczy: pominąć
page-is-piece-or-stock = Kolumna { $letter } mówi, czy wiersz to element, czy zapas
page-is-stock-length = Kolumna { $letter } zawiera długości zapasu
page-is-stock-quantity = Kolumna { $letter } podaje stan zapasu
page-is-cost = Kolumna { $letter } zawiera koszt zapasu
page-table-is-pieces = Ta tabela zawiera elementy do cięcia
page-table-is-stock = Ta tabela zawiera zapas
page-table-is-unused = Ta tabela nie jest używana
page-alphabet-western = Zachodnioeuropejskie
page-alphabet-central = Środkowoeuropejskie
page-alphabet-cyrillic = Cyrylica
page-alphabet-greek = Greckie
page-alphabet-turkish = Tureckie
page-alphabet-hebrew = Hebrajskie
page-alphabet-arabic = Arabskie
page-alphabet-baltic = Bałtyckie
page-alphabet-simplified = Chińskie uproszczone
page-alphabet-traditional = Chińskie tradycyjne
page-alphabet-japanese = Japońskie
page-alphabet-korean = Koreańskie
page-choice-point = Kropka to separator dziesiętny
page-choice-comma = Przecinek to separator dziesiętny
page-choice-all-sheets = Odczytaj wszystkie arkusze
page-choice-no-quantity = Każdy wiersz liczy się raz
page-choice-no-material = Wszystkie wiersze są z jednego materiału
page-choice-no-label = Wiersze nie mają oznaczeń
page-choice-material-titles = Tytuły to nazwy materiałów
page-choice-label-titles = Tytuły to tylko nazwy grup
page-choice-material-above = Pusta komórka oznacza materiał powyżej
page-choice-own-material = Wiersze bez materiału to osobny materiał
page-choice-skip = Pomiń wiersze bez długości
page-choice-pieces = To elementy do cięcia
page-choice-stock = To zapas do cięcia
page-choice-totals = Ilości są już łączne
page-choice-each = Ilości dotyczą jednego zespołu
page-choice-unit = Jednostka długości: { $unit }
page-choice-sheet = Odczytaj arkusz „{ $sheet }”
page-choice-alphabet = Kodowanie: { $alphabet }
page-choice-product = Ilość to kolumna { $columns }
page-times-column = { $left } razy kolumna { $right }
page-status-queued = W kolejce
page-status-running = Szukanie
page-status-succeeded = Gotowe
page-status-failed = Niepowodzenie
page-status-cancelled = Zatrzymane
page-stop = Zatrzymaj
page-edit = Edytuj i przelicz
page-search-longer = Szukaj dłużej
page-earlier-plan = Wróć do poprzedniego planu
page-progress = Postęp szukania
page-waiting = Oczekiwanie na wolny proces.
page-looking = Szukanie pierwszego planu.
page-plans-so-far =
    Na razie { $count ->
         [one] { $count } plan
         [few] { $count } plany
        *[other] { $count } planów
    }.
page-plans-in =
    { $count ->
         [one] { $count } plan
         [few] { $count } plany
        *[other] { $count } planów
    } w { $seconds } s.
page-no-plan = Brak planu.
page-complete = Dowiedzione: lepszy plan nie istnieje.
page-stale = Nieaktualny
page-stale-why = Zlecenie zmieniono po utworzeniu tego planu. Nie tnij według niego.
page-solve-again = Zaplanuj zmienione zlecenie
page-drop-edits = Odrzuć zmiany
page-ready-later = Dostępne po zakończeniu lub zatrzymaniu szukania
page-chart = Plany według liczby ustawień
page-machine-setups = Ustawienia maszyny
page-stock-length = Długość zapasu ({ $unit })
page-stock-length-slitter = Szerokość zapasu ({ $unit })
page-best-found = Najlepszy znaleziony
page-recommended = Zalecany
page-no-plan-below = Żaden plan nie jest niżej
page-no-less-than = dolna granica: { $material }
page-more-objects =
    o { $count ->
         [one] { $count } sztangę
         [few] { $count } sztangi
        *[other] { $count } sztang
    } więcej
page-more-objects-slitter =
    o { $count ->
         [one] { $count } rolkę
         [few] { $count } rolki
        *[other] { $count } rolek
    } więcej
page-in-cost = { $amount } kosztu materiału
page-more-cost = materiał droższy o { $amount }
page-of-stock = { $length } zapasu
page-more-stock = o { $length } więcej zapasu
page-fewer-setups =
    o { $count ->
         [one] { $count } ustawienie
         [few] { $count } ustawienia
        *[other] { $count } ustawień
    } mniej, { $material }
page-more-setups =
    o { $count ->
         [one] { $count } ustawienie
         [few] { $count } ustawienia
        *[other] { $count } ustawień
    } więcej, oszczędność: { $material }
page-against-leanest = Wobec planu najoszczędniejszego: { $trade }.
page-only-plan = Żaden znaleziony plan nie ma mniej ustawień ani materiału.
page-leanest-plan = Najmniej materiału spośród tych planów.
page-material-gap = Możliwa oszczędność bez dodatkowych ustawień to najwyżej: { $material }.
page-setups-gap =
    Bez dodatkowego materiału lepszy plan oszczędziłby najwyżej { $count ->
         [one] { $count } ustawienie
         [few] { $count } ustawienia
        *[other] { $count } ustawień
    }.
page-setup-costs = Ile kosztuje jedno ustawienie
page-setup-costs-stock = Ile kosztuje jedno ustawienie, w zapasie ({ $unit })
page-plan-with =
    Plan: { $count ->
         [one] { $count } ustawienie
         [few] { $count } ustawienia
        *[other] { $count } ustawień
    }
page-yield = Uzysk
page-knife-moves = Przestawienia noży
page-open-stacks = Stosy otwarte naraz
page-patterns = Schematy w kolejności cięcia
page-piece-details = Szczegóły elementów
page-print-material = Drukuj ten materiał
page-downloads = Pliki
page-file-material = Materiał w plikach
page-all-materials = Wszystkie materiały
page-sheet = Karta cięcia (PDF)
page-labels = Etykiety
page-cuts = Cięcia dla maszyny
page-print-options = Opcje druku
page-paper = Papier
page-labels-for = Etykiety
page-pieces-and-remnants = Elementy i resztki
page-roll-size = Rozmiar na rolce termicznej: 100x50 w mm lub 4x2in
page-label-sheets = brak: drukuj na arkuszach
page-code = Kod do skanowania
page-no-code = Brak
page-coded-field = Kod zawiera
page-label-fields = Pola na etykiecie
page-get-labels = Pobierz etykiety
page-move-piece = Przenieś element
page-move-of = Przenieś element ze schematu { $number }
page-move-which = Element
page-move-where = Dokąd
page-move-exchange = W zamian za
page-move-nothing = Nic
page-move-count = Na ilu sztangach
page-move-count-slitter = Na ilu rolkach
page-move-to-pattern = Schemat { $number }, zostaje { $length }
page-move-to-new = Nowa sztanga { $length } ({ $stock })
page-move-to-new-slitter = Nowa rolka { $length } ({ $stock })
page-move-nowhere = Nie ma innego zapasu tego materiału.
page-move-hint = Numery schematów mogą się zmienić, a elementy tej samej długości mogą zamienić się oznaczeniami. Potem wydrukuj ponownie.
page-move-confirm = Sprawdź i przenieś
page-move-refused = To złamałoby regułę, więc nic nie przeniesiono.
page-next-order = Następne zlecenie z tego, co zostało
page-stock-left = To zapas po wykonaniu planu. Nowe resztki: { $count }.
page-uncut-carried = Nieucięte elementy zostały przeniesione.
page-saved = Maszyny i zapasy
page-saved-about = Są przechowywane w tej przeglądarce. Wyeksportuj je jako kopię lub na inny komputer.
page-machines = Maszyny
page-stock-lists = Listy zapasów
page-name-machine = Nazwa dla maszyny z formularza
page-name-stock = Nazwa dla zapasu z formularza
page-save = Zapisz
page-use = Użyj
page-export = Eksportuj do pliku
page-load = Wczytaj z pliku
page-saved-as = Zapisano „{ $name }”.
page-saved-over = „{ $name }” zastąpiło starszy wpis.
page-removed = Usunięto „{ $name }”.
page-loaded = Wczytane nowe wpisy: { $count }.
page-no-shelf = { $name } nie jest pełnym plikiem, jaki eksportuje ta strona. Nic nie wczytano.
page-no-room = W przeglądarce brak miejsca, więc nic nie zapisano. Usuń najpierw jakiś wpis.
page-machine-used = Obowiązują teraz reguły „{ $name }”.
page-stock-used = Zapas pochodzi teraz z „{ $name }”.
