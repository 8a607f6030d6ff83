### Translated from en.ftl by a language model.

## The page and the files

term-setups =
    { $count ->
         [one] { $count } réglage
        *[other] { $count } réglages
    }
term-objects =
    { $count ->
         [one] { $count } barre
        *[other] { $count } barres
    }
term-objects-slitter =
    { $count ->
         [one] { $count } bobine
        *[other] { $count } bobines
    }
term-pieces =
    { $count ->
         [one] { $count } pièce
        *[other] { $count } pièces
    }
term-remnants =
    { $count ->
         [one] { $count } chute à garder
        *[other] { $count } chutes à garder
    }
term-optional = { $count } en option
term-surplus = { $count } en surplus
term-percent = { $number } %
term-waste = perte { $amount }
term-after-credit = après { $amount } pour les chutes
term-row = Ligne { $number }
term-pattern = Schéma { $number }
term-no-material = Matière non précisée
term-keep = garder { $length }
term-no-offcut = Pas de chute
term-offcut-kept = Chute { $length }, à garder : { $id }
term-offcut-scrap = Chute { $length }, à jeter
term-same-setup = Même réglage que le schéma { $number }.
term-then-every = puis tous les { $pitch } jusqu’à { $last }
term-uncut =
    { $count ->
         [one] { $count } pièce commandée N’EST PAS COUPÉE
        *[other] { $count } pièces commandées NE SONT PAS COUPÉES
    }.
term-uncut-proved = Aucun plan n’en laisse moins.
term-uncut-open = Un plan qui en laisse moins peut exister.
term-not-cut = Commandé, mais NON COUPÉ dans ce plan
term-warning-surplus =
    Ce plan produit { $count ->
         [one] { $count } pièce
        *[other] { $count } pièces
    } de plus que commandé, car la commande ne fixe pas de limite.
term-warning-unused-stock = Rien n’est coupé dans ce stock, alors qu’une matière au nom proche est commandée : { $names }
term-warning-similar-materials = Ces matières ne diffèrent d’une autre que par la casse ou les espaces, et sont planifiées à part : { $names }
term-warning-skipped-row = Ces lignes ont un maximum mais pas de quantité, et sont ignorées : { $names }
term-warning-uneven-weights = Le poids de ce stock varie, une commande au poids peut donc être dépassée : { $names }
term-missing-font = Certains caractères s’impriment en carrés, car aucune police installée ne les contient : { $letters }
term-by-hand = Fait à la main, et vérifié
term-proved-best = Optimal, prouvé
term-proved-material = Matière minimale prouvée
term-proved-setups = Réglages minimaux prouvés
term-of-material = { $amount } de matière
term-saves = Gain par rapport au plan de départ : { $what }.
term-saves-nothing = Aucun gain par rapport au plan de départ.
term-needs-more = En plus : { $what }.
term-materials = Matières
term-to-buy = À acheter
term-from-rack = À prendre en stock
term-put-back = Chutes à remettre en stock
term-total = Total
term-column-count = Nombre
term-column-length = Longueur
term-column-length-slitter = Largeur
term-column-total-length = Long. totale
term-column-label = Repère
term-column-label-with-pieces = Repère (pièces en tout)
term-column-material = Matière
term-column-stock = Stock
term-column-from-stock = Du stock
term-column-new-id = Nouveau repère
term-column-per-object = Par barre
term-column-per-object-slitter = Par bobine
term-column-positions = Positions
term-column-setups = Réglages
term-column-objects = Barres
term-column-objects-slitter = Bobines
term-column-pieces = Pièces
term-column-waste = Perte
term-column-remnants = Chutes gardées
term-column-ordered = Commandé
term-column-made = Produit
term-column-optional = En option
term-column-surplus = Surplus
term-column-uncut = Non coupé
term-column-priority = Priorité
term-column-weight = Poids
term-column-cost = Coût
term-column-material-cost = Coût matière
term-column-total-cost = Coût total
term-column-unit = Unité

## The files

print-title = Plan de coupe
print-title-slitter = Plan de refente
print-date = { $day }/{ $month }/{ $year }
print-job = Tâche { $id }
print-page = Page { $number } sur { $count }
print-continued = { $name }, suite
print-only = Cette matière seulement : { $material }
print-yield = rendement { $percent }
print-material-cost = coût matière { $amount }
print-unit = Unité : { $unit }.
print-position = Une position est la fin d’une pièce, depuis le début de la barre. Couper juste après.
print-position-slitter = Une position est la place d’un couteau, depuis le bord de la bobine.
print-position-with-trim = Les positions comprennent l’affranchissement.
print-position-with-trim-slitter = Les positions comprennent la rive.
print-position-rounded = ≈ signale un arrondi au 1/16".
print-patterns = Schémas, dans l’ordre de coupe
print-pattern = Schéma { $number } : { $objects } de { $length }
print-pattern-slitter = Schéma { $number } : { $objects }, largeur { $length }
print-from-stock = Stock : { $stock }.
print-kerf = Trait de coupe : { $length }.
print-trim-start = Affranchissement en tête : { $length }.
print-trim-start-slitter = Première rive : { $length }.
print-trim-end = Affranchissement en queue : { $length }.
print-trim-end-slitter = Seconde rive : { $length }.
print-tally = Chaque case vaut { $step }, la dernière { $last }.
print-pieces-to-count = Pièces à compter
print-to-fetch = Stock à sortir
print-label-place = Schéma { $pattern }, barre { $object }
print-label-place-slitter = Schéma { $pattern }, bobine { $object }
print-label-piece = pièce { $number } sur { $count }
print-label-optional = en option
print-label-surplus = surplus
print-label-remnant = Chute { $id }
print-sheet-summary = Résumé
print-sheet-patterns = Schémas
print-sheet-items = Pièces
print-fact-objects = Barres
print-fact-objects-slitter = Bobines
print-fact-yield = Rendement (%)
print-fact-surplus = Pièces en surplus
print-fact-stock-length = Longueur de stock
print-fact-stock-length-slitter = Largeur de stock
print-fact-in-pieces = en pièces commandées
print-fact-in-surplus = en surplus
print-fact-in-kerf = en traits de coupe
print-fact-in-trim = en affranchissement
print-fact-in-scrap = en déchets
print-fact-in-remnants = en chutes gardées
print-fact-stock-cost = Coût du stock
print-fact-credit = Valeur des chutes
print-fact-cost-bound = Borne inférieure du coût matière
print-fact-setups-bound = Borne inférieure des réglages
print-fact-job = Tâche
print-fact-date = Date
print-column-stock-length = Longueur du stock
print-column-stock-length-slitter = Largeur du stock
print-column-fraction = En fraction
print-column-pattern = Schéma
print-column-setup = Réglage
print-column-other-fields = Autres champs
print-column-repeat = Répétitions
print-column-first-position = Première position
print-column-pitch = Pas
print-column-offcut = Chute
print-column-offcut-use = Usage de la chute
print-column-cut = Coupe
print-column-object = Barre
print-column-object-slitter = Bobine
print-column-position = Position
print-column-purpose = Usage
print-column-source = Origine
print-column-remnant-length = En chutes gardées
