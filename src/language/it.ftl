### Translated from en.ftl by a language model.

## The page and the files

term-setups =
    { $count ->
         [one] { $count } attrezzaggio
        *[other] { $count } attrezzaggi
    }
term-objects =
    { $count ->
         [one] { $count } barra
        *[other] { $count } barre
    }
term-objects-slitter =
    { $count ->
         [one] { $count } bobina
        *[other] { $count } bobine
    }
term-pieces =
    { $count ->
         [one] { $count } pezzo
        *[other] { $count } pezzi
    }
term-remnants =
    { $count ->
         [one] { $count } spezzone
        *[other] { $count } spezzoni
    }
term-optional =
    { $count ->
         [one] { $count } facoltativo
        *[other] { $count } facoltativi
    }
term-surplus = { $count } in più
term-percent = { $number }%
term-waste = sfrido { $amount }
term-after-credit = dedotti { $amount } per gli spezzoni
term-row = Riga { $number }
term-pattern = Schema { $number }
term-no-material = Materiale non indicato
term-keep = tenere { $length }
term-no-offcut = Nessun avanzo
term-offcut-kept = Avanzo { $length }, tenere come { $id }
term-offcut-scrap = Avanzo { $length }, scarto
term-same-setup = Stesso attrezzaggio dello schema { $number }.
term-then-every = poi ogni { $pitch } fino a { $last }
term-uncut =
    { $count ->
         [one] { $count } pezzo ordinato NON VIENE TAGLIATO
        *[other] { $count } pezzi ordinati NON VENGONO TAGLIATI
    }.
term-uncut-proved = Nessun piano ne lascia meno.
term-uncut-open = Può esistere un piano che ne lascia meno.
term-not-cut = Ordinato, ma NON TAGLIATO in questo piano
term-warning-surplus =
    Questo piano produce { $count ->
         [one] { $count } pezzo
        *[other] { $count } pezzi
    } oltre l’ordine, che non pone limiti.
term-warning-unused-stock = Da questa scorta non si taglia nulla, benché sia ordinato un materiale dal nome simile: { $names }
term-warning-similar-materials = Questi materiali differiscono da un altro solo per maiuscole o spazi, e sono pianificati a parte: { $names }
term-warning-skipped-row = Queste righe hanno un massimo ma non una quantità, e sono saltate: { $names }
term-warning-uneven-weights = Il peso di questa scorta varia, quindi un ordine a peso può essere superato: { $names }
term-missing-font = Alcuni caratteri escono come riquadri, perché nessun font installato li contiene: { $letters }
term-by-hand = Fatto a mano e verificato
term-proved-best = Ottimo dimostrato
term-proved-material = Materiale minimo dimostrato
term-proved-setups = Attrezzaggi minimi dimostrati
term-of-material = { $amount } di materiale
term-saves = Risparmio rispetto al piano di partenza: { $what }.
term-saves-nothing = Nessun risparmio rispetto al piano di partenza.
term-needs-more = Richiede in più: { $what }.
term-materials = Materiali
term-to-buy = Da acquistare
term-from-rack = Dal magazzino
term-put-back = Spezzoni da riporre
term-total = Totale
term-column-count = Quantità
term-column-length = Lunghezza
term-column-length-slitter = Larghezza
term-column-total-length = Lungh. totale
term-column-label = Sigla
term-column-label-with-pieces = Sigla (pezzi in tutto)
term-column-material = Materiale
term-column-stock = Scorta
term-column-from-stock = Dalla scorta
term-column-new-id = Nuovo codice
term-column-per-object = Per barra
term-column-per-object-slitter = Per bobina
term-column-positions = Posizioni
term-column-setups = Attrezzaggi
term-column-objects = Barre
term-column-objects-slitter = Bobine
term-column-pieces = Pezzi
term-column-waste = Sfrido
term-column-remnants = Spezzoni
term-column-ordered = Ordinati
term-column-made = Prodotti
term-column-optional = Facoltativi
term-column-surplus = In più
term-column-uncut = Non tagliati
term-column-priority = Priorità
term-column-weight = Peso
term-column-cost = Costo
term-column-material-cost = Costo del materiale
term-column-total-cost = Costo totale
term-column-unit = Unità

## The files

print-title = Piano di taglio
print-title-slitter = Piano di taglio longitudinale
print-date = { $day }/{ $month }/{ $year }
print-job = Lavoro { $id }
print-page = Pagina { $number } di { $count }
print-continued = { $name }, segue
print-only = Solo questo materiale: { $material }
print-yield = resa { $percent }
print-material-cost = costo del materiale { $amount }
print-unit = Unità: { $unit }.
print-position = Una posizione è la fine di un pezzo, dall’inizio della barra. Tagliare subito oltre.
print-position-slitter = Una posizione è il punto di un coltello, dal bordo della bobina.
print-position-with-trim = Le posizioni comprendono l’intestatura.
print-position-with-trim-slitter = Le posizioni comprendono il rifilo.
print-position-rounded = ≈ indica un arrotondamento a 1/16".
print-patterns = Schemi, in ordine di taglio
print-pattern = Schema { $number }: { $objects } da { $length }
print-pattern-slitter = Schema { $number }: { $objects }, larghezza { $length }
print-from-stock = Scorta: { $stock }.
print-kerf = Spessore di taglio: { $length }.
print-trim-start = Intestatura iniziale: { $length }.
print-trim-start-slitter = Rifilo sul primo bordo: { $length }.
print-trim-end = Intestatura finale: { $length }.
print-trim-end-slitter = Rifilo sull’altro bordo: { $length }.
print-tally = Ogni casella vale { $step }, l’ultima { $last }.
print-pieces-to-count = Pezzi da contare
print-to-fetch = Scorta da prelevare
print-label-place = Schema { $pattern }, barra { $object }
print-label-place-slitter = Schema { $pattern }, bobina { $object }
print-label-piece = pezzo { $number } di { $count }
print-label-optional = facoltativo
print-label-surplus = in più
print-label-remnant = Spezzone { $id }
print-sheet-summary = Riepilogo
print-sheet-patterns = Schemi
print-sheet-items = Pezzi
print-fact-objects = Barre
print-fact-objects-slitter = Bobine
print-fact-yield = Resa (%)
print-fact-surplus = Pezzi in più
print-fact-stock-length = Lunghezza impiegata
print-fact-stock-length-slitter = Larghezza impiegata
print-fact-in-pieces = in pezzi ordinati
print-fact-in-surplus = in pezzi in più
print-fact-in-kerf = in tagli
print-fact-in-trim = in intestature
print-fact-in-scrap = in scarto
print-fact-in-remnants = in spezzoni
print-fact-stock-cost = Costo della scorta
print-fact-credit = Valore degli spezzoni
print-fact-cost-bound = Limite inferiore del costo del materiale
print-fact-setups-bound = Limite inferiore degli attrezzaggi
print-fact-job = Lavoro
print-fact-date = Data
print-column-stock-length = Lunghezza della scorta
print-column-stock-length-slitter = Larghezza della scorta
print-column-fraction = In frazione
print-column-pattern = Schema
print-column-setup = Attrezzaggio
print-column-other-fields = Altri campi
print-column-repeat = Ripetizioni
print-column-first-position = Prima posizione
print-column-pitch = Passo
print-column-offcut = Avanzo
print-column-offcut-use = Uso dell’avanzo
print-column-cut = Taglio
print-column-object = Barra
print-column-object-slitter = Bobina
print-column-position = Posizione
print-column-purpose = Destinazione
print-column-source = Provenienza
print-column-remnant-length = In spezzoni
