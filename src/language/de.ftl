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
print-kerf = Schnittbreite: { $length }.
print-trim-start = Anschnitt am Anfang: { $length }.
print-trim-start-slitter = Randbeschnitt vorn: { $length }.
print-trim-end = Abschnitt am Ende: { $length }.
print-trim-end-slitter = Randbeschnitt hinten: { $length }.
print-tally = Jedes Kästchen zählt { $step }, das letzte { $last }.
print-pieces-to-count = Teile zum Abzählen
print-to-fetch = Material bereitstellen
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
print-fact-in-kerf = in Schnittbreite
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
