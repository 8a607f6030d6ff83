### The source of the other catalogues.

## The page and the files

term-setups =
    { $count ->
         [one] { $count } setup
        *[other] { $count } setups
    }
term-objects =
    { $count ->
         [one] { $count } bar
        *[other] { $count } bars
    }
term-objects-slitter =
    { $count ->
         [one] { $count } roll
        *[other] { $count } rolls
    }
term-pieces =
    { $count ->
         [one] { $count } piece
        *[other] { $count } pieces
    }
term-remnants =
    { $count ->
         [one] { $count } remnant
        *[other] { $count } remnants
    }
term-optional = { $count } optional
term-surplus = { $count } surplus
term-percent = { $number }%
term-waste = waste { $amount }
term-after-credit = after { $amount } for remnants
term-row = Row { $number }
term-pattern = Pattern { $number }
term-no-material = No material named
term-keep = keep { $length }
term-no-offcut = No offcut
term-offcut-kept = Offcut { $length }, keep as { $id }
term-offcut-scrap = Offcut { $length }, scrap
term-same-setup = The same setup as pattern { $number }.
term-then-every = then every { $pitch } up to { $last }
term-uncut =
    { $count ->
         [one] { $count } ordered piece is
        *[other] { $count } ordered pieces are
    } NOT CUT.
term-uncut-proved = No plan leaves less.
term-uncut-open = A plan that leaves less may exist.
term-not-cut = Ordered, but NOT CUT by this plan
term-warning-surplus =
    This plan makes { $count ->
         [one] { $count } piece
        *[other] { $count } pieces
    } more than ordered, as the order sets no limit.
term-warning-unused-stock = No piece is cut from this stock, though a material of a similar name is ordered: { $names }
term-warning-similar-materials = These materials differ from another only in case or spacing, and are planned apart: { $names }
term-warning-skipped-row = These rows have a maximum but no quantity, and are skipped: { $names }
term-warning-uneven-weights = This stock varies in weight, so an order by weight may be exceeded: { $names }
term-missing-font = Some letters print as boxes, as no installed font has them: { $letters }
term-by-hand = Made by hand, and checked
term-proved-best = Proved best
term-proved-material = Least material proved
term-proved-setups = Fewest setups proved
term-of-material = { $amount } of material
term-saves = Saved against the starting plan: { $what }.
term-saves-nothing = Nothing is saved against the starting plan.
term-needs-more = It needs more: { $what }.
term-materials = Materials
term-to-buy = To buy
term-from-rack = From the rack
term-put-back = Remnants to put back
term-total = Total
term-column-count = Count
term-column-length = Length
term-column-length-slitter = Width
term-column-total-length = Total length
term-column-label = Label
term-column-label-with-pieces = Label (pieces in all)
term-column-material = Material
term-column-stock = Stock
term-column-from-stock = From stock
term-column-new-id = New id
term-column-per-object = Per bar
term-column-per-object-slitter = Per roll
term-column-positions = Positions
term-column-setups = Setups
term-column-objects = Bars
term-column-objects-slitter = Rolls
term-column-pieces = Pieces
term-column-waste = Waste
term-column-remnants = Remnants
term-column-ordered = Ordered
term-column-made = Made
term-column-optional = Optional
term-column-surplus = Surplus
term-column-uncut = Not cut
term-column-priority = Priority
term-column-weight = Weight
term-column-cost = Cost
term-column-material-cost = Material cost
term-column-total-cost = Total cost
term-column-unit = Unit

## The files

print-title = Cutting plan
print-title-slitter = Slitting plan
print-date = { $year }-{ $month }-{ $day }
print-job = Job { $id }
print-page = Page { $number } of { $count }
print-continued = { $name }, continued
print-only = Only this material: { $material }
print-yield = { $percent } yield
print-material-cost = material cost { $amount }
print-unit = Unit: { $unit }.
print-position = A position is the end of a piece, from the start of the bar. Cut just beyond it.
print-position-slitter = A position is the place of a knife, from the edge of the roll.
print-position-with-trim = Positions include the trim.
print-position-with-trim-slitter = Positions include the edge trim.
print-position-rounded = ≈ marks one that is rounded to 1/16".
print-patterns = Patterns, in cutting order
print-pattern = Pattern { $number }: cut { $objects } of { $length }
print-pattern-slitter = Pattern { $number }: slit { $objects }, { $length } wide
print-from-stock = Stock: { $stock }.
print-kerf = Kerf: { $length }.
print-trim-start = Trim at the start: { $length }.
print-trim-start-slitter = Trim at the first edge: { $length }.
print-trim-end = Trim at the end: { $length }.
print-trim-end-slitter = Trim at the far edge: { $length }.
print-tally = Each box counts { $step }, and the last { $last }.
print-pieces-to-count = Pieces to count
print-to-fetch = Stock to fetch
print-label-place = Pattern { $pattern }, bar { $object }
print-label-place-slitter = Pattern { $pattern }, roll { $object }
print-label-piece = piece { $number } of { $count }
print-label-optional = optional
print-label-surplus = surplus
print-label-remnant = Remnant { $id }
print-sheet-summary = Summary
print-sheet-patterns = Patterns
print-sheet-items = Items
print-fact-objects = Objects
print-fact-objects-slitter = Objects
print-fact-yield = Yield (%)
print-fact-surplus = Surplus pieces
print-fact-stock-length = Stock length
print-fact-stock-length-slitter = Stock length
print-fact-in-pieces = in ordered pieces
print-fact-in-surplus = in surplus
print-fact-in-kerf = in kerf
print-fact-in-trim = in trim
print-fact-in-scrap = in scrap
print-fact-in-remnants = in remnants
print-fact-stock-cost = Stock cost
print-fact-credit = Remnant credit
print-fact-cost-bound = Lower bound on material cost
print-fact-setups-bound = Lower bound on setups
print-fact-job = Job
print-fact-date = Date
print-column-stock-length = Stock length
print-column-stock-length-slitter = Stock width
print-column-fraction = As a fraction
print-column-pattern = Pattern
print-column-setup = Setup
print-column-other-fields = Other fields
print-column-repeat = Repeat
print-column-first-position = First position
print-column-pitch = Pitch
print-column-offcut = Offcut
print-column-offcut-use = Use of the offcut
print-column-cut = Cut
print-column-object = Bar
print-column-object-slitter = Roll
print-column-position = Position
print-column-purpose = Purpose
print-column-source = Source
print-column-remnant-length = In remnants
