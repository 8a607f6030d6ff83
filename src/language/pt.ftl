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
term-to-fetch = Estoque a separar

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

## The page

page-own-name = Português
page-language = Idioma
page-main = Menu principal
page-new-order = Novo pedido
page-recent-jobs = Tarefas recentes
page-older-jobs = Tarefas anteriores
page-no-jobs = Ainda não há tarefas.
page-job = Tarefa { $id }
page-close = Fechar
page-cancel = Cancelar
page-continue = Continuar
page-undo = Desfazer
page-remove = Remover
page-yes = sim
page-no = não
page-automatic = Automático
page-loading = Carregando…
page-show-more = Mostrar mais (faltam { $count })
page-and-more = { $names } e mais { $count }
page-no-answer = O serviço não responde. Verifique a conexão.
page-bad-status = O serviço respondeu com o status { $status }.
page-trying-again = Tentando de novo…
page-needs-key = Este serviço exige uma chave
page-key-text = Peça-a a quem o administra. Você vê as tarefas criadas com a sua chave.
page-key = Chave de API
page-remember-key = Lembrar neste dispositivo
page-forget-key = Esquecer a chave
page-wrong-key = O serviço não aceitou essa chave.
page-welcome = Menos material ou menos ajustes?
page-welcome-text = Digite as peças, cole-as de uma planilha ou solte um arquivo CSV ou Excel nesta página. Você recebe o melhor plano para cada número de ajustes da máquina e escolhe o que convém ao dia.
page-try-example = Experimente um exemplo
page-example-saw = Setor de serra
page-example-saw-about = Perfis de janela em barras de 6 m, com espessura do corte, refilo e retalhos.
page-example-reels = Cortadeira de bobinas
page-example-reels-about = Bobinas de papel de um jumbo de 4,2 m, seis por tirada e com largura mínima.
page-example-inches = Oficina em polegadas
page-example-inches-about = Tubo de aço em dois comprimentos e dois preços, com frações e quantidades exatas.
page-order = Pedido
page-reference = Referência
page-reference-hint = Número ou nome
page-kerf = Espessura do corte
page-several-materials = Vários materiais
page-open-stock = Abrir um estoque
page-rules = Regras da máquina e custos
page-machine = Máquina
page-kind-saw = Serra, para barras
page-kind-rolls = Cortadeira, para bobinas
page-when-short = Se o estoque não bastar
page-short-fail = Não fazer plano
page-short-cut = Cortar o que couber
page-trim-start = Refilo no início
page-trim-end = Refilo no fim
page-keep-from = Guardar sobras a partir de
page-all-scrap = tudo é sucata
page-remnant-value = Valor de um retalho (%)
page-surplus-allowed = Excedente permitido (%)
page-avoid-surplus = Quantidades exatas, salvo com uso mínimo ou repetição mínima
page-setup-cost = Custo de um ajuste
page-max-pieces = Máx. de peças por padrão
page-max-lengths = Máx. de medidas por padrão
page-deckle = Medida mínima usada
page-min-run = Repetição mín. de um padrão
page-last-kerf = A última peça também precisa de um corte inteiro
page-no-limit = sem limite
page-search-for = Buscar no máximo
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
page-by-material = Regras próprias de um material
page-exact = quantidades exatas
page-set =
    { $count ->
         [one] { $count } definida
        *[other] { $count } definidas
    }
page-more-set = mais { $count }
page-name = Nome
page-on-hand = Disponível
page-plenty = à vontade
page-at-most = No máximo
page-cell-of-stock = { $heading }, estoque { $number }
page-cell-of-piece = { $heading }, peça { $number }
page-cell-of-rule = { $heading }, regra { $number }
page-add-stock = Adicionar estoque
page-add-piece = Adicionar peça
page-add-rule = Adicionar material
page-remove-stock = Remover o estoque { $number }
page-remove-piece = Remover a peça { $number }
page-remove-rule = Remover a regra { $number }
page-more-columns = Mais colunas
page-field-name = Um campo seu, como Cliente
page-add-field = Adicionar campo
page-carries = As linhas marcadas levam ao plano: { $names }
page-earlier = Anteriores
page-later = Seguintes
page-rows-of = { $range } de { $count }
page-solve = Buscar planos de corte
page-correct-cells =
    Corrija { $count ->
         [one] a célula marcada
        *[other] as { $count } células marcadas
    }.
page-rule-twice = este material já tem uma linha de regras
page-idle-rules = Estes materiais têm regras próprias, mas não estão neste pedido: { $names }
page-strays = O formulário não tem campo para estes valores do arquivo. Digite-os no lugar certo e depois remova esta nota: { $names }
page-starting-plan = O plano inicial
page-has-start = O pedido também traz um plano inicial.
page-remove-start = Remover o plano inicial
page-replaced = O pedido que você digitava foi substituído.
page-allows-surplus = As regras permitem excedente, então um plano pode cortar mais que a lista.
page-without-material = as peças sem material
page-stock-copied = O estoque ilimitado sem material foi copiado para cada material.
page-stock-unassigned =
    { $count ->
         [one] { $count } linha de estoque contado não tem
        *[other] { $count } linhas de estoque contado não têm
    } material. Esse estoque não é copiado: informe o material, ou ele não será usado.
page-stock-lacking = Ainda não há estoque para { $names }.
page-paste = Colar uma lista
page-open-file = Abrir um arquivo
page-drop = Solte a lista de corte aqui
page-paste-title = Colar uma lista de corte
page-paste-hint = Linhas de uma planilha, com ou sem cabeçalho, ou linhas como 2400 x 6
page-pasted-list = Lista colada
page-pasted-stock = Estoque colado
page-reading = Lendo…
page-found = Encontrado: { $what }.
page-was-read = Lido: { $what }.
page-read-list = Ler a lista
page-use-list = Usar esta lista
page-use-stock = Usar este estoque
page-undo-change = Desfazer a alteração
page-edit-text = Editar o texto
page-change-refused = Com esta alteração, a lista ainda não pode ser lida.
page-add-to-rows =
    Somar a { $count ->
         [one] { $count } linha
        *[other] { $count } linhas
    } do formulário
page-replace-rows =
    Substituir { $count ->
         [one] { $count } linha
        *[other] { $count } linhas
    } do formulário
page-rows =
    { $count ->
         [one] { $count } linha
        *[other] { $count } linhas
    }
page-rows-with-pieces = { $rows } com { $pieces }
page-materials =
    { $count ->
         [one] { $count } material
        *[other] { $count } materiais
    }
page-stock-rows =
    { $count ->
         [one] { $count } linha
        *[other] { $count } linhas
    } de estoque
page-lines-skipped =
    { $count ->
         [one] { $count } linha ignorada
        *[other] { $count } linhas ignoradas
    }
page-one-material = Tudo de um só material
page-notes = Observações
page-skipped = Ignorado
page-line = Linha { $line }
page-sheet-line = { $sheet }, linha { $line }
page-from-line = A partir da linha { $line }
page-from-sheet-line = Planilha { $sheet }, a partir da linha { $line }
page-count-on-hand = { $count } em estoque
page-at-each = { $stock }, a { $cost } cada
page-table = Tabela { $number }
page-the-table = A tabela
page-table-holds = { $table } contém
page-column = Coluna { $letter }
page-column-of-table = Coluna { $letter } da tabela { $table }
page-empty = vazia
page-no-effect = Isso não tem efeito aqui. Lido como: { $role }
page-choose-alphabet = Se as letras parecerem erradas, escolha o alfabeto do arquivo
page-holds-for-others = A resposta vale também para as outras linhas assim.
page-holds-pieces = Peças a cortar
page-holds-stock = Estoque para cortar
page-role-length = Comprimento
page-role-quantity = Quantidade
page-role-factor = Multiplica a quantidade
page-role-id = Identificação
page-role-material = Material
page-role-id-and-material = Identificação e material
page-role-name-and-material = Nome e material
page-role-field = Detalhe extra
page-role-unused = Não usado
page-role-max-quantity = Quantidade máxima
page-role-unit = Unidade do comprimento
page-role-enabled = Sim: cortar a linha
page-role-disabled = Sim: ignorar a linha
page-role-piece-or-stock = Indica peça ou estoque
page-role-stock-length = Comprimento do estoque
page-role-stock-quantity = Estoque disponível
page-role-cost = Custo do estoque
page-is-length = A coluna { $letter } traz os comprimentos
page-is-quantity = A coluna { $letter } traz as quantidades
page-is-factor = A coluna { $letter } multiplica as quantidades
page-is-id = A coluna { $letter } só identifica as peças
page-is-material = A coluna { $letter } distingue os materiais
page-is-id-and-material = A coluna { $letter } identifica as peças e distingue os materiais
page-is-field = A coluna { $letter } é só um detalhe extra
page-is-unused = A coluna { $letter } não é usada
page-is-max-quantity = A coluna { $letter } traz as quantidades máximas
page-is-unit = A coluna { $letter } traz as unidades
page-is-enabled = Sim na coluna { $letter } significa cortar
page-is-disabled = Sim na coluna { $letter } significa ignorar
page-is-piece-or-stock = A coluna { $letter } diz se a linha é peça ou estoque
page-is-stock-length = A coluna { $letter } traz os comprimentos do estoque
page-is-stock-quantity = A coluna { $letter } conta o estoque disponível
page-is-cost = A coluna { $letter } traz o custo do estoque
page-table-is-pieces = Essa tabela contém peças a cortar
page-table-is-stock = Essa tabela contém estoque
page-table-is-unused = Essa tabela não é usada
page-alphabet-western = Europeu ocidental
page-alphabet-central = Centro-europeu
page-alphabet-cyrillic = Cirílico
page-alphabet-greek = Grego
page-alphabet-turkish = Turco
page-alphabet-hebrew = Hebraico
page-alphabet-arabic = Árabe
page-alphabet-baltic = Báltico
page-alphabet-simplified = Chinês simplificado
page-alphabet-traditional = Chinês tradicional
page-alphabet-japanese = Japonês
page-alphabet-korean = Coreano
page-choice-point = O ponto é o separador decimal
page-choice-comma = A vírgula é o separador decimal
page-choice-all-sheets = Ler todas as planilhas
page-choice-no-quantity = Cada linha conta uma vez
page-choice-no-material = Todas as linhas são de um só material
page-choice-no-label = As linhas não têm identificação
page-choice-material-titles = Os títulos nomeiam materiais
page-choice-label-titles = Os títulos só nomeiam grupos
page-choice-material-above = Uma célula vazia repete o material acima
page-choice-own-material = As linhas sem material são um material à parte
page-choice-skip = Ignorar as linhas sem comprimento
page-choice-pieces = São peças a cortar
page-choice-stock = É estoque para cortar
page-choice-totals = As quantidades já são totais
page-choice-each = As quantidades são por conjunto
page-choice-unit = Os comprimentos estão em { $unit }
page-choice-sheet = Ler a planilha “{ $sheet }”
page-choice-alphabet = Alfabeto: { $alphabet }
page-choice-product = A quantidade é a coluna { $columns }
page-times-column = { $left } vezes a coluna { $right }
page-status-queued = Na fila
page-status-running = Buscando
page-status-succeeded = Pronto
page-status-failed = Falhou
page-status-cancelled = Parado
page-stop = Parar
page-edit = Editar e recalcular
page-search-longer = Buscar por mais tempo
page-earlier-plan = Voltar ao plano anterior
page-progress = Progresso da busca
page-waiting = Aguardando um processo livre.
page-looking = Buscando um primeiro plano.
page-plans-so-far =
    { $count ->
         [one] { $count } plano
        *[other] { $count } planos
    } até agora.
page-plans-in =
    { $count ->
         [one] { $count } plano
        *[other] { $count } planos
    } em { $seconds } s.
page-no-plan = Nenhum plano.
page-complete = Comprovado: não existe plano melhor.
page-stale = Desatualizado
page-stale-why = O pedido foi editado depois deste plano. Não corte por ele.
page-solve-again = Planejar o pedido editado
page-drop-edits = Descartar as alterações
page-ready-later = Disponível quando a busca terminar ou for parada
page-chart = Planos, por número de ajustes
page-machine-setups = Ajustes da máquina
page-stock-length = Comprimento de estoque ({ $unit })
page-stock-length-slitter = Largura de estoque ({ $unit })
page-best-found = Melhor encontrado
page-recommended = Recomendado
page-no-plan-below = Nenhum plano fica abaixo
page-no-less-than = nenhum plano precisa de menos de { $material }
page-more-objects =
    { $count ->
         [one] { $count } barra
        *[other] { $count } barras
    } a mais
page-more-objects-slitter =
    { $count ->
         [one] { $count } bobina
        *[other] { $count } bobinas
    } a mais
page-in-cost = { $amount } em custo de material
page-more-cost = { $amount } a mais em custo de material
page-of-stock = { $length } de estoque
page-more-stock = { $length } a mais de estoque
page-fewer-setups =
    { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    } a menos por { $material }
page-more-setups =
    { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    } a mais para poupar { $material }
page-against-leanest = Em relação ao plano com menos material: { $trade }.
page-only-plan = Nenhum plano encontrado tem menos ajustes ou material.
page-leanest-plan = O que usa menos material entre estes planos.
page-material-gap = Sem mais ajustes, um plano melhor pouparia no máximo { $material }.
page-setups-gap =
    Sem mais material, um plano melhor pouparia no máximo { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    }.
page-setup-costs = Quanto custa um ajuste
page-setup-costs-stock = Quanto custa um ajuste, em estoque ({ $unit })
page-plan-with =
    Plano com { $count ->
         [one] { $count } ajuste
        *[other] { $count } ajustes
    }
page-yield = Aproveitamento
page-knife-moves = Movimentos de facas
page-open-stacks = Pilhas abertas ao mesmo tempo
page-patterns = Padrões, na ordem de corte
page-piece-details = Detalhes das peças
page-print-material = Imprimir este material
page-downloads = Arquivos
page-file-material = O material dos arquivos
page-all-materials = Todos os materiais
page-sheet = Folha de corte (PDF)
page-labels = Etiquetas
page-cuts = Cortes para a máquina
page-print-options = Opções de impressão
page-paper = Papel
page-labels-for = Etiquetas para
page-pieces-and-remnants = Peças e retalhos
page-roll-size = Tamanho no rolo térmico: 100x50 em mm, ou 4x2in
page-label-sheets = nenhum: imprimir em folhas
page-code = Código para leitura
page-no-code = Nenhum
page-coded-field = O código contém
page-label-fields = Campos na etiqueta
page-get-labels = Baixar as etiquetas
page-move-piece = Mover uma peça
page-move-of = Mover uma peça do padrão { $number }
page-move-which = A peça
page-move-where = Vai para
page-move-exchange = Em troca de
page-move-nothing = Nada
page-move-count = Em quantas barras
page-move-count-slitter = Em quantas bobinas
page-move-to-pattern = Padrão { $number }, sobram { $length }
page-move-to-new = Barra nova de { $length } ({ $stock })
page-move-to-new-slitter = Bobina nova de { $length } ({ $stock })
page-move-nowhere = Não há outro estoque deste material.
page-move-hint = Os números dos padrões podem mudar, e peças de mesmo comprimento podem trocar de identificação. Imprima de novo depois.
page-move-confirm = Verificar e mover
page-move-refused = Isso quebraria uma regra, então nada foi movido.
page-next-order = Próximo pedido com o que sobra
page-stock-left =
    Este é o estoque que o plano deixa, com { $count ->
         [one] { $count } retalho novo
        *[other] { $count } retalhos novos
    }.
page-uncut-carried = As peças não cortadas foram transferidas.
page-saved = Máquinas e estoques
page-saved-about = Ficam guardados neste navegador. Exporte-os como cópia ou para outro computador.
page-machines = Máquinas
page-stock-lists = Listas de estoque
page-name-machine = Nome para a máquina do formulário
page-name-stock = Nome para o estoque do formulário
page-save = Salvar
page-use = Usar
page-export = Exportar para um arquivo
page-load = Carregar de um arquivo
page-saved-as = “{ $name }” foi salvo.
page-saved-over = “{ $name }” substituiu o anterior.
page-removed = “{ $name }” foi removido.
page-loaded =
    { $count ->
         [one] { $count } item novo carregado
        *[other] { $count } itens novos carregados
    }.
page-no-shelf = { $name } não é um arquivo completo como os que esta página exporta. Nada foi carregado.
page-no-room = O navegador não tem espaço, então nada foi salvo. Remova antes um item.
page-machine-used = As regras agora são as de “{ $name }”.
page-stock-used = O estoque agora é o de “{ $name }”.
