### Translated from en.ftl by a language model.

## The page and the files

term-setups =
    { $count ->
         [one] { $count } Einstellung
        *[other] { $count } Einstellungen
    }
term-objects =
    { $count ->
         [one] { $count } Stange
        *[other] { $count } Stangen
    }
term-objects-slitter =
    { $count ->
         [one] { $count } Rolle
        *[other] { $count } Rollen
    }
term-pieces =
    { $count ->
         [one] { $count } Teil
        *[other] { $count } Teile
    }
term-remnants =
    { $count ->
         [one] { $count } Reststück
        *[other] { $count } Reststücke
    }
term-optional = { $count } optional
term-surplus = { $count } überzählig
term-percent = { $number } %
term-waste = Verschnitt { $amount }
term-after-credit = nach { $amount } Gutschrift für Reststücke
term-row = Zeile { $number }
term-pattern = Schnittbild { $number }
term-no-material = Ohne Materialangabe
term-keep = Rest { $length }
term-no-offcut = Kein Rest
term-offcut-kept = Rest { $length }, einlagern als { $id }
term-offcut-scrap = Rest { $length }, Abfall
term-same-setup = Gleiche Einstellung wie Schnittbild { $number }.
term-then-every = dann alle { $pitch } bis { $last }
term-uncut =
    { $count ->
         [one] { $count } bestelltes Teil wird
        *[other] { $count } bestellte Teile werden
    } NICHT GESCHNITTEN.
term-uncut-proved = Kein Plan lässt weniger übrig.
term-uncut-open = Es kann einen Plan geben, der weniger übrig lässt.
term-not-cut = Bestellt, aber in diesem Plan NICHT GESCHNITTEN
term-warning-surplus =
    Dieser Plan fertigt { $count ->
         [one] { $count } Teil
        *[other] { $count } Teile
    } mehr als bestellt, da der Auftrag keine Grenze setzt.
term-warning-unused-stock = Aus diesem Lagermaterial wird nichts geschnitten, obwohl ein ähnlich benanntes Material bestellt ist: { $names }
term-warning-similar-materials = Diese Materialien unterscheiden sich nur in Schreibweise oder Leerzeichen von einem anderen und werden getrennt geplant: { $names }
term-warning-skipped-row = Diese Zeilen haben eine Höchstmenge, aber keine Menge, und werden übergangen: { $names }
term-warning-uneven-weights = Das Gewicht dieses Lagermaterials schwankt, daher kann ein Auftrag nach Gewicht überschritten werden: { $names }
term-missing-font = Einige Zeichen erscheinen als Kästchen, da keine installierte Schrift sie enthält: { $letters }
term-by-hand = Von Hand erstellt und geprüft
term-proved-best = Nachweislich optimal
term-proved-material = Nachweislich geringstes Material
term-proved-setups = Nachweislich wenigste Einstellungen
term-of-material = { $amount } an Material
term-saves = Ersparnis gegenüber dem Ausgangsplan: { $what }.
term-saves-nothing = Keine Ersparnis gegenüber dem Ausgangsplan.
term-needs-more = Mehraufwand: { $what }.
term-materials = Materialien
term-to-buy = Zu bestellen
term-from-rack = Aus dem Lager
term-put-back = Reststücke einlagern
term-total = Summe
term-column-count = Anzahl
term-column-length = Länge
term-column-length-slitter = Breite
term-column-total-length = Gesamtlänge
term-column-label = Bezeichnung
term-column-label-with-pieces = Bezeichnung (Teile gesamt)
term-column-material = Material
term-column-stock = Lagermaterial
term-column-from-stock = Aus Lagermaterial
term-column-new-id = Neue Kennung
term-column-per-object = Je Stange
term-column-per-object-slitter = Je Rolle
term-column-positions = Positionen
term-column-setups = Einstellungen
term-column-objects = Stangen
term-column-objects-slitter = Rollen
term-column-pieces = Teile
term-column-waste = Verschnitt
term-column-remnants = Reststücke
term-column-ordered = Bestellt
term-column-made = Gefertigt
term-column-optional = Optional
term-column-surplus = Überzählig
term-column-uncut = Nicht geschnitten
term-column-priority = Priorität
term-column-weight = Gewicht
term-column-cost = Kosten
term-column-material-cost = Materialkosten
term-column-total-cost = Gesamtkosten
term-column-unit = Einheit
term-to-fetch = Material bereitstellen

## The files

print-title = Schnittplan
print-title-slitter = Schneidplan
print-date = { $day }.{ $month }.{ $year }
print-job = Job { $id }
print-page = Seite { $number } von { $count }
print-continued = { $name }, Fortsetzung
print-only = Nur dieses Material: { $material }
print-yield = { $percent } Ausbeute
print-material-cost = Materialkosten { $amount }
print-unit = Einheit: { $unit }.
print-position = Eine Position ist das Ende eines Teils, vom Stangenanfang gemessen. Direkt dahinter schneiden.
print-position-slitter = Eine Position ist die Lage eines Messers, von der Rollenkante gemessen.
print-position-with-trim = Die Positionen enthalten den Anschnitt.
print-position-with-trim-slitter = Die Positionen enthalten den Randbeschnitt.
print-position-rounded = ≈ heißt: auf 1/16" gerundet.
print-patterns = Schnittbilder in Schnittreihenfolge
print-pattern = Schnittbild { $number }: { $objects } zu { $length }
print-pattern-slitter = Schnittbild { $number }: { $objects }, { $length } breit
print-from-stock = Lagermaterial: { $stock }.
print-kerf = Schnittfuge: { $length }.
print-trim-start = Anschnitt am Anfang: { $length }.
print-trim-start-slitter = Randbeschnitt an der ersten Kante: { $length }.
print-trim-end = Abschnitt am Ende: { $length }.
print-trim-end-slitter = Randbeschnitt an der zweiten Kante: { $length }.
print-tally = Jedes Kästchen zählt { $step }, das letzte { $last }.
print-pieces-to-count = Teile zum Abzählen
print-label-place = Schnittbild { $pattern }, Stange { $object }
print-label-place-slitter = Schnittbild { $pattern }, Rolle { $object }
print-label-piece = Teil { $number } von { $count }
print-label-optional = optional
print-label-surplus = überzählig
print-label-remnant = Rest { $id }
print-sheet-summary = Übersicht
print-sheet-patterns = Schnittbilder
print-sheet-items = Teile
print-fact-objects = Stangen
print-fact-objects-slitter = Rollen
print-fact-yield = Ausbeute (%)
print-fact-surplus = Überzählige Teile
print-fact-stock-length = Eingesetzte Länge
print-fact-stock-length-slitter = Eingesetzte Breite
print-fact-in-pieces = in bestellten Teilen
print-fact-in-surplus = in überzähligen Teilen
print-fact-in-kerf = in Schnittfuge
print-fact-in-trim = in Anschnitt
print-fact-in-scrap = in Abfall
print-fact-in-remnants = in Reststücken
print-fact-stock-cost = Kosten des Lagermaterials
print-fact-credit = Gutschrift für Reststücke
print-fact-cost-bound = Untere Schranke der Materialkosten
print-fact-setups-bound = Untere Schranke der Einstellungen
print-fact-job = Job
print-fact-date = Datum
print-column-stock-length = Lagerlänge
print-column-stock-length-slitter = Rollenbreite
print-column-fraction = Als Bruch
print-column-pattern = Schnittbild
print-column-setup = Einstellung
print-column-other-fields = Weitere Felder
print-column-repeat = Wiederholungen
print-column-first-position = Erste Position
print-column-pitch = Teilung
print-column-offcut = Rest
print-column-offcut-use = Verwendung des Rests
print-column-cut = Schnitt
print-column-object = Stange
print-column-object-slitter = Rolle
print-column-position = Position
print-column-purpose = Zweck
print-column-source = Herkunft
print-column-remnant-length = In Reststücken

## The page

page-own-name = Deutsch
page-language = Sprache
page-main = Hauptmenü
page-new-order = Neuer Auftrag
page-recent-jobs = Letzte Jobs
page-older-jobs = Ältere Jobs
page-no-jobs = Es gibt noch keine Jobs.
page-job = Job { $id }
page-close = Schließen
page-cancel = Abbrechen
page-continue = Weiter
page-undo = Rückgängig
page-remove = Entfernen
page-yes = ja
page-no = nein
page-automatic = Automatisch
page-loading = Wird geladen…
page-show-more = Mehr zeigen (noch { $count })
page-and-more = { $names } und { $count } weitere
page-no-answer = Der Dienst antwortet nicht. Prüfen Sie die Verbindung.
page-bad-status = Der Dienst antwortete mit Status { $status }.
page-trying-again = Neuer Versuch…
page-needs-key = Dieser Dienst verlangt einen Schlüssel
page-key-text = Sie erhalten ihn vom Betreiber. Sie sehen die Jobs, die mit Ihrem Schlüssel erstellt wurden.
page-key = API-Schlüssel
page-remember-key = Auf diesem Gerät merken
page-forget-key = Schlüssel vergessen
page-wrong-key = Der Dienst hat diesen Schlüssel nicht angenommen.
page-welcome = Weniger Material oder weniger Rüsten?
page-welcome-text = Tippen Sie die Teile ein, fügen Sie sie aus einer Tabelle ein oder ziehen Sie eine CSV- oder Excel-Datei auf diese Seite. Sie erhalten für jede Zahl von Maschineneinstellungen den besten Plan und wählen den, der heute passt.
page-try-example = Ein Beispiel ausprobieren
page-example-saw = Sägerei
page-example-saw-about = Fensterprofile aus 6-m-Stangen, mit Schnittfuge, Anschnitt und Reststücken.
page-example-reels = Rollenschneider
page-example-reels-about = Papierrollen aus einer 4,2-m-Mutterrolle, mit sechs Rollen je Satz und einer Mindestbreite.
page-example-inches = Werkstatt in Zoll
page-example-inches-about = Stahlrohr in zwei Längen zu zwei Preisen, mit Brüchen und genauen Mengen.
page-order = Auftrag
page-reference = Referenz
page-reference-hint = Auftragsnummer oder Name
page-kerf = Schnittfuge
page-several-materials = Mehrere Materialien
page-open-stock = Lagerdatei öffnen
page-rules = Maschinenregeln und Kosten
page-machine = Maschine
page-kind-saw = Säge, für Stangen
page-kind-rolls = Längsteiler, für Rollen
page-when-short = Wenn das Material nicht reicht
page-short-fail = Keinen Plan erstellen
page-short-cut = Schneiden, was geht
page-trim-start = Anschnitt am Anfang
page-trim-end = Abschnitt am Ende
page-keep-from = Reste behalten ab
page-all-scrap = alles ist Abfall
page-remnant-value = Wert eines Reststücks (%)
page-surplus-allowed = Erlaubte Mehrmenge (%)
page-avoid-surplus = Genaue Mengen, außer bei Mindestnutzung oder Mindestwiederholung
page-setup-cost = Kosten einer Einstellung
page-max-pieces = Max. Teile je Schnittbild
page-max-lengths = Max. Maße je Schnittbild
page-deckle = Mindestens genutztes Maß
page-min-run = Min. Wiederholung je Schnittbild
page-last-kerf = Auch das letzte Teil braucht die volle Schnittfuge
page-no-limit = unbegrenzt
page-search-for = Höchstens suchen
page-seconds =
    { $count ->
         [one] { $count } Sekunde
        *[other] { $count } Sekunden
    }
page-minutes =
    { $count ->
         [one] { $count } Minute
        *[other] { $count } Minuten
    }
page-by-material = Abweichende Regeln je Material
page-exact = genaue Mengen
page-set = { $count } gesetzt
page-more-set = { $count } weitere
page-name = Name
page-on-hand = Bestand
page-plenty = beliebig
page-at-most = Höchstens
page-cell-of-stock = { $heading }, Lagerzeile { $number }
page-cell-of-piece = { $heading }, Teil { $number }
page-cell-of-rule = { $heading }, Regel { $number }
page-add-stock = Lagerzeile hinzufügen
page-add-piece = Teil hinzufügen
page-add-rule = Material hinzufügen
page-remove-stock = Lagerzeile { $number } entfernen
page-remove-piece = Teil { $number } entfernen
page-remove-rule = Regel { $number } entfernen
page-more-columns = Weitere Spalten
page-field-name = Ein eigenes Feld, etwa Kunde
page-add-field = Feld hinzufügen
page-carries = Markierte Zeilen geben in den Plan mit: { $names }
page-earlier = Zurück
page-later = Weiter
page-rows-of = { $range } von { $count }
page-solve = Schnittpläne suchen
page-correct-cells =
    Korrigieren Sie die { $count ->
         [one] markierte Zelle
        *[other] { $count } markierten Zellen
    }.
page-rule-twice = für dieses Material gibt es schon eine Zeile
page-idle-rules = Diese Materialien haben eigene Regeln, kommen im Auftrag aber nicht vor: { $names }
page-strays = Für diese Werte der Datei hat das Formular kein Feld. Tragen Sie sie an der richtigen Stelle ein und entfernen Sie dann diesen Hinweis: { $names }
page-starting-plan = Der Ausgangsplan
page-has-start = Der Auftrag enthält auch einen Ausgangsplan.
page-remove-start = Ausgangsplan entfernen
page-replaced = Der Auftrag, den Sie gerade eingaben, wurde ersetzt.
page-allows-surplus = Die Maschinenregeln erlauben Mehrmengen; ein Plan kann also mehr schneiden, als die Liste enthält.
page-without-material = die Teile ohne Material
page-stock-copied = Unbegrenztes Lagermaterial ohne Materialangabe wurde für jedes Material kopiert.
page-stock-unassigned =
    { $count ->
         [one] { $count } Zeile mit Bestand hat
        *[other] { $count } Zeilen mit Bestand haben
    } kein Material. Gezählter Bestand wird nicht kopiert: Geben Sie das Material an, sonst bleibt er ungenutzt.
page-stock-lacking = Es gibt noch kein Lagermaterial für { $names }.
page-paste = Liste einfügen
page-open-file = Datei öffnen
page-drop = Zuschnittliste hier ablegen
page-paste-title = Zuschnittliste einfügen
page-paste-hint = Zeilen aus einer Tabelle, mit oder ohne Kopfzeile, oder Zeilen wie 2400 x 6
page-pasted-list = Eingefügte Liste
page-pasted-stock = Eingefügter Bestand
page-reading = Wird gelesen…
page-found = Gefunden: { $what }.
page-was-read = Gelesen: { $what }.
page-read-list = Liste lesen
page-use-list = Liste übernehmen
page-use-stock = Bestand übernehmen
page-undo-change = Änderung zurücknehmen
page-edit-text = Text bearbeiten
page-change-refused = Mit dieser Änderung lässt sich die Liste noch nicht lesen.
page-add-to-rows =
    Zu { $count ->
         [one] { $count } Zeile
        *[other] { $count } Zeilen
    } im Formular hinzufügen
page-replace-rows =
    { $count ->
         [one] { $count } Zeile
        *[other] { $count } Zeilen
    } im Formular ersetzen
page-rows =
    { $count ->
         [one] { $count } Zeile
        *[other] { $count } Zeilen
    }
page-rows-with-pieces = { $rows }, { $pieces }
page-materials =
    { $count ->
         [one] { $count } Material
        *[other] { $count } Materialien
    }
page-stock-rows =
    { $count ->
         [one] { $count } Lagerzeile
        *[other] { $count } Lagerzeilen
    }
page-lines-skipped =
    { $count ->
         [one] { $count } Zeile
        *[other] { $count } Zeilen
    } übergangen
page-one-material = Alles ein Material
page-notes = Hinweise
page-skipped = Übergangen
page-line = Zeile { $line }
page-sheet-line = { $sheet }, Zeile { $line }
page-from-line = Ab Zeile { $line }
page-from-sheet-line = Blatt { $sheet }, ab Zeile { $line }
page-count-on-hand = { $count } im Bestand
page-at-each = { $stock }, je { $cost }
page-table = Tabelle { $number }
page-the-table = Die Tabelle
page-table-holds = { $table } enthält
page-column = Spalte { $letter }
page-column-of-table = Spalte { $letter } der Tabelle { $table }
page-empty = leer
page-no-effect = Das hat hier keine Wirkung. Gelesen als: { $role }
page-choose-alphabet = Wenn Zeichen falsch aussehen, wählen Sie den Zeichensatz der Datei
page-holds-for-others = Die Antwort gilt auch für die übrigen solchen Zeilen.
page-holds-pieces = Zu schneidende Teile
page-holds-stock = Lagermaterial
page-role-length = Länge
page-role-quantity = Menge
page-role-factor = Vervielfacht die Menge
page-role-id = Bezeichnung
page-role-material = Material
page-role-id-and-material = Bezeichnung und Material
page-role-name-and-material = Name und Material
page-role-field = Zusatzangabe
page-role-unused = Nicht verwendet
page-role-max-quantity = Höchstmenge
page-role-unit = Einheit der Länge
page-role-enabled = Ja heißt: Zeile schneiden
page-role-disabled = Ja heißt: Zeile übergehen
page-role-piece-or-stock = Sagt Teil oder Lager
page-role-stock-length = Länge des Lagermaterials
page-role-stock-quantity = Lagerbestand
page-role-cost = Kosten des Lagermaterials
page-is-length = Spalte { $letter } enthält die Längen
page-is-quantity = Spalte { $letter } enthält die Mengen
page-is-factor = Spalte { $letter } vervielfacht die Mengen
page-is-id = Spalte { $letter } bezeichnet nur die Teile
page-is-material = Spalte { $letter } unterscheidet die Materialien
page-is-id-and-material = Spalte { $letter } bezeichnet die Teile und unterscheidet die Materialien
page-is-field = Spalte { $letter } ist nur eine Zusatzangabe
page-is-unused = Spalte { $letter } wird nicht verwendet
page-is-max-quantity = Spalte { $letter } enthält die Höchstmengen
page-is-unit = Spalte { $letter } enthält die Einheiten
page-is-enabled = Ja in Spalte { $letter } heißt: schneiden
page-is-disabled = Ja in Spalte { $letter } heißt: übergehen
page-is-piece-or-stock = Spalte { $letter } sagt, ob eine Zeile Teil oder Lager ist
page-is-stock-length = Spalte { $letter } enthält die Lagerlängen
page-is-stock-quantity = Spalte { $letter } zählt den Bestand
page-is-cost = Spalte { $letter } enthält die Kosten des Lagermaterials
page-table-is-pieces = Diese Tabelle enthält zu schneidende Teile
page-table-is-stock = Diese Tabelle enthält Lagermaterial
page-table-is-unused = Diese Tabelle wird nicht verwendet
page-alphabet-western = Westeuropäisch
page-alphabet-central = Mitteleuropäisch
page-alphabet-cyrillic = Kyrillisch
page-alphabet-greek = Griechisch
page-alphabet-turkish = Türkisch
page-alphabet-hebrew = Hebräisch
page-alphabet-arabic = Arabisch
page-alphabet-baltic = Baltisch
page-alphabet-simplified = Chinesisch (vereinfacht)
page-alphabet-traditional = Chinesisch (traditionell)
page-alphabet-japanese = Japanisch
page-alphabet-korean = Koreanisch
page-choice-point = Der Punkt ist das Dezimalzeichen
page-choice-comma = Das Komma ist das Dezimalzeichen
page-choice-all-sheets = Alle Blätter lesen
page-choice-no-quantity = Jede Zeile zählt einmal
page-choice-no-material = Alle Zeilen sind aus einem Material
page-choice-no-label = Die Zeilen haben keine Bezeichnung
page-choice-material-titles = Die Überschriften nennen Materialien
page-choice-label-titles = Die Überschriften nennen nur Gruppen
page-choice-material-above = Eine leere Zelle meint das Material darüber
page-choice-own-material = Zeilen ohne Material sind ein eigenes Material
page-choice-skip = Zeilen ohne Länge übergehen
page-choice-pieces = Das sind zu schneidende Teile
page-choice-stock = Das ist Lagermaterial
page-choice-totals = Die Mengen sind schon Gesamtmengen
page-choice-each = Die Mengen gelten je Baugruppe
page-choice-unit = Einheit der Längen: { $unit }
page-choice-sheet = Blatt „{ $sheet }“ lesen
page-choice-alphabet = Zeichensatz: { $alphabet }
page-choice-product = Die Menge ist Spalte { $columns }
page-times-column = { $left } mal Spalte { $right }
page-status-queued = Wartet
page-status-running = Sucht
page-status-succeeded = Fertig
page-status-failed = Fehlgeschlagen
page-status-cancelled = Angehalten
page-stop = Anhalten
page-edit = Ändern und neu rechnen
page-search-longer = Länger suchen
page-earlier-plan = Zurück zum vorigen Plan
page-progress = Fortschritt der Suche
page-waiting = Wartet auf freie Rechenzeit.
page-looking = Ein erster Plan wird gesucht.
page-plans-so-far =
    Bisher { $count ->
         [one] { $count } Plan
        *[other] { $count } Pläne
    }.
page-plans-in =
    { $count ->
         [one] { $count } Plan
        *[other] { $count } Pläne
    } in { $seconds } s.
page-no-plan = Kein Plan.
page-complete = Bewiesen: Es gibt keinen besseren Plan.
page-stale = Veraltet
page-stale-why = Der Auftrag wurde nach diesem Plan geändert. Schneiden Sie nicht danach.
page-solve-again = Geänderten Auftrag planen
page-drop-edits = Änderungen verwerfen
page-ready-later = Verfügbar, wenn die Suche endet oder angehalten wird
page-chart = Pläne nach Zahl der Einstellungen
page-machine-setups = Maschineneinstellungen
page-stock-length = Eingesetzte Länge ({ $unit })
page-stock-length-slitter = Eingesetzte Breite ({ $unit })
page-best-found = Bester gefundener
page-recommended = Empfohlen
page-no-plan-below = Kein Plan liegt darunter
page-no-less-than = untere Schranke: { $material }
page-more-objects =
    { $count ->
         [one] { $count } Stange
        *[other] { $count } Stangen
    } mehr
page-more-objects-slitter =
    { $count ->
         [one] { $count } Rolle
        *[other] { $count } Rollen
    } mehr
page-in-cost = { $amount } an Materialkosten
page-more-cost = { $amount } mehr Materialkosten
page-of-stock = { $length } Material
page-more-stock = { $length } mehr Material
page-fewer-setups =
    { $count ->
         [one] { $count } Einstellung
        *[other] { $count } Einstellungen
    } weniger für { $material }
page-more-setups =
    { $count ->
         [one] { $count } Einstellung mehr spart
        *[other] { $count } Einstellungen mehr sparen
    } { $material }
page-against-leanest = Gegenüber dem Plan mit dem wenigsten Material: { $trade }.
page-only-plan = Kein gefundener Plan braucht weniger Einstellungen oder Material.
page-leanest-plan = Von diesen Plänen der mit dem wenigsten Material.
page-material-gap = Ohne weitere Einstellungen könnte ein besserer Plan höchstens { $material } sparen.
page-setups-gap =
    Ohne weiteres Material könnte ein besserer Plan höchstens { $count ->
         [one] { $count } Einstellung
        *[other] { $count } Einstellungen
    } sparen.
page-setup-costs = Was eine Einstellung kostet
page-setup-costs-stock = Was eine Einstellung kostet, als Material ({ $unit })
page-plan-with =
    Plan mit { $count ->
         [one] { $count } Einstellung
        *[other] { $count } Einstellungen
    }
page-yield = Ausbeute
page-knife-moves = Messerverstellungen
page-open-stacks = Gleichzeitig offene Stapel
page-patterns = Schnittbilder in Schnittreihenfolge
page-piece-details = Angaben zu den Teilen
page-print-material = Dieses Material drucken
page-downloads = Dateien
page-file-material = Das Material in den Dateien
page-all-materials = Alle Materialien
page-sheet = Schnittplan (PDF)
page-labels = Etiketten
page-cuts = Schnitte für die Maschine
page-print-options = Druckoptionen
page-paper = Papier
page-labels-for = Etiketten für
page-pieces-and-remnants = Teile und Reststücke
page-roll-size = Größe auf der Thermorolle: 100x50 in mm oder 4x2in
page-label-sheets = keine: auf Bögen drucken
page-code = Code zum Scannen
page-no-code = Keiner
page-coded-field = Der Code enthält
page-label-fields = Felder auf dem Etikett
page-get-labels = Etiketten herunterladen
page-move-piece = Ein Teil verschieben
page-move-of = Ein Teil aus Schnittbild { $number } verschieben
page-move-which = Das Teil
page-move-where = Kommt zu
page-move-exchange = Im Tausch gegen
page-move-nothing = Nichts
page-move-count = Bei wie vielen Stangen
page-move-count-slitter = Bei wie vielen Rollen
page-move-to-pattern = Schnittbild { $number }, Rest { $length }
page-move-to-new = Neue Stange, { $length } ({ $stock })
page-move-to-new-slitter = Neue Rolle, { $length } ({ $stock })
page-move-nowhere = Von diesem Material gibt es sonst nichts.
page-move-hint = Die Nummern der Schnittbilder können sich ändern, und gleich lange Teile können ihre Bezeichnung tauschen. Drucken Sie danach neu.
page-move-confirm = Prüfen und verschieben
page-move-refused = Das verstieße gegen eine Regel; es wurde nichts verschoben.
page-next-order = Nächster Auftrag aus dem Rest
page-stock-left =
    Das ist der Bestand nach dem Plan, mit { $count ->
         [one] { $count } neuem Reststück
        *[other] { $count } neuen Reststücken
    }.
page-uncut-carried = Die nicht geschnittenen Teile wurden übernommen.
page-saved = Maschinen und Lager
page-saved-about = Sie bleiben in diesem Browser. Exportieren Sie sie als Sicherung oder für einen anderen Rechner.
page-machines = Maschinen
page-stock-lists = Lagerlisten
page-name-machine = Name für die Maschine im Formular
page-name-stock = Name für den Bestand im Formular
page-save = Speichern
page-use = Verwenden
page-export = In Datei exportieren
page-load = Aus Datei laden
page-saved-as = „{ $name }“ ist gespeichert.
page-saved-over = „{ $name }“ hat den älteren Eintrag ersetzt.
page-removed = „{ $name }“ ist entfernt.
page-loaded =
    { $count ->
         [one] { $count } neuer Eintrag
        *[other] { $count } neue Einträge
    } geladen.
page-no-shelf = { $name } ist keine vollständige Datei, wie diese Seite sie exportiert. Nichts wurde geladen.
page-no-room = Der Browser hat dafür keinen Platz; nichts wurde gespeichert. Entfernen Sie zuerst einen Eintrag.
page-machine-used = Es gelten jetzt die Regeln von „{ $name }“.
page-stock-used = Der Bestand ist jetzt der von „{ $name }“.
