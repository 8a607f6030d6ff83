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
         [one] { $count } peça
        *[other] { $count } peças
    }
term-remnants =
    { $count ->
         [one] { $count } retalho
        *[other] { $count } retalhos
    }
term-optional =
    { $count ->
         [one] { $count } opcional
        *[other] { $count } opcionais
    }
term-surplus = { $count } a mais
term-percent = { $number }%
term-waste = perda { $amount }
term-after-credit = após descontar { $amount } de retalhos
term-row = Linha { $number }
term-pattern = Padrão { $number }
term-no-material = Sem material indicado
term-keep = guardar { $length }
term-no-offcut = Sem sobra
term-offcut-kept = Sobra { $length }, guardar como { $id }
term-offcut-scrap = Sobra { $length }, sucata
term-same-setup = Mesmo ajuste do padrão { $number }.
term-then-every = depois a cada { $pitch } até { $last }
term-uncut =
    { $count ->
         [one] { $count } peça pedida NÃO É CORTADA
        *[other] { $count } peças pedidas NÃO SÃO CORTADAS
    }.
term-uncut-proved = Nenhum plano deixa menos.
term-uncut-open = Pode existir um plano que deixe menos.
term-not-cut = Pedido, mas NÃO CORTADO neste plano
term-warning-surplus =
    Este plano produz { $count ->
         [one] { $count } peça
        *[other] { $count } peças
    } além do pedido, pois o pedido não define limite.
term-warning-unused-stock = Nada é cortado deste estoque, embora haja pedido de material com nome parecido: { $names }
term-warning-similar-materials = Estes materiais só diferem de outro em maiúsculas ou espaços, e são planejados à parte: { $names }
term-warning-skipped-row = Estas linhas têm máximo mas não quantidade, e são ignoradas: { $names }
term-warning-uneven-weights = O peso deste estoque varia, por isso um pedido por peso pode ser excedido: { $names }
term-missing-font = Alguns caracteres saem como quadrados, pois nenhuma fonte instalada os tem: { $letters }
term-by-hand = Feito à mão e verificado
term-proved-best = Ótimo comprovado
term-proved-material = Material mínimo comprovado
term-proved-setups = Ajustes mínimos comprovados
term-of-material = { $amount } de material
term-saves = Economia em relação ao plano inicial: { $what }.
term-saves-nothing = Não há economia em relação ao plano inicial.
term-needs-more = Precisa de mais: { $what }.
term-materials = Materiais
term-to-buy = A comprar
term-from-rack = Do estoque
term-put-back = Retalhos a guardar
term-total = Total
term-column-count = Quantidade
term-column-length = Comprimento
term-column-length-slitter = Largura
term-column-total-length = Compr. total
term-column-label = Identificação
term-column-label-with-pieces = Identificação (total de peças)
term-column-material = Material
term-column-stock = Estoque
term-column-from-stock = Do estoque
term-column-new-id = Novo código
term-column-per-object = Por barra
term-column-per-object-slitter = Por bobina
term-column-positions = Posições
term-column-setups = Ajustes
term-column-objects = Barras
term-column-objects-slitter = Bobinas
term-column-pieces = Peças
term-column-waste = Perda
term-column-remnants = Retalhos
term-column-ordered = Pedido
term-column-made = Produzido
term-column-optional = Opcional
term-column-surplus = Excedente
term-column-uncut = Não cortado
term-column-priority = Prioridade
term-column-weight = Peso
term-column-cost = Custo
term-column-material-cost = Custo de material
term-column-total-cost = Custo total
term-column-unit = Unidade

## The files

print-title = Plano de corte
print-title-slitter = Plano de corte longitudinal
print-date = { $day }/{ $month }/{ $year }
print-job = Tarefa { $id }
print-page = Página { $number } de { $count }
print-continued = { $name }, continuação
print-only = Somente este material: { $material }
print-yield = aproveitamento { $percent }
print-material-cost = custo de material { $amount }
print-unit = Unidade: { $unit }.
print-position = Uma posição é o fim de uma peça, a partir do início da barra. Corte logo depois dela.
print-position-slitter = Uma posição é o lugar de uma faca, a partir da borda da bobina.
print-position-with-trim = As posições incluem o refilo.
print-position-with-trim-slitter = As posições incluem o refilo.
print-position-rounded = ≈ indica arredondamento a 1/16".
print-patterns = Padrões, na ordem de corte
print-pattern = Padrão { $number }: { $objects } de { $length }
print-pattern-slitter = Padrão { $number }: { $objects }, largura { $length }
print-from-stock = Estoque: { $stock }.
print-kerf = Espessura do corte: { $length }.
print-trim-start = Refilo no início: { $length }.
print-trim-start-slitter = Refilo da primeira borda: { $length }.
print-trim-end = Refilo no fim: { $length }.
print-trim-end-slitter = Refilo da outra borda: { $length }.
print-tally = Cada quadrado vale { $step }, e o último { $last }.
print-pieces-to-count = Peças a contar
print-to-fetch = Estoque a separar
print-label-place = Padrão { $pattern }, barra { $object }
print-label-place-slitter = Padrão { $pattern }, bobina { $object }
print-label-piece = peça { $number } de { $count }
print-label-optional = opcional
print-label-surplus = excedente
print-label-remnant = Retalho { $id }
print-sheet-summary = Resumo
print-sheet-patterns = Padrões
print-sheet-items = Peças
print-fact-objects = Barras
print-fact-objects-slitter = Bobinas
print-fact-yield = Aproveitamento (%)
print-fact-surplus = Peças excedentes
print-fact-stock-length = Comprimento de estoque
print-fact-stock-length-slitter = Largura de estoque
print-fact-in-pieces = em peças pedidas
print-fact-in-surplus = em excedente
print-fact-in-kerf = em cortes
print-fact-in-trim = em refilo
print-fact-in-scrap = em sucata
print-fact-in-remnants = em retalhos
print-fact-stock-cost = Custo do estoque
print-fact-credit = Valor dos retalhos
print-fact-cost-bound = Limite inferior do custo de material
print-fact-setups-bound = Limite inferior de ajustes
print-fact-job = Tarefa
print-fact-date = Data
print-column-stock-length = Comprimento do estoque
print-column-stock-length-slitter = Largura do estoque
print-column-fraction = Em fração
print-column-pattern = Padrão
print-column-setup = Ajuste
print-column-other-fields = Outros campos
print-column-repeat = Repetições
print-column-first-position = Primeira posição
print-column-pitch = Passo
print-column-offcut = Sobra
print-column-offcut-use = Uso da sobra
print-column-cut = Corte
print-column-object = Barra
print-column-object-slitter = Bobina
print-column-position = Posição
print-column-purpose = Finalidade
print-column-source = Origem
print-column-remnant-length = Em retalhos
