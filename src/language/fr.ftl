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
term-to-fetch = Stock à sortir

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

## The page

page-own-name = Français
page-language = Langue
page-main = Menu principal
page-new-order = Nouvelle commande
page-recent-jobs = Tâches récentes
page-older-jobs = Tâches plus anciennes
page-no-jobs = Il n’y a pas encore de tâche.
page-job = Tâche { $id }
page-close = Fermer
page-cancel = Annuler
page-continue = Continuer
page-undo = Rétablir
page-remove = Retirer
page-yes = oui
page-no = non
page-automatic = Automatique
page-loading = Chargement…
page-show-more = Afficher plus (encore { $count })
page-and-more = { $names } et { $count } de plus
page-no-answer = Le service ne répond pas. Vérifiez la connexion.
page-bad-status = Le service a répondu avec le statut { $status }.
page-trying-again = Nouvel essai…
page-needs-key = Ce service demande une clé
page-key-text = Demandez-la à son administrateur. Vous voyez les tâches créées avec votre clé.
page-key = Clé d’API
page-remember-key = La retenir sur cet appareil
page-forget-key = Oublier la clé
page-wrong-key = Le service n’a pas accepté cette clé.
page-welcome = Moins de matière, ou moins de réglages ?
page-welcome-text = Saisissez les pièces, collez-les depuis un tableur ou déposez un fichier CSV ou Excel sur cette page. Vous obtenez le meilleur plan pour chaque nombre de réglages, et choisissez celui qui convient ce jour-là.
page-try-example = Essayer un exemple
page-example-saw = Atelier de sciage
page-example-saw-about = Profilés de fenêtre en barres de 6 m, avec trait de coupe, affranchissement et chutes à garder.
page-example-reels = Refendeuse
page-example-reels-about = Bobines de papier tirées d’une mère de 4,2 m, six par levée, avec une laize minimale.
page-example-inches = Atelier en pouces
page-example-inches-about = Tube d’acier en deux longueurs à deux prix, avec fractions et quantités exactes.
page-order = Commande
page-reference = Référence
page-reference-hint = Numéro ou nom
page-kerf = Trait de coupe
page-several-materials = Plusieurs matières
page-open-stock = Ouvrir un stock
page-rules = Règles de la machine et coûts
page-machine = Machine
page-kind-saw = Scie, pour barres
page-kind-rolls = Refendeuse, pour bobines
page-when-short = Si le stock ne suffit pas
page-short-fail = Ne pas faire de plan
page-short-cut = Couper ce qui passe
page-trim-start = Rognage en tête
page-trim-end = Rognage en queue
page-keep-from = Garder les chutes dès
page-all-scrap = tout est jeté
page-remnant-value = Valeur d’une chute (%)
page-surplus-allowed = Surplus autorisé (%)
page-avoid-surplus = Quantités exactes, sauf laize ou répétition minimale
page-setup-cost = Coût d’un réglage
page-max-pieces = Pièces max. par schéma
page-max-lengths = Cotes max. par schéma
page-deckle = Laize minimale utilisée
page-min-run = Répétition min. d’un schéma
page-last-kerf = La dernière pièce demande aussi un trait entier
page-no-limit = sans limite
page-search-for = Chercher au plus
page-seconds =
    { $count ->
         [one] { $count } seconde
        *[other] { $count } secondes
    }
page-minutes =
    { $count ->
         [one] { $count } minute
        *[other] { $count } minutes
    }
page-by-material = Règles propres à une matière
page-exact = quantités exactes
page-set =
    { $count ->
         [one] { $count } définie
        *[other] { $count } définies
    }
page-more-set = { $count } de plus
page-name = Nom
page-on-hand = En stock
page-plenty = à volonté
page-at-most = Au plus
page-cell-of-stock = { $heading }, stock { $number }
page-cell-of-piece = { $heading }, pièce { $number }
page-cell-of-rule = { $heading }, règle { $number }
page-add-stock = Ajouter du stock
page-add-piece = Ajouter une pièce
page-add-rule = Ajouter une matière
page-remove-stock = Retirer le stock { $number }
page-remove-piece = Retirer la pièce { $number }
page-remove-rule = Retirer la règle { $number }
page-more-columns = Autres colonnes
page-field-name = Un champ à vous, tel que Client
page-add-field = Ajouter le champ
page-carries = Les lignes marquées transmettent au plan : { $names }
page-earlier = Précédentes
page-later = Suivantes
page-rows-of = { $range } sur { $count }
page-solve = Chercher des plans de coupe
page-correct-cells =
    Corrigez { $count ->
         [one] la cellule marquée
        *[other] les { $count } cellules marquées
    }.
page-rule-twice = cette matière a déjà une ligne de règles
page-idle-rules = Ces matières ont leurs règles, mais ne sont pas dans cette commande : { $names }
page-strays = Le formulaire n’a pas de champ pour ces valeurs du fichier. Saisissez-les au bon endroit, puis supprimez cette note : { $names }
page-starting-plan = Le plan de départ
page-has-start = La commande contient aussi un plan de départ.
page-remove-start = Retirer le plan de départ
page-replaced = La commande en cours de saisie a été remplacée.
page-allows-surplus = Les règles autorisent un surplus : un plan peut couper plus que la liste.
page-without-material = les pièces sans matière
page-stock-copied = Le stock illimité sans matière a été copié pour chaque matière.
page-stock-unassigned =
    { $count ->
         [one] { $count } ligne de stock compté n’a
        *[other] { $count } lignes de stock compté n’ont
    } pas de matière. Ce stock n’est pas copié : indiquez sa matière, sinon il ne servira pas.
page-stock-lacking = Il n’y a pas encore de stock pour { $names }.
page-paste = Coller une liste
page-open-file = Ouvrir un fichier
page-drop = Déposez la liste de débit ici
page-paste-title = Coller une liste de débit
page-paste-hint = Des lignes d’un tableur, avec ou sans en-tête, ou des lignes comme 2400 x 6
page-pasted-list = Liste collée
page-pasted-stock = Stock collé
page-reading = Lecture…
page-found = Trouvé : { $what }.
page-was-read = Lu : { $what }.
page-read-list = Lire la liste
page-use-list = Utiliser cette liste
page-use-stock = Utiliser ce stock
page-undo-change = Annuler la modification
page-edit-text = Modifier le texte
page-change-refused = Avec cette modification, la liste n’est pas encore lisible.
page-add-to-rows =
    Ajouter à { $count ->
         [one] { $count } ligne
        *[other] { $count } lignes
    } du formulaire
page-replace-rows =
    Remplacer { $count ->
         [one] { $count } ligne
        *[other] { $count } lignes
    } du formulaire
page-rows =
    { $count ->
         [one] { $count } ligne
        *[other] { $count } lignes
    }
page-rows-with-pieces = { $rows } avec { $pieces }
page-materials =
    { $count ->
         [one] { $count } matière
        *[other] { $count } matières
    }
page-stock-rows =
    { $count ->
         [one] { $count } ligne
        *[other] { $count } lignes
    } de stock
page-lines-skipped =
    { $count ->
         [one] { $count } ligne ignorée
        *[other] { $count } lignes ignorées
    }
page-one-material = Une seule matière
page-notes = Remarques
page-skipped = Ignoré
page-line = Ligne { $line }
page-sheet-line = { $sheet }, ligne { $line }
page-from-line = Dès la ligne { $line }
page-from-sheet-line = Feuille { $sheet }, dès la ligne { $line }
page-count-on-hand = { $count } en stock
page-at-each = { $stock }, à { $cost } l’unité
page-table = Tableau { $number }
page-the-table = Le tableau
page-table-holds = { $table } contient
page-column = Colonne { $letter }
page-column-of-table = Colonne { $letter } du tableau { $table }
page-empty = vide
page-no-effect = Sans effet ici. Lu comme : { $role }
page-choose-alphabet = Si des lettres semblent fausses, choisissez l’alphabet du fichier
page-holds-for-others = La réponse vaut aussi pour les autres lignes semblables.
page-holds-pieces = Pièces à couper
page-holds-stock = Stock à débiter
page-role-length = Longueur
page-role-quantity = Quantité
page-role-factor = Multiplie la quantité
page-role-id = Repère
page-role-material = Matière
page-role-id-and-material = Repère et matière
page-role-name-and-material = Nom et matière
page-role-field = Détail en plus
page-role-unused = Non utilisé
page-role-max-quantity = Quantité maximale
page-role-unit = Unité de la longueur
page-role-enabled = Oui : couper la ligne
page-role-disabled = Oui : ignorer la ligne
page-role-piece-or-stock = Indique pièce ou stock
page-role-stock-length = Longueur du stock
page-role-stock-quantity = Stock disponible
page-role-cost = Coût du stock
page-is-length = La colonne { $letter } donne les longueurs
page-is-quantity = La colonne { $letter } donne les quantités
page-is-factor = La colonne { $letter } multiplie les quantités
page-is-id = La colonne { $letter } ne fait que nommer les pièces
page-is-material = La colonne { $letter } distingue les matières
page-is-id-and-material = La colonne { $letter } nomme les pièces et distingue les matières
page-is-field = La colonne { $letter } n’est qu’un détail
page-is-unused = La colonne { $letter } n’est pas utilisée
page-is-max-quantity = La colonne { $letter } donne les quantités maximales
page-is-unit = La colonne { $letter } donne les unités
page-is-enabled = Oui en colonne { $letter } veut dire couper
page-is-disabled = Oui en colonne { $letter } veut dire ignorer
page-is-piece-or-stock = La colonne { $letter } dit si une ligne est une pièce ou du stock
page-is-stock-length = La colonne { $letter } donne les longueurs du stock
page-is-stock-quantity = La colonne { $letter } compte le stock disponible
page-is-cost = La colonne { $letter } donne le coût du stock
page-table-is-pieces = Ce tableau contient des pièces à couper
page-table-is-stock = Ce tableau contient du stock
page-table-is-unused = Ce tableau n’est pas utilisé
page-alphabet-western = Europe occidentale
page-alphabet-central = Europe centrale
page-alphabet-cyrillic = Cyrillique
page-alphabet-greek = Grec
page-alphabet-turkish = Turc
page-alphabet-hebrew = Hébreu
page-alphabet-arabic = Arabe
page-alphabet-baltic = Balte
page-alphabet-simplified = Chinois simplifié
page-alphabet-traditional = Chinois traditionnel
page-alphabet-japanese = Japonais
page-alphabet-korean = Coréen
page-choice-point = Le point est le séparateur décimal
page-choice-comma = La virgule est le séparateur décimal
page-choice-all-sheets = Lire toutes les feuilles
page-choice-no-quantity = Chaque ligne compte une fois
page-choice-no-material = Toutes les lignes sont d’une même matière
page-choice-no-label = Les lignes n’ont pas de repère
page-choice-material-titles = Les titres nomment des matières
page-choice-label-titles = Les titres ne nomment que des groupes
page-choice-material-above = Une cellule vide reprend la matière du dessus
page-choice-own-material = Les lignes sans matière forment une matière à part
page-choice-skip = Ignorer les lignes sans longueur
page-choice-pieces = Ce sont des pièces à couper
page-choice-stock = C’est du stock à débiter
page-choice-totals = Les quantités sont déjà des totaux
page-choice-each = Les quantités valent par ensemble
page-choice-unit = Les longueurs sont en { $unit }
page-choice-sheet = Lire la feuille « { $sheet } »
page-choice-alphabet = Alphabet : { $alphabet }
page-choice-product = La quantité est la colonne { $columns }
page-times-column = { $left } fois la colonne { $right }
page-status-queued = En attente
page-status-running = Recherche
page-status-succeeded = Terminé
page-status-failed = Échec
page-status-cancelled = Arrêté
page-stop = Arrêter
page-edit = Modifier et relancer
page-search-longer = Chercher plus longtemps
page-earlier-plan = Retour au plan précédent
page-progress = Avancement de la recherche
page-waiting = En attente d’un calculateur libre.
page-looking = Recherche d’un premier plan.
page-plans-so-far =
    { $count ->
         [one] { $count } plan
        *[other] { $count } plans
    } pour l’instant.
page-plans-in =
    { $count ->
         [one] { $count } plan
        *[other] { $count } plans
    } en { $seconds } s.
page-no-plan = Aucun plan.
page-complete = Prouvé : il n’existe pas de meilleur plan.
page-stale = Périmé
page-stale-why = La commande a été modifiée depuis ce plan. Ne coupez pas d’après lui.
page-solve-again = Planifier la commande modifiée
page-drop-edits = Abandonner les modifications
page-ready-later = Disponible à la fin ou à l’arrêt de la recherche
page-chart = Plans, par nombre de réglages
page-machine-setups = Réglages de la machine
page-stock-length = Longueur de stock ({ $unit })
page-stock-length-slitter = Largeur de stock ({ $unit })
page-best-found = Meilleur trouvé
page-recommended = Recommandé
page-no-plan-below = Aucun plan n’est en dessous
page-no-less-than = aucun plan ne demande moins de { $material }
page-more-objects =
    { $count ->
         [one] { $count } barre
        *[other] { $count } barres
    } de plus
page-more-objects-slitter =
    { $count ->
         [one] { $count } bobine
        *[other] { $count } bobines
    } de plus
page-in-cost = { $amount } de coût matière
page-more-cost = { $amount } de coût matière en plus
page-of-stock = { $length } de stock
page-more-stock = { $length } de stock en plus
page-fewer-setups =
    { $count ->
         [one] { $count } réglage
        *[other] { $count } réglages
    } de moins pour { $material }
page-more-setups =
    { $count ->
         [one] { $count } réglage
        *[other] { $count } réglages
    } de plus pour gagner { $material }
page-against-leanest = Par rapport au plan le plus économe : { $trade }.
page-only-plan = Aucun plan trouvé n’a moins de réglages ou de matière.
page-leanest-plan = Le plus économe en matière de ces plans.
page-material-gap = Sans réglage de plus, un meilleur plan gagnerait au plus { $material }.
page-setups-gap =
    Sans matière de plus, un meilleur plan gagnerait au plus { $count ->
         [one] { $count } réglage
        *[other] { $count } réglages
    }.
page-setup-costs = Ce que coûte un réglage
page-setup-costs-stock = Ce que coûte un réglage, en stock ({ $unit })
page-plan-with =
    Plan à { $count ->
         [one] { $count } réglage
        *[other] { $count } réglages
    }
page-yield = Rendement
page-knife-moves = Déplacements de couteaux
page-open-stacks = Piles ouvertes à la fois
page-patterns = Schémas, dans l’ordre de coupe
page-piece-details = Détail des pièces
page-print-material = Imprimer cette matière
page-downloads = Téléchargements
page-file-material = La matière des fichiers
page-all-materials = Toutes les matières
page-sheet = Fiche de coupe (PDF)
page-labels = Étiquettes
page-cuts = Coupes pour la machine
page-print-options = Options d’impression
page-paper = Papier
page-labels-for = Une étiquette pour
page-pieces-and-remnants = Pièces et chutes
page-roll-size = Taille sur rouleau thermique : 100x50 en mm, ou 4x2in
page-label-sheets = aucune : imprimer en planches
page-code = Code à scanner
page-no-code = Aucun
page-coded-field = Le code contient
page-label-fields = Champs sur l’étiquette
page-get-labels = Télécharger les étiquettes
page-move-piece = Déplacer une pièce
page-move-of = Déplacer une pièce du schéma { $number }
page-move-which = La pièce
page-move-where = Va vers
page-move-exchange = En échange de
page-move-nothing = Rien
page-move-count = Sur combien de barres
page-move-count-slitter = Sur combien de bobines
page-move-to-pattern = Schéma { $number }, reste { $length }
page-move-to-new = Nouvelle barre de { $length } ({ $stock })
page-move-to-new-slitter = Nouvelle bobine de { $length } ({ $stock })
page-move-nowhere = Il n’y a pas d’autre stock de cette matière.
page-move-hint = Les numéros peuvent changer, et des pièces de même longueur peuvent échanger leur repère. Réimprimez ensuite.
page-move-confirm = Vérifier et déplacer
page-move-refused = Cela enfreindrait une règle : rien n’a été déplacé.
page-next-order = Commande suivante avec ce qui reste
page-stock-left =
    Voici le stock que laisse le plan, avec { $count ->
         [one] { $count } nouvelle chute
        *[other] { $count } nouvelles chutes
    }.
page-uncut-carried = Les pièces non coupées sont reportées.
page-saved = Machines et stocks
page-saved-about = Ils sont gardés dans ce navigateur. Exportez-les pour les sauvegarder ou pour un autre poste.
page-machines = Machines
page-stock-lists = Listes de stock
page-name-machine = Un nom pour la machine du formulaire
page-name-stock = Un nom pour le stock du formulaire
page-save = Enregistrer
page-use = Utiliser
page-export = Exporter dans un fichier
page-load = Charger un fichier
page-saved-as = « { $name } » est enregistré.
page-saved-over = « { $name } » remplace l’ancien.
page-removed = « { $name } » est retiré.
page-loaded =
    { $count ->
         [one] { $count } nouvelle entrée chargée
        *[other] { $count } nouvelles entrées chargées
    }.
page-no-shelf = { $name } n’est pas un fichier complet tel que cette page l’exporte. Rien n’a été chargé.
page-no-room = Le navigateur manque de place : rien n’a été enregistré. Retirez d’abord une entrée.
page-machine-used = Les règles sont maintenant celles de « { $name } ».
page-stock-used = Le stock est maintenant celui de « { $name } ».
