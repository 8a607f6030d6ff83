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
term-to-fetch = Scorta da prelevare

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

## The page

page-own-name = Italiano
page-language = Lingua
page-main = Menu principale
page-new-order = Nuovo ordine
page-recent-jobs = Lavori recenti
page-older-jobs = Lavori precedenti
page-no-jobs = Non ci sono ancora lavori.
page-job = Lavoro { $id }
page-close = Chiudi
page-cancel = Annulla
page-continue = Continua
page-undo = Ripristina
page-remove = Rimuovi
page-yes = sì
page-no = no
page-automatic = Automatico
page-loading = Caricamento…
page-show-more = Mostra altro (ancora { $count })
page-and-more = { $names } e altri { $count }
page-no-answer = Il servizio non risponde. Controllare la connessione.
page-bad-status = Il servizio ha risposto con lo stato { $status }.
page-trying-again = Nuovo tentativo…
page-needs-key = Questo servizio richiede una chiave
page-key-text = La chieda a chi lo gestisce. Vedrà i lavori creati con la sua chiave.
page-key = Chiave API
page-remember-key = Ricordala su questo dispositivo
page-forget-key = Dimentica la chiave
page-wrong-key = Il servizio non ha accettato la chiave.
page-welcome = Meno materiale o meno attrezzaggi?
page-welcome-text = Digiti i pezzi, li incolli da un foglio di calcolo o trascini un file CSV o Excel su questa pagina. Otterrà il piano migliore per ogni numero di attrezzaggi e sceglierà quello adatto alla giornata.
page-try-example = Provi un esempio
page-example-saw = Reparto taglio
page-example-saw-about = Profili per finestre da barre di 6 m, con spessore di taglio, intestatura e spezzoni.
page-example-reels = Taglierina
page-example-reels-about = Bobine di carta da una madre di 4,2 m, sei per levata e con una larghezza minima.
page-example-inches = Officina in pollici
page-example-inches-about = Tubo d’acciaio in due lunghezze a due prezzi, con frazioni e quantità esatte.
page-order = Ordine
page-reference = Riferimento
page-reference-hint = Numero o nome
page-kerf = Spessore di taglio
page-several-materials = Più materiali
page-open-stock = Apri una scorta
page-rules = Regole della macchina e costi
page-machine = Macchina
page-kind-saw = Sega, per barre
page-kind-rolls = Taglierina, per bobine
page-when-short = Se la scorta non basta
page-short-fail = Nessun piano
page-short-cut = Taglia il possibile
page-trim-start = Intestatura iniziale
page-trim-end = Intestatura finale
page-keep-from = Tieni gli avanzi da
page-all-scrap = tutto è scarto
page-remnant-value = Valore di uno spezzone (%)
page-surplus-allowed = Eccedenza ammessa (%)
page-avoid-surplus = Quantità esatte, salvo con uso minimo o ripetizione minima
page-setup-cost = Costo di un attrezzaggio
page-max-pieces = Max pezzi per schema
page-max-lengths = Max misure per schema
page-deckle = Misura minima usata
page-min-run = Ripetizione min. di uno schema
page-last-kerf = Anche l’ultimo pezzo richiede un taglio intero
page-no-limit = senza limite
page-search-for = Cerca al massimo
page-seconds =
    { $count ->
         [one] { $count } secondo
        *[other] { $count } secondi
    }
page-minutes =
    { $count ->
         [one] { $count } minuto
        *[other] { $count } minuti
    }
page-by-material = Regole proprie di un materiale
page-exact = quantità esatte
page-set =
    { $count ->
         [one] { $count } impostata
        *[other] { $count } impostate
    }
page-more-set = più { $count }
page-name = Nome
page-on-hand = Giacenza
page-plenty = illimitata
page-at-most = Al massimo
page-cell-of-stock = { $heading }, scorta { $number }
page-cell-of-piece = { $heading }, pezzo { $number }
page-cell-of-rule = { $heading }, regola { $number }
page-add-stock = Aggiungi scorta
page-add-piece = Aggiungi pezzo
page-add-rule = Aggiungi materiale
page-remove-stock = Rimuovi la scorta { $number }
page-remove-piece = Rimuovi il pezzo { $number }
page-remove-rule = Rimuovi la regola { $number }
page-more-columns = Altre colonne
page-field-name = Un campo suo, come Cliente
page-add-field = Aggiungi campo
page-carries = Le righe segnate portano nel piano: { $names }
page-earlier = Precedenti
page-later = Successive
page-rows-of = { $range } di { $count }
page-solve = Cerca piani di taglio
page-correct-cells =
    Corregga { $count ->
         [one] la cella segnata
        *[other] le { $count } celle segnate
    }.
page-rule-twice = questo materiale ha già una riga di regole
page-idle-rules = Questi materiali hanno regole proprie, ma non sono in quest’ordine: { $names }
page-strays = Il modulo non ha un campo per questi valori del file. Inseriscili al posto giusto, poi rimuovi questa nota: { $names }
page-starting-plan = Il piano di partenza
page-has-start = L’ordine contiene anche un piano di partenza.
page-remove-start = Rimuovi il piano di partenza
page-replaced = L’ordine che stava scrivendo è stato sostituito.
page-allows-surplus = Le regole ammettono eccedenze, quindi un piano può tagliare più della lista.
page-without-material = i pezzi senza materiale
page-stock-copied = La scorta illimitata senza materiale è stata copiata per ogni materiale.
page-stock-unassigned =
    { $count ->
         [one] { $count } riga di scorta contata non ha
        *[other] { $count } righe di scorta contata non hanno
    } materiale. Tale scorta non viene copiata: indichi il materiale, o non sarà usata.
page-stock-lacking = Non c’è ancora scorta per { $names }.
page-paste = Incolla una lista
page-open-file = Apri un file
page-drop = Rilasci qui la distinta di taglio
page-paste-title = Incolla una distinta di taglio
page-paste-hint = Righe di un foglio di calcolo, con o senza intestazione, o righe come 2400 x 6
page-pasted-list = Lista incollata
page-pasted-stock = Scorta incollata
page-reading = Lettura…
page-found = Trovato: { $what }.
page-was-read = Letto: { $what }.
page-read-list = Leggi la lista
page-use-list = Usa questa lista
page-use-stock = Usa questa scorta
page-undo-change = Annulla la modifica
page-edit-text = Modifica il testo
page-change-refused = Con questa modifica la lista non è ancora leggibile.
page-add-to-rows =
    Aggiungi a { $count ->
         [one] { $count } riga
        *[other] { $count } righe
    } del modulo
page-replace-rows =
    Sostituisci { $count ->
         [one] { $count } riga
        *[other] { $count } righe
    } del modulo
page-rows =
    { $count ->
         [one] { $count } riga
        *[other] { $count } righe
    }
page-rows-with-pieces = { $rows } con { $pieces }
page-materials =
    { $count ->
         [one] { $count } materiale
        *[other] { $count } materiali
    }
page-stock-rows =
    { $count ->
         [one] { $count } riga
        *[other] { $count } righe
    } di scorta
page-lines-skipped =
    { $count ->
         [one] { $count } riga saltata
        *[other] { $count } righe saltate
    }
page-one-material = Tutto di un materiale
page-notes = Note
page-skipped = Saltato
page-line = Riga { $line }
page-sheet-line = { $sheet }, riga { $line }
page-from-line = Dalla riga { $line }
page-from-sheet-line = Foglio { $sheet }, dalla riga { $line }
page-count-on-hand = { $count } in giacenza
page-at-each = { $stock }, a { $cost } l’una
page-table = Tabella { $number }
page-the-table = La tabella
page-table-holds = { $table } contiene
page-column = Colonna { $letter }
page-column-of-table = Colonna { $letter } della tabella { $table }
page-empty = vuota
page-no-effect = Qui non ha effetto. Letta come: { $role }
page-choose-alphabet = Se le lettere sembrano errate, scelga l’alfabeto del file
page-holds-for-others = La risposta vale anche per le altre righe simili.
page-holds-pieces = Pezzi da tagliare
page-holds-stock = Scorta da cui tagliare
page-role-length = Lunghezza
page-role-quantity = Quantità
page-role-factor = Moltiplica la quantità
page-role-id = Sigla
page-role-material = Materiale
page-role-id-and-material = Sigla e materiale
page-role-name-and-material = Nome e materiale
page-role-field = Dettaglio in più
page-role-unused = Non usato
page-role-max-quantity = Quantità massima
page-role-unit = Unità della lunghezza
page-role-enabled = Sì: tagliare la riga
page-role-disabled = Sì: saltare la riga
page-role-piece-or-stock = Indica pezzo o scorta
page-role-stock-length = Lunghezza della scorta
page-role-stock-quantity = Giacenza
page-role-cost = Costo della scorta
page-is-length = La colonna { $letter } contiene le lunghezze
page-is-quantity = La colonna { $letter } contiene le quantità
page-is-factor = La colonna { $letter } moltiplica le quantità
page-is-id = La colonna { $letter } dà solo il nome ai pezzi
page-is-material = La colonna { $letter } distingue i materiali
page-is-id-and-material = La colonna { $letter } nomina i pezzi e distingue i materiali
page-is-field = La colonna { $letter } è solo un dettaglio
page-is-unused = La colonna { $letter } non è usata
page-is-max-quantity = La colonna { $letter } contiene le quantità massime
page-is-unit = La colonna { $letter } contiene le unità
page-is-enabled = Sì nella colonna { $letter } significa tagliare
page-is-disabled = Sì nella colonna { $letter } significa saltare
page-is-piece-or-stock = La colonna { $letter } dice se una riga è pezzo o scorta
page-is-stock-length = La colonna { $letter } contiene le lunghezze della scorta
page-is-stock-quantity = La colonna { $letter } conta la giacenza
page-is-cost = La colonna { $letter } contiene il costo della scorta
page-table-is-pieces = Quella tabella contiene pezzi da tagliare
page-table-is-stock = Quella tabella contiene la scorta
page-table-is-unused = Quella tabella non è usata
page-alphabet-western = Europa occidentale
page-alphabet-central = Europa centrale
page-alphabet-cyrillic = Cirillico
page-alphabet-greek = Greco
page-alphabet-turkish = Turco
page-alphabet-hebrew = Ebraico
page-alphabet-arabic = Arabo
page-alphabet-baltic = Baltico
page-alphabet-simplified = Cinese semplificato
page-alphabet-traditional = Cinese tradizionale
page-alphabet-japanese = Giapponese
page-alphabet-korean = Coreano
page-choice-point = Il punto è il separatore decimale
page-choice-comma = La virgola è il separatore decimale
page-choice-all-sheets = Leggi tutti i fogli
page-choice-no-quantity = Ogni riga conta una volta
page-choice-no-material = Tutte le righe sono di un materiale
page-choice-no-label = Le righe non hanno sigla
page-choice-material-titles = I titoli indicano materiali
page-choice-label-titles = I titoli indicano solo gruppi
page-choice-material-above = Una cella vuota ripete il materiale sopra
page-choice-own-material = Le righe senza materiale sono un materiale a sé
page-choice-skip = Salta le righe senza lunghezza
page-choice-pieces = Sono pezzi da tagliare
page-choice-stock = È scorta da cui tagliare
page-choice-totals = Le quantità sono già totali
page-choice-each = Le quantità sono per assieme
page-choice-unit = Le lunghezze sono in { $unit }
page-choice-sheet = Leggi il foglio «{ $sheet }»
page-choice-alphabet = Alfabeto: { $alphabet }
page-choice-product = La quantità è la colonna { $columns }
page-times-column = { $left } per la colonna { $right }
page-status-queued = In coda
page-status-running = In ricerca
page-status-succeeded = Fatto
page-status-failed = Fallito
page-status-cancelled = Fermato
page-stop = Ferma
page-edit = Modifica e ricalcola
page-search-longer = Cerca più a lungo
page-earlier-plan = Torna al piano precedente
page-progress = Avanzamento della ricerca
page-waiting = In attesa di un processo libero.
page-looking = Ricerca di un primo piano.
page-plans-so-far =
    { $count ->
         [one] { $count } piano
        *[other] { $count } piani
    } finora.
page-plans-in =
    { $count ->
         [one] { $count } piano
        *[other] { $count } piani
    } in { $seconds } s.
page-no-plan = Nessun piano.
page-complete = Dimostrato: non esiste un piano migliore.
page-stale = Superato
page-stale-why = L’ordine è stato modificato dopo questo piano. Non lo usi per tagliare.
page-solve-again = Pianifica l’ordine modificato
page-drop-edits = Scarta le modifiche
page-ready-later = Disponibile quando la ricerca finisce o viene fermata
page-chart = Piani, per numero di attrezzaggi
page-machine-setups = Attrezzaggi della macchina
page-stock-length = Lunghezza impiegata ({ $unit })
page-stock-length-slitter = Larghezza impiegata ({ $unit })
page-best-found = Migliore trovato
page-recommended = Consigliato
page-no-plan-below = Nessun piano sta sotto
page-no-less-than = nessun piano richiede meno di { $material }
page-more-objects =
    { $count ->
         [one] { $count } barra
        *[other] { $count } barre
    } in più
page-more-objects-slitter =
    { $count ->
         [one] { $count } bobina
        *[other] { $count } bobine
    } in più
page-in-cost = { $amount } di costo del materiale
page-more-cost = { $amount } in più di materiale
page-of-stock = { $length } di scorta
page-more-stock = { $length } di scorta in più
page-fewer-setups =
    { $count ->
         [one] { $count } attrezzaggio
        *[other] { $count } attrezzaggi
    } in meno per { $material }
page-more-setups =
    { $count ->
         [one] { $count } attrezzaggio
        *[other] { $count } attrezzaggi
    } in più per risparmiare { $material }
page-against-leanest = Rispetto al piano con meno materiale: { $trade }.
page-only-plan = Nessun piano trovato ha meno attrezzaggi o materiale.
page-leanest-plan = Quello con meno materiale tra questi piani.
page-material-gap = Senza altri attrezzaggi, un piano migliore risparmierebbe al massimo { $material }.
page-setups-gap =
    Senza altro materiale, un piano migliore risparmierebbe al massimo { $count ->
         [one] { $count } attrezzaggio
        *[other] { $count } attrezzaggi
    }.
page-setup-costs = Quanto costa un attrezzaggio
page-setup-costs-stock = Quanto costa un attrezzaggio, in scorta ({ $unit })
page-plan-with =
    Piano con { $count ->
         [one] { $count } attrezzaggio
        *[other] { $count } attrezzaggi
    }
page-yield = Resa
page-knife-moves = Spostamenti dei coltelli
page-open-stacks = Pile aperte insieme
page-patterns = Schemi, in ordine di taglio
page-piece-details = Dettagli dei pezzi
page-print-material = Stampa questo materiale
page-downloads = File
page-file-material = Il materiale nei file
page-all-materials = Tutti i materiali
page-sheet = Scheda di taglio (PDF)
page-labels = Etichette
page-cuts = Tagli per la macchina
page-print-options = Opzioni di stampa
page-paper = Carta
page-labels-for = Etichette per
page-pieces-and-remnants = Pezzi e spezzoni
page-roll-size = Misura su rotolo termico: 100x50 in mm, o 4x2in
page-label-sheets = nessuna: stampa su fogli
page-code = Codice da scansionare
page-no-code = Nessuno
page-coded-field = Il codice contiene
page-label-fields = Campi sull’etichetta
page-get-labels = Scarica le etichette
page-move-piece = Sposta un pezzo
page-move-of = Sposta un pezzo dello schema { $number }
page-move-which = Il pezzo
page-move-where = Va a
page-move-exchange = In cambio di
page-move-nothing = Niente
page-move-count = Su quante barre
page-move-count-slitter = Su quante bobine
page-move-to-pattern = Schema { $number }, avanzano { $length }
page-move-to-new = Nuova barra da { $length } ({ $stock })
page-move-to-new-slitter = Nuova bobina da { $length } ({ $stock })
page-move-nowhere = Non c’è altra scorta di questo materiale.
page-move-hint = I numeri degli schemi possono cambiare, e i pezzi di uguale lunghezza possono scambiarsi la sigla. Poi stampa di nuovo.
page-move-confirm = Verifica e sposta
page-move-refused = Violerebbe una regola, quindi non è stato spostato nulla.
page-next-order = Prossimo ordine con ciò che resta
page-stock-left =
    Questa è la scorta che il piano lascia, con { $count ->
         [one] { $count } nuovo spezzone
        *[other] { $count } nuovi spezzoni
    }.
page-uncut-carried = I pezzi non tagliati sono riportati.
page-saved = Macchine e scorte
page-saved-about = Restano in questo browser. Li esporti come copia o per un altro computer.
page-machines = Macchine
page-stock-lists = Liste di scorta
page-name-machine = Un nome per la macchina del modulo
page-name-stock = Un nome per la scorta del modulo
page-save = Salva
page-use = Usa
page-export = Esporta in un file
page-load = Carica da un file
page-saved-as = «{ $name }» è salvato.
page-saved-over = «{ $name }» sostituisce il precedente.
page-removed = «{ $name }» è rimosso.
page-loaded =
    { $count ->
         [one] { $count } nuova voce caricata
        *[other] { $count } nuove voci caricate
    }.
page-no-shelf = { $name } non è un file completo come quelli esportati da questa pagina. Nulla è stato caricato.
page-no-room = Il browser non ha spazio, quindi nulla è stato salvato. Rimuova prima una voce.
page-machine-used = Ora valgono le regole di «{ $name }».
page-stock-used = La scorta è ora quella di «{ $name }».
