### Translated from en.ftl by a language model.

## The page and the files

term-setups =
    { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    }
term-objects =
    { $count ->
         [one] { $count } barra
        *[other] { $count } barras
    }
term-objects-slitter =
    { $count ->
         [one] { $count } bobina
        *[other] { $count } bobinas
    }
term-pieces =
    { $count ->
         [one] { $count } pieza
        *[other] { $count } piezas
    }
term-remnants =
    { $count ->
         [one] { $count } retal
        *[other] { $count } retales
    }
term-optional =
    { $count ->
         [one] { $count } opcional
        *[other] { $count } opcionales
    }
term-surplus = { $count } de más
term-percent = { $number } %
term-waste = desperdicio { $amount }
term-after-credit = tras descontar { $amount } por retales
term-row = Fila { $number }
term-pattern = Patrón { $number }
term-no-material = Sin material indicado
term-keep = guardar { $length }
term-no-offcut = Sin sobrante
term-offcut-kept = Sobrante { $length }, guardar como { $id }
term-offcut-scrap = Sobrante { $length }, desechar
term-same-setup = Mismo ajuste que el patrón { $number }.
term-then-every = luego cada { $pitch } hasta { $last }
term-uncut =
    { $count ->
         [one] { $count } pieza pedida NO SE CORTA
        *[other] { $count } piezas pedidas NO SE CORTAN
    }.
term-uncut-proved = Ningún plan deja menos.
term-uncut-open = Puede existir un plan que deje menos.
term-not-cut = Pedido, pero NO CORTADO en este plan
term-warning-surplus =
    Este plan produce { $count ->
         [one] { $count } pieza
        *[other] { $count } piezas
    } más de lo pedido, porque el pedido no fija un límite.
term-warning-unused-stock = No se corta nada de este stock, aunque se pide un material de nombre parecido: { $names }
term-warning-similar-materials = Estos materiales solo difieren de otro en mayúsculas o espacios, y se planifican aparte: { $names }
term-warning-skipped-row = Estas filas tienen máximo pero no cantidad, y se omiten: { $names }
term-warning-uneven-weights = El peso de este stock varía, así que un pedido por peso puede superarse: { $names }
term-missing-font = Algunos caracteres salen como cuadros, porque ninguna fuente instalada los tiene: { $letters }
term-by-hand = Hecho a mano y comprobado
term-proved-best = Óptimo demostrado
term-proved-material = Material mínimo demostrado
term-proved-setups = Ajustes mínimos demostrados
term-of-material = { $amount } de material
term-saves = Ahorro frente al plan de partida: { $what }.
term-saves-nothing = No hay ahorro frente al plan de partida.
term-needs-more = Necesita más: { $what }.
term-materials = Materiales
term-to-buy = Por comprar
term-from-rack = Del almacén
term-put-back = Retales que guardar
term-total = Total
term-column-count = Cantidad
term-column-length = Longitud
term-column-length-slitter = Ancho
term-column-total-length = Long. total
term-column-label = Etiqueta
term-column-label-with-pieces = Etiqueta (piezas en total)
term-column-material = Material
term-column-stock = Stock
term-column-from-stock = Del stock
term-column-new-id = Nuevo código
term-column-per-object = Por barra
term-column-per-object-slitter = Por bobina
term-column-positions = Posiciones
term-column-setups = Ajustes
term-column-objects = Barras
term-column-objects-slitter = Bobinas
term-column-pieces = Piezas
term-column-waste = Desperdicio
term-column-remnants = Retales
term-column-ordered = Pedido
term-column-made = Producido
term-column-optional = Opcional
term-column-surplus = Exceso
term-column-uncut = Sin cortar
term-column-priority = Prioridad
term-column-weight = Peso
term-column-cost = Coste
term-column-material-cost = Coste de material
term-column-total-cost = Coste total
term-column-unit = Unidad

## The files

print-title = Plan de corte
print-title-slitter = Plan de corte longitudinal
print-date = { $day }/{ $month }/{ $year }
print-job = Trabajo { $id }
print-page = Página { $number } de { $count }
print-continued = { $name }, continuación
print-only = Solo este material: { $material }
print-yield = aprovechamiento { $percent }
print-material-cost = coste de material { $amount }
print-unit = Unidad: { $unit }.
print-position = Una posición es el final de una pieza, desde el inicio de la barra. Corte justo después.
print-position-slitter = Una posición es el lugar de una cuchilla, desde el borde de la bobina.
print-position-with-trim = Las posiciones incluyen el despunte.
print-position-with-trim-slitter = Las posiciones incluyen el refile.
print-position-rounded = ≈ indica redondeo a 1/16".
print-patterns = Patrones, en orden de corte
print-pattern = Patrón { $number }: { $objects } de { $length }
print-pattern-slitter = Patrón { $number }: { $objects }, ancho { $length }
print-from-stock = Stock: { $stock }.
print-kerf = Ancho de corte: { $length }.
print-trim-start = Despunte inicial: { $length }.
print-trim-start-slitter = Refile del primer borde: { $length }.
print-trim-end = Despunte final: { $length }.
print-trim-end-slitter = Refile del otro borde: { $length }.
print-tally = Cada casilla cuenta { $step }, y la última { $last }.
print-pieces-to-count = Piezas que contar
print-to-fetch = Stock que preparar
print-label-place = Patrón { $pattern }, barra { $object }
print-label-place-slitter = Patrón { $pattern }, bobina { $object }
print-label-piece = pieza { $number } de { $count }
print-label-optional = opcional
print-label-surplus = exceso
print-label-remnant = Retal { $id }
print-sheet-summary = Resumen
print-sheet-patterns = Patrones
print-sheet-items = Piezas
print-fact-objects = Barras
print-fact-objects-slitter = Bobinas
print-fact-yield = Aprovechamiento (%)
print-fact-surplus = Piezas de más
print-fact-stock-length = Longitud de stock
print-fact-stock-length-slitter = Ancho de stock
print-fact-in-pieces = en piezas pedidas
print-fact-in-surplus = en exceso
print-fact-in-kerf = en cortes
print-fact-in-trim = en despuntes
print-fact-in-scrap = en desecho
print-fact-in-remnants = en retales
print-fact-stock-cost = Coste del stock
print-fact-credit = Valor de los retales
print-fact-cost-bound = Cota inferior del coste de material
print-fact-setups-bound = Cota inferior de ajustes
print-fact-job = Trabajo
print-fact-date = Fecha
print-column-stock-length = Longitud del stock
print-column-stock-length-slitter = Ancho del stock
print-column-fraction = En fracción
print-column-pattern = Patrón
print-column-setup = Ajuste
print-column-other-fields = Otros campos
print-column-repeat = Repeticiones
print-column-first-position = Primera posición
print-column-pitch = Paso
print-column-offcut = Sobrante
print-column-offcut-use = Uso del sobrante
print-column-cut = Corte
print-column-object = Barra
print-column-object-slitter = Bobina
print-column-position = Posición
print-column-purpose = Destino
print-column-source = Origen
print-column-remnant-length = En retales
