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
term-to-fetch = Stock to fetch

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

## The page

page-own-name = English
page-language = Language
page-main = Main
page-new-order = New order
page-recent-jobs = Recent jobs
page-older-jobs = Older jobs
page-no-jobs = There are no jobs yet.
page-job = Job { $id }
page-close = Close
page-cancel = Cancel
page-continue = Continue
page-undo = Undo
page-remove = Remove
page-yes = yes
page-no = no
page-automatic = Automatic
page-loading = Loading…
page-show-more = Show more ({ $count } left)
page-and-more = { $names } and { $count } more
page-no-answer = The service does not answer. Check the connection.
page-bad-status = The service answered with status { $status }.
page-trying-again = Trying again…
page-needs-key = This service needs a key
page-key-text = Ask whoever runs it for one. You see the jobs that were made with your key.
page-key = API key
page-remember-key = Remember it on this device
page-forget-key = Forget key
page-wrong-key = The service did not accept that key.
page-welcome = Less material, or fewer setups?
page-welcome-text = Type the pieces, paste them from a spreadsheet, or drop a CSV or Excel file on this page. You get the best plan for each number of machine setups, and choose the one that suits the day.
page-try-example = Try an example
page-example-saw = Saw shop
page-example-saw-about = Window profiles from 6 m bars, with kerf, a trim, and offcuts to keep.
page-example-reels = Slitter
page-example-reels-about = Paper reels from a 4.2 m roll, with six reels to a set and a least deckle.
page-example-inches = Workshop in inches
page-example-inches-about = Steel tube in two lengths at two prices, with fractions and exact quantities.
page-order = Order
page-reference = Reference
page-reference-hint = Order number or name
page-kerf = Kerf
page-several-materials = Several materials
page-open-stock = Open a stock file
page-rules = Machine rules and costs
page-machine = Machine
page-kind-saw = Saw, for bars
page-kind-rolls = Slitter, for rolls
page-when-short = If the stock is too little
page-short-fail = Make no plan
page-short-cut = Cut what fits
page-trim-start = Trim at the start
page-trim-end = Trim at the end
page-keep-from = Keep offcuts from
page-all-scrap = all are scrap
page-remnant-value = Value of a remnant (%)
page-surplus-allowed = Surplus allowed (%)
page-avoid-surplus = Exact quantities, unless a deckle or a min. repeat is set
page-setup-cost = Cost of a setup
page-max-pieces = Max. pieces per pattern
page-max-lengths = Max. lengths per pattern
page-deckle = Min. used length, deckle
page-min-run = Min. repeat of a pattern
page-last-kerf = The last piece needs a whole kerf too
page-no-limit = no limit
page-search-for = Search for at most
page-seconds =
    { $count ->
         [one] { $count } second
        *[other] { $count } seconds
    }
page-minutes =
    { $count ->
         [one] { $count } minute
        *[other] { $count } minutes
    }
page-by-material = Rules that differ for a material
page-exact = exact quantities
page-set = { $count } set
page-more-set = { $count } more
page-name = Name
page-on-hand = On hand
page-plenty = plenty
page-at-most = At most
page-cell-of-stock = { $heading } of stock { $number }
page-cell-of-piece = { $heading } of piece { $number }
page-cell-of-rule = { $heading } of rule { $number }
page-add-stock = Add stock
page-add-piece = Add piece
page-add-rule = Add a material
page-remove-stock = Remove stock { $number }
page-remove-piece = Remove piece { $number }
page-remove-rule = Remove rule { $number }
page-more-columns = More columns
page-field-name = A field of your own, such as Customer
page-add-field = Add field
page-carries = Marked rows carry into the plan: { $names }
page-earlier = Earlier
page-later = Later
page-rows-of = { $range } of { $count }
page-solve = Find cutting plans
page-correct-cells =
    Correct the { $count ->
         [one] marked cell
        *[other] { $count } marked cells
    }.
page-rule-twice = this material has a row of rules already
page-idle-rules = These materials have rules of their own, but are not in this order: { $names }
page-strays = The form has no place for these values of the file. Type them where they belong, and then remove this note: { $names }
page-starting-plan = The plan to start from
page-has-start = The order also has a plan to start from.
page-remove-start = Remove a plan to start from
page-replaced = The order that you were typing was replaced.
page-allows-surplus = The machine rules allow surplus, so a plan may cut more than the list has.
page-without-material = the pieces without a material
page-stock-copied = Unlimited stock without a material was copied for each material.
page-stock-unassigned =
    { $count ->
         [one] { $count } row of counted stock has
        *[other] { $count } rows of counted stock have
    } no material. Counted stock is not copied: type its material, or it will not be used.
page-stock-lacking = There is no stock yet for { $names }.
page-paste = Paste a list
page-open-file = Open a file
page-drop = Drop the cut list here
page-paste-title = Paste a cut list
page-paste-hint = Rows from a spreadsheet, with or without their header, or lines such as 2400 x 6
page-pasted-list = Pasted list
page-pasted-stock = Pasted stock
page-reading = Reading…
page-found = Found { $what }.
page-was-read = Read { $what }.
page-read-list = Read the list
page-use-list = Use this list
page-use-stock = Use this stock
page-undo-change = Undo change
page-edit-text = Edit the text
page-change-refused = With this change, the list cannot be read yet.
page-add-to-rows =
    Add to the { $count ->
         [one] { $count } row
        *[other] { $count } rows
    } in the form
page-replace-rows =
    Replace the { $count ->
         [one] { $count } row
        *[other] { $count } rows
    } in the form
page-rows =
    { $count ->
         [one] { $count } row
        *[other] { $count } rows
    }
page-rows-with-pieces = { $rows } with { $pieces }
page-materials =
    { $count ->
         [one] { $count } material
        *[other] { $count } materials
    }
page-stock-rows =
    { $count ->
         [one] { $count } row
        *[other] { $count } rows
    } of stock
page-lines-skipped =
    { $count ->
         [one] { $count } line
        *[other] { $count } lines
    } skipped
page-one-material = All of one material
page-notes = Notes
page-skipped = Skipped
page-line = Line { $line }
page-sheet-line = { $sheet }, line { $line }
page-from-line = From line { $line }
page-from-sheet-line = Sheet { $sheet }, from line { $line }
page-count-on-hand = { $count } on hand
page-at-each = { $stock }, at { $cost } each
page-table = Table { $number }
page-the-table = The table
page-table-holds = { $table } holds
page-column = Column { $letter }
page-column-of-table = Column { $letter } of table { $table }
page-empty = empty
page-no-effect = That has no effect here. Read as: { $role }
page-choose-alphabet = If letters look wrong, choose the file’s alphabet
page-holds-for-others = The answer holds for the other such lines too.
page-holds-pieces = Pieces to cut
page-holds-stock = Stock to cut from
page-role-length = Length
page-role-quantity = Quantity
page-role-factor = Multiplies the quantity
page-role-id = Label
page-role-material = Material
page-role-id-and-material = Label and material
page-role-name-and-material = Name and material
page-role-field = Extra detail
page-role-unused = Not used
page-role-max-quantity = Maximum quantity
page-role-unit = Unit of the length
page-role-enabled = Yes means cut the row
page-role-disabled = Yes means skip the row
page-role-piece-or-stock = Says piece or stock
page-role-stock-length = Length of the stock
page-role-stock-quantity = Stock on hand
page-role-cost = Cost of the stock
page-is-length = Column { $letter } holds the lengths
page-is-quantity = Column { $letter } holds the quantities
page-is-factor = Column { $letter } multiplies the quantities
page-is-id = Column { $letter } only labels the pieces
page-is-material = Column { $letter } tells the materials apart
page-is-id-and-material = Column { $letter } labels the pieces and tells the materials apart
page-is-field = Column { $letter } is only an extra detail
page-is-unused = Column { $letter } is not used
page-is-max-quantity = Column { $letter } holds the maximum quantities
page-is-unit = Column { $letter } holds the units
page-is-enabled = Column { $letter } says yes for the rows to cut
page-is-disabled = Column { $letter } says yes for the rows to skip
page-is-piece-or-stock = Column { $letter } says whether a row is a piece or stock
page-is-stock-length = Column { $letter } holds the lengths of the stock
page-is-stock-quantity = Column { $letter } counts the stock on hand
page-is-cost = Column { $letter } holds the cost of the stock
page-table-is-pieces = That table holds pieces to cut
page-table-is-stock = That table holds stock to cut from
page-table-is-unused = That table is not used
page-alphabet-western = Western European
page-alphabet-central = Central European
page-alphabet-cyrillic = Cyrillic
page-alphabet-greek = Greek
page-alphabet-turkish = Turkish
page-alphabet-hebrew = Hebrew
page-alphabet-arabic = Arabic
page-alphabet-baltic = Baltic
page-alphabet-simplified = Simplified Chinese
page-alphabet-traditional = Traditional Chinese
page-alphabet-japanese = Japanese
page-alphabet-korean = Korean
page-choice-point = The point is the decimal mark
page-choice-comma = The comma is the decimal mark
page-choice-all-sheets = Read all the sheets
page-choice-no-quantity = Each row counts once
page-choice-no-material = All rows are of one material
page-choice-no-label = The rows have no labels
page-choice-material-titles = The titles name materials
page-choice-label-titles = The titles only name groups
page-choice-material-above = An empty cell means the material above
page-choice-own-material = Rows without a material are a material of their own
page-choice-skip = Skip the rows without a length
page-choice-pieces = These are pieces to cut
page-choice-stock = This is stock to cut from
page-choice-totals = The quantities are totals already
page-choice-each = The quantities are for each assembly
page-choice-unit = The lengths are in { $unit }
page-choice-sheet = Read the sheet “{ $sheet }”
page-choice-alphabet = The text is { $alphabet }
page-choice-product = The quantity is column { $columns }
page-times-column = { $left } times column { $right }
page-status-queued = Queued
page-status-running = Searching
page-status-succeeded = Done
page-status-failed = Failed
page-status-cancelled = Stopped
page-stop = Stop
page-edit = Edit and run again
page-search-longer = Search longer
page-earlier-plan = Back to the plan before
page-progress = Progress of the search
page-waiting = Waiting for a free worker.
page-looking = Looking for a first plan.
page-plans-so-far =
    { $count ->
         [one] { $count } plan
        *[other] { $count } plans
    } so far.
page-plans-in =
    { $count ->
         [one] { $count } plan
        *[other] { $count } plans
    } in { $seconds } s.
page-no-plan = No plan.
page-complete = Proved: no better plan exists.
page-stale = Stale
page-stale-why = The order has been edited since this plan was made. Do not cut from it.
page-solve-again = Plan the edited order
page-drop-edits = Drop the edits
page-ready-later = Ready when the search ends or is stopped
page-chart = Plans, by number of setups
page-machine-setups = Machine setups
page-stock-length = Stock length ({ $unit })
page-stock-length-slitter = Stock width ({ $unit })
page-best-found = Best found
page-recommended = Recommended
page-no-plan-below = No plan is below this
page-no-less-than = no plan needs less than { $material }
page-more-objects =
    { $count ->
         [one] { $count } more bar
        *[other] { $count } more bars
    }
page-more-objects-slitter =
    { $count ->
         [one] { $count } more roll
        *[other] { $count } more rolls
    }
page-in-cost = { $amount } in material cost
page-more-cost = { $amount } more in material cost
page-of-stock = { $length } of stock
page-more-stock = { $length } more stock
page-fewer-setups =
    { $count ->
         [one] { $count } fewer setup
        *[other] { $count } fewer setups
    } for { $material }
page-more-setups =
    { $count ->
         [one] { $count } more setup
        *[other] { $count } more setups
    } to save { $material }
page-against-leanest = { $trade } than the plan with the least material.
page-only-plan = No plan found has fewer setups or less material.
page-leanest-plan = The least material of these plans.
page-material-gap = With no more setups, a better plan could save at most { $material }.
page-setups-gap =
    With no more material, a better plan could save at most { $count ->
         [one] { $count } setup
        *[other] { $count } setups
    }.
page-setup-costs = What one setup costs
page-setup-costs-stock = What one setup costs, as stock ({ $unit })
page-plan-with =
    Plan with { $count ->
         [one] { $count } setup
        *[other] { $count } setups
    }
page-yield = Yield
page-knife-moves = Knife moves
page-open-stacks = Stacks open at once
page-patterns = Patterns, in cutting order
page-piece-details = Details of the pieces
page-print-material = Print this material
page-downloads = Downloads
page-file-material = The material in the files
page-all-materials = All materials
page-sheet = Cutting sheet (PDF)
page-labels = Labels
page-cuts = Cuts for the machine
page-print-options = Print options
page-paper = Paper
page-labels-for = A label for
page-pieces-and-remnants = Pieces and remnants
page-roll-size = Size on a thermal roll: 100x50 in mm, or 4x2in
page-label-sheets = none: print on sheets
page-code = Code to scan
page-no-code = None
page-coded-field = The code holds
page-label-fields = Fields on a label
page-get-labels = Download the labels
page-move-piece = Move a piece
page-move-of = Move a piece of pattern { $number }
page-move-which = The piece
page-move-where = Goes to
page-move-exchange = In exchange for
page-move-nothing = Nothing
page-move-count = On how many bars
page-move-count-slitter = On how many rolls
page-move-to-pattern = Pattern { $number }, with { $length } left
page-move-to-new = A new bar of { $length } ({ $stock })
page-move-to-new-slitter = A new roll of { $length } ({ $stock })
page-move-nowhere = There is no other stock of this material.
page-move-hint = Pattern numbers may change, and pieces of equal length may swap labels. Print again afterwards.
page-move-confirm = Check and move
page-move-refused = That would break a rule, so nothing was moved.
page-next-order = Next order from what is left
page-stock-left =
    This is the stock that the plan leaves, with { $count ->
         [one] { $count } new remnant
        *[other] { $count } new remnants
    }.
page-uncut-carried = The pieces that it left uncut are carried over.
page-saved = Machines and stock
page-saved-about = These are kept in this browser. Export them for a backup, or for another computer.
page-machines = Machines
page-stock-lists = Stock lists
page-name-machine = A name for the form’s machine
page-name-stock = A name for the form’s stock
page-save = Save
page-use = Use
page-export = Export to a file
page-load = Load from a file
page-saved-as = “{ $name }” is saved.
page-saved-over = “{ $name }” is saved over the older one.
page-removed = “{ $name }” is removed.
page-loaded =
    Loaded { $count ->
         [one] { $count } new entry
        *[other] { $count } new entries
    }.
page-no-shelf = { $name } is not a whole file of machines and stock, as this page exports it. Nothing was loaded.
page-no-room = The browser has no room for this, so nothing was saved. Remove an entry first.
page-machine-used = The rules are now those of “{ $name }”.
page-stock-used = The stock is now that of “{ $name }”.
