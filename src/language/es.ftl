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
term-to-fetch = Stock que preparar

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

## The page

page-own-name = Español
page-language = Idioma
page-main = Menú principal
page-new-order = Nuevo pedido
page-recent-jobs = Trabajos recientes
page-older-jobs = Trabajos anteriores
page-no-jobs = Aún no hay trabajos.
page-job = Trabajo { $id }
page-close = Cerrar
page-cancel = Cancelar
page-continue = Continuar
page-undo = Deshacer
page-remove = Quitar
page-yes = sí
page-no = no
page-automatic = Automático
page-loading = Cargando…
page-show-more = Mostrar más (quedan { $count })
page-and-more = { $names } y { $count } más
page-no-answer = El servicio no responde. Compruebe la conexión.
page-bad-status = El servicio respondió con el estado { $status }.
page-trying-again = Reintentando…
page-needs-key = Este servicio necesita una clave
page-key-text = Pídala a quien lo administra. Verá los trabajos creados con su clave.
page-key = Clave de API
page-remember-key = Recordarla en este dispositivo
page-forget-key = Olvidar la clave
page-wrong-key = El servicio no aceptó esa clave.
page-welcome = ¿Menos material o menos ajustes?
page-welcome-text = Escriba las piezas, péguelas de una hoja de cálculo o suelte un archivo CSV o Excel en esta página. Obtendrá el mejor plan para cada número de ajustes de máquina y elegirá el que convenga hoy.
page-try-example = Pruebe un ejemplo
page-example-saw = Taller de sierra
page-example-saw-about = Perfiles de ventana en barras de 6 m, con ancho de corte, despunte y retales.
page-example-reels = Cortadora de bobinas
page-example-reels-about = Bobinas de papel de una madre de 4,2 m, seis por tirada y con un ancho mínimo.
page-example-inches = Taller en pulgadas
page-example-inches-about = Tubo de acero en dos longitudes y dos precios, con fracciones y cantidades exactas.
page-order = Pedido
page-reference = Referencia
page-reference-hint = Número o nombre
page-kerf = Ancho de corte
page-several-materials = Varios materiales
page-open-stock = Abrir un stock
page-rules = Reglas de la máquina y costes
page-machine = Máquina
page-kind-saw = Sierra, para barras
page-kind-rolls = Cortadora, para bobinas
page-when-short = Si el stock no alcanza
page-short-fail = No hacer plan
page-short-cut = Cortar lo que quepa
page-trim-start = Despunte inicial
page-trim-end = Despunte final
page-keep-from = Guardar sobrantes desde
page-all-scrap = todo se desecha
page-remnant-value = Valor de un retal (%)
page-surplus-allowed = Exceso permitido (%)
page-avoid-surplus = Cantidades exactas, salvo con uso mínimo o repetición mínima
page-setup-cost = Coste de un ajuste
page-max-pieces = Máx. piezas por patrón
page-max-lengths = Máx. medidas por patrón
page-deckle = Medida mínima usada
page-min-run = Repetición mín. de un patrón
page-last-kerf = La última pieza también necesita un corte entero
page-no-limit = sin límite
page-search-for = Buscar como máximo
page-seconds =
    { $count ->
         [one] { $count } segundo
        *[other] { $count } segundos
    }
page-minutes =
    { $count ->
         [one] { $count } minuto
        *[other] { $count } minutos
    }
page-by-material = Reglas propias de un material
page-exact = cantidades exactas
page-set =
    { $count ->
         [one] { $count } definida
        *[other] { $count } definidas
    }
page-more-set = { $count } más
page-name = Nombre
page-on-hand = Disponible
page-plenty = sin límite
page-at-most = Como máximo
page-cell-of-stock = { $heading }, stock { $number }
page-cell-of-piece = { $heading }, pieza { $number }
page-cell-of-rule = { $heading }, regla { $number }
page-add-stock = Añadir stock
page-add-piece = Añadir pieza
page-add-rule = Añadir material
page-remove-stock = Quitar el stock { $number }
page-remove-piece = Quitar la pieza { $number }
page-remove-rule = Quitar la regla { $number }
page-more-columns = Más columnas
page-field-name = Un campo propio, como Cliente
page-add-field = Añadir campo
page-carries = Las filas marcadas llevan al plan: { $names }
page-earlier = Anteriores
page-later = Siguientes
page-rows-of = { $range } de { $count }
page-solve = Buscar planes de corte
page-correct-cells =
    Corrija { $count ->
         [one] la celda marcada
        *[other] las { $count } celdas marcadas
    }.
page-rule-twice = este material ya tiene una fila de reglas
page-idle-rules = Estos materiales tienen reglas propias, pero no están en este pedido: { $names }
page-strays = El formulario no tiene campo para estos valores del archivo. Escríbalos donde corresponda y luego quite esta nota: { $names }
page-starting-plan = El plan de partida
page-has-start = El pedido también trae un plan de partida.
page-remove-start = Quitar el plan de partida
page-replaced = Se ha sustituido el pedido que estaba escribiendo.
page-allows-surplus = Las reglas permiten exceso, así que un plan puede cortar más que la lista.
page-without-material = las piezas sin material
page-stock-copied = El stock ilimitado sin material se copió para cada material.
page-stock-unassigned =
    { $count ->
         [one] { $count } fila de stock contado no tiene
        *[other] { $count } filas de stock contado no tienen
    } material. Ese stock no se copia: escriba su material o no se usará.
page-stock-lacking = Aún no hay stock para { $names }.
page-paste = Pegar una lista
page-open-file = Abrir un archivo
page-drop = Suelte aquí la lista de corte
page-paste-title = Pegar una lista de corte
page-paste-hint = Filas de una hoja de cálculo, con o sin encabezado, o líneas como 2400 x 6
page-pasted-list = Lista pegada
page-pasted-stock = Stock pegado
page-reading = Leyendo…
page-found = Encontrado: { $what }.
page-was-read = Leído: { $what }.
page-read-list = Leer la lista
page-use-list = Usar esta lista
page-use-stock = Usar este stock
page-undo-change = Deshacer el cambio
page-edit-text = Editar el texto
page-change-refused = Con este cambio, la lista aún no se puede leer.
page-add-to-rows =
    Añadir a { $count ->
         [one] { $count } fila
        *[other] { $count } filas
    } del formulario
page-replace-rows =
    Sustituir { $count ->
         [one] { $count } fila
        *[other] { $count } filas
    } del formulario
page-rows =
    { $count ->
         [one] { $count } fila
        *[other] { $count } filas
    }
page-rows-with-pieces = { $rows } con { $pieces }
page-materials =
    { $count ->
         [one] { $count } material
        *[other] { $count } materiales
    }
page-stock-rows =
    { $count ->
         [one] { $count } fila
        *[other] { $count } filas
    } de stock
page-lines-skipped =
    { $count ->
         [one] { $count } línea omitida
        *[other] { $count } líneas omitidas
    }
page-one-material = Todo de un material
page-notes = Notas
page-skipped = Omitido
page-line = Línea { $line }
page-sheet-line = { $sheet }, línea { $line }
page-from-line = Desde la línea { $line }
page-from-sheet-line = Hoja { $sheet }, desde la línea { $line }
page-count-on-hand = { $count } en stock
page-at-each = { $stock }, a { $cost } cada una
page-table = Tabla { $number }
page-the-table = La tabla
page-table-holds = { $table } contiene
page-column = Columna { $letter }
page-column-of-table = Columna { $letter } de la tabla { $table }
page-empty = vacía
page-no-effect = Aquí no tiene efecto. Se lee como: { $role }
page-choose-alphabet = Si las letras se ven mal, elija el alfabeto del archivo
page-holds-for-others = La respuesta vale también para las demás líneas así.
page-holds-pieces = Piezas que cortar
page-holds-stock = Stock del que cortar
page-role-length = Longitud
page-role-quantity = Cantidad
page-role-factor = Multiplica la cantidad
page-role-id = Etiqueta
page-role-material = Material
page-role-id-and-material = Etiqueta y material
page-role-name-and-material = Nombre y material
page-role-field = Dato adicional
page-role-unused = No se usa
page-role-max-quantity = Cantidad máxima
page-role-unit = Unidad de la longitud
page-role-enabled = Sí: cortar la fila
page-role-disabled = Sí: omitir la fila
page-role-piece-or-stock = Indica pieza o stock
page-role-stock-length = Longitud del stock
page-role-stock-quantity = Stock disponible
page-role-cost = Coste del stock
page-is-length = La columna { $letter } tiene las longitudes
page-is-quantity = La columna { $letter } tiene las cantidades
page-is-factor = La columna { $letter } multiplica las cantidades
page-is-id = La columna { $letter } solo nombra las piezas
page-is-material = La columna { $letter } distingue los materiales
page-is-id-and-material = La columna { $letter } nombra las piezas y distingue los materiales
page-is-field = La columna { $letter } es solo un dato adicional
page-is-unused = La columna { $letter } no se usa
page-is-max-quantity = La columna { $letter } tiene las cantidades máximas
page-is-unit = La columna { $letter } tiene las unidades
page-is-enabled = Sí en la columna { $letter } significa cortar
page-is-disabled = Sí en la columna { $letter } significa omitir
page-is-piece-or-stock = La columna { $letter } dice si una fila es pieza o stock
page-is-stock-length = La columna { $letter } tiene las longitudes del stock
page-is-stock-quantity = La columna { $letter } cuenta el stock disponible
page-is-cost = La columna { $letter } tiene el coste del stock
page-table-is-pieces = Esa tabla contiene piezas que cortar
page-table-is-stock = Esa tabla contiene stock
page-table-is-unused = Esa tabla no se usa
page-alphabet-western = Europeo occidental
page-alphabet-central = Centroeuropeo
page-alphabet-cyrillic = Cirílico
page-alphabet-greek = Griego
page-alphabet-turkish = Turco
page-alphabet-hebrew = Hebreo
page-alphabet-arabic = Árabe
page-alphabet-baltic = Báltico
page-alphabet-simplified = Chino simplificado
page-alphabet-traditional = Chino tradicional
page-alphabet-japanese = Japonés
page-alphabet-korean = Coreano
page-choice-point = El punto es el separador decimal
page-choice-comma = La coma es el separador decimal
page-choice-all-sheets = Leer todas las hojas
page-choice-no-quantity = Cada fila cuenta una vez
page-choice-no-material = Todas las filas son de un material
page-choice-no-label = Las filas no tienen etiqueta
page-choice-material-titles = Los títulos nombran materiales
page-choice-label-titles = Los títulos solo nombran grupos
page-choice-material-above = Una celda vacía repite el material de arriba
page-choice-own-material = Las filas sin material son un material aparte
page-choice-skip = Omitir las filas sin longitud
page-choice-pieces = Son piezas que cortar
page-choice-stock = Es stock del que cortar
page-choice-totals = Las cantidades ya son totales
page-choice-each = Las cantidades son por conjunto
page-choice-unit = Las longitudes están en { $unit }
page-choice-sheet = Leer la hoja «{ $sheet }»
page-choice-alphabet = Alfabeto: { $alphabet }
page-choice-product = La cantidad es la columna { $columns }
page-times-column = { $left } por la columna { $right }
page-status-queued = En cola
page-status-running = Buscando
page-status-succeeded = Listo
page-status-failed = Fallido
page-status-cancelled = Detenido
page-stop = Detener
page-edit = Editar y repetir
page-search-longer = Buscar más tiempo
page-earlier-plan = Volver al plan anterior
page-progress = Progreso de la búsqueda
page-waiting = Esperando a un proceso libre.
page-looking = Buscando un primer plan.
page-plans-so-far =
    { $count ->
         [one] { $count } plan
        *[other] { $count } planes
    } por ahora.
page-plans-in =
    { $count ->
         [one] { $count } plan
        *[other] { $count } planes
    } en { $seconds } s.
page-no-plan = Ningún plan.
page-complete = Demostrado: no existe un plan mejor.
page-stale = Desactualizado
page-stale-why = El pedido se ha editado después de este plan. No corte con él.
page-solve-again = Planificar el pedido editado
page-drop-edits = Descartar los cambios
page-ready-later = Disponible cuando la búsqueda acabe o se detenga
page-chart = Planes, por número de ajustes
page-machine-setups = Ajustes de máquina
page-stock-length = Longitud de stock ({ $unit })
page-stock-length-slitter = Ancho de stock ({ $unit })
page-best-found = Mejor encontrado
page-recommended = Recomendado
page-no-plan-below = Ningún plan queda por debajo
page-no-less-than = ningún plan necesita menos de { $material }
page-more-objects =
    { $count ->
         [one] { $count } barra
        *[other] { $count } barras
    } más
page-more-objects-slitter =
    { $count ->
         [one] { $count } bobina
        *[other] { $count } bobinas
    } más
page-in-cost = { $amount } en coste de material
page-more-cost = { $amount } más en coste de material
page-of-stock = { $length } de stock
page-more-stock = { $length } más de stock
page-fewer-setups =
    { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    } menos por { $material }
page-more-setups =
    { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    } más para ahorrar { $material }
page-against-leanest = Frente al plan con menos material: { $trade }.
page-only-plan = Ningún plan encontrado tiene menos ajustes o material.
page-leanest-plan = El que menos material usa de estos planes.
page-material-gap = Sin más ajustes, un plan mejor ahorraría como máximo { $material }.
page-setups-gap =
    Sin más material, un plan mejor ahorraría como máximo { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    }.
page-setup-costs = Lo que cuesta un ajuste
page-setup-costs-stock = Lo que cuesta un ajuste, en stock ({ $unit })
page-plan-with =
    Plan con { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    }
page-yield = Aprovechamiento
page-knife-moves = Movimientos de cuchillas
page-open-stacks = Pilas abiertas a la vez
page-patterns = Patrones, en orden de corte
page-piece-details = Detalle de las piezas
page-print-material = Imprimir este material
page-downloads = Descargas
page-file-material = El material de los archivos
page-all-materials = Todos los materiales
page-sheet = Hoja de corte (PDF)
page-labels = Etiquetas
page-cuts = Cortes para la máquina
page-print-options = Opciones de impresión
page-paper = Papel
page-labels-for = Etiquetas para
page-pieces-and-remnants = Piezas y retales
page-roll-size = Tamaño en rollo térmico: 100x50 en mm, o 4x2in
page-label-sheets = ninguno: imprimir en hojas
page-code = Código para escanear
page-no-code = Ninguno
page-coded-field = El código contiene
page-label-fields = Campos en la etiqueta
page-get-labels = Descargar las etiquetas
page-move-piece = Mover una pieza
page-move-of = Mover una pieza del patrón { $number }
page-move-which = La pieza
page-move-where = Pasa a
page-move-exchange = A cambio de
page-move-nothing = Nada
page-move-count = En cuántas barras
page-move-count-slitter = En cuántas bobinas
page-move-to-pattern = Patrón { $number }, sobran { $length }
page-move-to-new = Barra nueva de { $length } ({ $stock })
page-move-to-new-slitter = Bobina nueva de { $length } ({ $stock })
page-move-nowhere = No hay más stock de este material.
page-move-hint = Los números de los patrones pueden cambiar, y las piezas de igual longitud pueden intercambiar su etiqueta. Vuelva a imprimir después.
page-move-confirm = Comprobar y mover
page-move-refused = Eso incumpliría una regla, así que no se movió nada.
page-next-order = Siguiente pedido con lo que queda
page-stock-left =
    Este es el stock que deja el plan, con { $count ->
         [one] { $count } retal nuevo
        *[other] { $count } retales nuevos
    }.
page-uncut-carried = Las piezas sin cortar se han traspasado.
page-saved = Máquinas y stock
page-saved-about = Se guardan en este navegador. Expórtelos como copia o para otro equipo.
page-machines = Máquinas
page-stock-lists = Listas de stock
page-name-machine = Nombre para la máquina del formulario
page-name-stock = Nombre para el stock del formulario
page-save = Guardar
page-use = Usar
page-export = Exportar a un archivo
page-load = Cargar de un archivo
page-saved-as = Se guardó «{ $name }».
page-saved-over = «{ $name }» sustituye al anterior.
page-removed = Se quitó «{ $name }».
page-loaded =
    { $count ->
         [one] { $count } entrada nueva cargada
        *[other] { $count } entradas nuevas cargadas
    }.
page-no-shelf = { $name } no es un archivo completo como los que exporta esta página. No se cargó nada.
page-no-room = El navegador no tiene espacio, así que no se guardó nada. Quite antes una entrada.
page-machine-used = Ahora rigen las reglas de «{ $name }».
page-stock-used = El stock es ahora el de «{ $name }».
